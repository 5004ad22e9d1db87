package org.fuzzyseg.method.robust;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.numeric.Vectors;

/**
 * Fuzzy memberships, with each sample's pull reduced by the size of the class that it is in, so
 * that a large class does not draw the centre of a small one (Askari 2021, eqs. 61 to 64).
 */
final class SizeInsensitiveRule implements PartitionRule {
  static final String SIZES = "class-sizes";

  /** Keeps some pull when one class wins every sample. */
  private static final double LEAST_SHARE = 1e-6;

  /** The share of the old sizes that is kept. Without it the centres can swing for ever. */
  private static final double MEMORY = 0.8;

  private final double fuzziness;
  private double[] sizes = new double[0];

  SizeInsensitiveRule(double fuzziness) {
    this.fuzziness = fuzziness;
  }

  @Override
  public double assign(double[][] costs, Partition partition) {
    PartitionRule.fuzzy(fuzziness).assign(costs, partition);
    double[] won = Vectors.shares(partition.wins());
    double[] before = sizes.length > 0 ? sizes : won;
    sizes =
        IntStream.range(0, won.length)
            .mapToDouble(k -> MEMORY * before[k] + (1 - MEMORY) * won[k])
            .toArray();
    double[] byWinner = // rho^m
        Arrays.stream(sizes)
            .map(size -> Math.pow(Math.max(1 - size, LEAST_SHARE), fuzziness))
            .toArray();
    double[] factors = new double[partition.size()];
    Arrays.setAll(factors, i -> byWinner[partition.winner(i)]);
    double objective = 0;
    for (int k = 0; k < costs.length; k++) {
      Vectors.multiply(partition.pulls()[k], factors);
      objective += Vectors.dot(partition.pulls()[k], costs[k]);
    }
    return objective;
  }

  @Override
  public Parameters parameters() {
    return Parameters.NONE.with(SIZES, sizes);
  }
}
