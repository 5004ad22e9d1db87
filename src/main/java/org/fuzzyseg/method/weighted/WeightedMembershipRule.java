package org.fuzzyseg.method.weighted;

import java.util.Arrays;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.numeric.Vectors;

/**
 * Memberships u with a weight g for each sample and cell, as printed in eqs. 10 and 11 of Pimentel
 * and de Souza (2016). The partition gets g * u. The logarithm of g grows geometrically, so all is
 * done in logarithms.
 */
final class WeightedMembershipRule implements PartitionRule {
  /** Keeps pulls and their sums finite. */
  private static final double LARGEST_LOG_PULL = 200;

  private final double fuzziness;

  /** Indexed by sample, then cell. */
  private double[][] logWeights = new double[0][];

  WeightedMembershipRule(double fuzziness) {
    this.fuzziness = fuzziness;
  }

  /**
   * After some steps, g * u is proportional to the product over the steps of distance^-power. A
   * model thus needs only the centres of each step to give any pixel its memberships.
   */
  static double[] powers(double m, int steps) {
    double[] ofWeights = new double[steps];
    double[] ofMemberships = new double[steps];
    for (int step = 0; step < steps; step++) {
      for (int past = 0; past <= step; past++) {
        double own = past == step ? 1 : 0;
        ofMemberships[past] = (m * ofWeights[past] + own) / (m - 1);
        ofWeights[past] = (m * ofMemberships[past] - own) / (m + 1);
      }
    }
    Vectors.addScaled(ofMemberships, ofWeights, 1);
    return ofMemberships;
  }

  @Override
  public double assign(double[][] costs, Partition partition) {
    if (logWeights.length == 0) {
      logWeights = new double[partition.size()][costs.length];
    }
    double m = fuzziness;
    double[] logCosts = new double[costs.length];
    double[] logMemberships = new double[costs.length];
    double objective = 0;
    for (int i = 0; i < partition.size(); i++) {
      double[] logWeight = logWeights[i];
      for (int cell = 0; cell < costs.length; cell++) {
        logCosts[cell] = Math.log(costs[cell][i]);
        logMemberships[cell] = (m * logWeight[cell] - logCosts[cell]) / (m - 1);
      }
      normalise(logMemberships, logWeight);
      Arrays.setAll(logWeight, cell -> (m * logMemberships[cell] + logCosts[cell]) / (m + 1));
      normalise(logWeight, logMemberships);
      for (int cell = 0; cell < costs.length; cell++) {
        double logPull = Math.min(m * (logMemberships[cell] - logWeight[cell]), LARGEST_LOG_PULL);
        partition.memberships()[cell][i] =
            Math.exp(Math.min(0, logMemberships[cell] + logWeight[cell]));
        partition.pulls()[cell][i] = partition.weights()[i] * Math.exp(logPull);
        objective += partition.pulls()[cell][i] * costs[cell][i];
      }
    }
    return objective;
  }

  /** Shifts the first logarithms until the products of the two add up to 1. */
  private static void normalise(double[] shifted, double[] other) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int cell = 0; cell < shifted.length; cell++) {
      largest = Math.max(largest, shifted[cell] + other[cell]);
    }
    double sum = 0;
    for (int cell = 0; cell < shifted.length; cell++) {
      sum += Math.exp(shifted[cell] + other[cell] - largest);
    }
    double shift = largest + Math.log(sum);
    Arrays.setAll(shifted, cell -> shifted[cell] - shift);
  }
}
