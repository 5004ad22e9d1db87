package org.fuzzyseg.method.robust;

import java.util.Arrays;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.numeric.Vectors;

/**
 * Fuzzy memberships with learned class sizes and a Renyi divergence between the two (Bonilla 2021,
 * eqs. 30 to 32). The divergence acts as an offset (delta) on every cost.
 */
final class RenyiRule implements PartitionRule {
  private static final String SIZES = "class-sizes";
  private static final String OFFSET = "cost-offset";

  /** A size of zero could never grow again. */
  private static final double LEAST_SIZE = 1e-12;

  /** Keeps costs finite, in floats too, when a class has all but vanished. */
  private static final double LARGEST_FACTOR = 1e15;

  private final double fuzziness;
  private final double divergenceWeight;
  private double[] sizes = new double[0]; // phi
  private double offset;

  /** The divergence weight is the paper's zeta divided by the total weight of the samples. */
  RenyiRule(double fuzziness, double divergenceWeight) {
    this.fuzziness = fuzziness;
    this.divergenceWeight = divergenceWeight;
  }

  /** Adds the stored sizes and offset to a model of plain distances. */
  static Model applyTo(ComposedModel distances, double fuzziness) {
    double[] sizes = distances.parameters().positiveVector(SIZES, distances.classes());
    double[] factors = factors(sizes, fuzziness);
    double offset = distances.parameters().magnitude(OFFSET);
    return distances
        .withCosts(
            (k, costs, length) ->
                Rows.affine(
                    costs, costs, (float) factors[k], (float) (factors[k] * offset), length))
        .withFinding("class_weight", sizes);
  }

  @Override
  public double assign(double[][] costs, Partition partition) {
    if (sizes.length == 0) {
      sizes = Vectors.filled(costs.length, 1.0 / costs.length);
    }
    double[] factors = factors(sizes, fuzziness);
    double[][] sized = new double[costs.length][partition.size()];
    for (int k = 0; k < costs.length; k++) {
      for (int i = 0; i < partition.size(); i++) {
        sized[k][i] = factors[k] * (costs[k][i] + offset);
      }
    }
    PartitionRule.fuzzy(fuzziness).assign(sized, partition);

    double total = Vectors.sum(partition.weights());
    double[] masses = Stream.of(partition.pulls()).mapToDouble(Vectors::sum).toArray();
    double[] scatters = new double[costs.length];
    Arrays.setAll(scatters, k -> Vectors.dot(partition.pulls()[k], costs[k]));
    offset = offsetFor(Vectors.dot(factors, masses) / total);
    Arrays.setAll(sizes, k -> Math.pow(scatters[k] + offset * masses[k], 1 / fuzziness));
    sizes = Arrays.stream(Vectors.shares(sizes)).map(size -> Math.max(size, LEAST_SIZE)).toArray();
    factors = factors(sizes, fuzziness);
    double meanPower = Vectors.dot(factors, masses) / total; // S / N
    offset = offsetFor(meanPower);
    return Vectors.dot(factors, scatters)
        + total * divergenceWeight / (fuzziness - 1) * Math.log(meanPower);
  }

  @Override
  public Parameters parameters() {
    return Parameters.NONE.with(SIZES, sizes).with(OFFSET, offset);
  }

  private double offsetFor(double meanPower) {
    return divergenceWeight / ((fuzziness - 1) * meanPower);
  }

  private static double[] factors(double[] sizes, double fuzziness) {
    return Arrays.stream(sizes)
        .map(size -> Math.min(Math.pow(size, 1 - fuzziness), LARGEST_FACTOR))
        .toArray();
  }
}
