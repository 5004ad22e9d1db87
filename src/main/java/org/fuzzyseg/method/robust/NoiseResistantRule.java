package org.fuzzyseg.method.robust;

import java.util.Arrays;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.PossibilisticRule;
import org.fuzzyseg.numeric.Vectors;

/**
 * Pulls that fade outside a Gaussian window around each centre, whose width follows the class's
 * spread (Askari 2021, eqs. 66 to 72). The memberships are those of fuzzy c-means (the paper's s),
 * since its u goes flat outside the windows.
 */
final class NoiseResistantRule implements PartitionRule {
  private final double fuzziness;
  private final double narrowness;
  private final double leastWindow;
  private double[] windows = new double[0]; // omega^2

  NoiseResistantRule(double fuzziness, double narrowness, double leastWindow) {
    this.fuzziness = fuzziness;
    this.narrowness = narrowness;
    this.leastWindow = leastWindow;
  }

  @Override
  public double assign(double[][] costs, Partition partition) {
    PartitionRule fuzzy = PartitionRule.fuzzy(fuzziness);
    fuzzy.assign(costs, partition);
    windows =
        Arrays.stream(partition.meanByClass(costs))
            .map(spread -> Math.max(spread / narrowness, leastWindow))
            .toArray();
    double[][] losses = new double[costs.length][partition.size()];
    double[][] inside = new double[costs.length][partition.size()];
    for (int k = 0; k < costs.length; k++) {
      for (int i = 0; i < partition.size(); i++) {
        inside[k][i] = Math.exp(-costs[k][i] / windows[k]);
        losses[k][i] = 1 - inside[k][i];
      }
    }
    double[][] flat = new double[costs.length][partition.size()];
    double objective =
        fuzzy.assign(losses, new Partition(partition.weights(), flat, partition.pulls()));
    for (int k = 0; k < costs.length; k++) {
      Vectors.multiply(partition.pulls()[k], inside[k]);
    }
    return objective;
  }

  @Override
  public Parameters parameters() {
    return Parameters.NONE.with(PossibilisticRule.RADII, windows);
  }
}
