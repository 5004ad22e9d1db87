package org.fuzzyseg.cluster;

import org.fuzzyseg.numeric.Vectors;

/** The memberships of fuzzy c-means; see {@link PartitionRule#fuzzy}. */
record FuzzyRule(double fuzziness) implements PartitionRule {
  /**
   * With r = lowest cost / cost, which no power can overflow, and S = sum of r^(1/(m-1)), the
   * membership is u = r^(1/(m-1)) / S, u^m = u r S^(1-m), and the sample costs lowest * S^(1-m).
   */
  @Override
  public double assign(double[][] costs, Partition partition) {
    double[][] memberships = partition.memberships();
    double[][] pulls = partition.pulls();
    double[] lowest = Vectors.minimum(costs);
    for (int k = 0; k < costs.length; k++) {
      ratios(lowest, costs[k], pulls[k]);
      System.arraycopy(pulls[k], 0, memberships[k], 0, lowest.length);
      Vectors.raise(memberships[k], 1 / (fuzziness - 1));
    }
    double[] scale = Vectors.total(memberships);
    for (int i = 0; i < scale.length; i++) {
      scale[i] = 1 / scale[i];
    }
    for (double[] row : memberships) {
      Vectors.multiply(row, scale);
    }
    Vectors.raise(scale, fuzziness - 1);
    Vectors.multiply(scale, partition.weights());
    for (int k = 0; k < costs.length; k++) {
      Vectors.multiply(pulls[k], memberships[k]);
      Vectors.multiply(pulls[k], scale);
    }
    return Vectors.dot(scale, lowest);
  }

  private static void ratios(double[] lowest, double[] costs, double[] target) {
    for (int i = 0; i < lowest.length; i++) {
      if (lowest[i] > 0) {
        target[i] = lowest[i] / costs[i];
      } else {
        target[i] = costs[i] == lowest[i] ? 1 : 0;
      }
    }
  }
}
