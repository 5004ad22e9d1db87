package org.fuzzyseg.method.kernel;

import java.util.Arrays;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.numeric.Vectors;

/**
 * Typicalities inside a power mean (Chen et al. 2026, algorithm 2). The radii are mixed by the
 * weights of the views, and those weights answer to the radii too, so one class keeps both.
 */
final class PossibilisticPowerMean implements KernelWeights {
  /** For views without any scatter. */
  private static final double LEAST_RADIUS = 1e-12;

  private final PowerMean mean;
  private final double exponent;
  private final KernelWeights weights;

  /**
   * Eta, by class and view: the mean distance of all samples from the starting centres. The paper
   * gives each class its own, but a cost levels off at its radius, so the class of least radius
   * would win every sample that is far from all.
   */
  private final double[][] radii;

  /** For each class, the sum of w (1 - u)^m. */
  private final double[] atypical;

  PossibilisticPowerMean(
      PowerMean mean,
      double exponent,
      KernelWeights weights,
      KernelCentres centres,
      Samples samples) {
    this.mean = mean;
    this.exponent = exponent;
    this.weights = weights;
    int classes = weights.factors().length;
    int views = weights.factors()[0].length;
    radii = new double[classes][views];
    atypical = new double[classes];
    double[][] distances = new double[classes][samples.size()];
    for (int v = 0; v < views; v++) {
      double[][] alone = new double[classes][views];
      for (double[] factors : alone) {
        factors[v] = 1;
      }
      centres.costs(alone, distances);
      double sum = Vectors.dot(samples.weights(), Vectors.total(distances));
      for (double[] ofClass : radii) {
        ofClass[v] = Math.max(sum / (classes * samples.totalWeight()), LEAST_RADIUS);
      }
    }
  }

  PartitionRule rule() {
    return this::assign;
  }

  @Override
  public double[][] factors() {
    return weights.factors();
  }

  @Override
  public void update(double[][] dispersions) {
    for (int k = 0; k < radii.length; k++) {
      Vectors.addScaled(dispersions[k], radii[k], atypical[k]);
    }
    weights.update(dispersions); // eq. 31
  }

  @Override
  public double penalty() {
    return weights.penalty();
  }

  @Override
  public Parameters parameters() {
    return weights.parameters().with(mean.parameters()).with(typicality().parameters());
  }

  private double assign(double[][] costs, Partition partition) {
    Typicality typicality = typicality();
    double objective = mean.assign(typicality.costs(costs), partition);
    for (int k = 0; k < costs.length; k++) {
      double[] outside =
          Arrays.stream(typicality.of(k, costs[k])).map(t -> 1 - t).toArray(); // eq. 26
      Vectors.raise(outside, exponent);
      atypical[k] = Vectors.dot(partition.pulls()[k], outside);
    }
    typicality.damp(partition.pulls(), costs);
    return objective;
  }

  private Typicality typicality() {
    double[][] factors = weights.factors();
    double[] mixed = new double[radii.length];
    Arrays.setAll(mixed, k -> Vectors.dot(factors[k], radii[k]));
    return new Typicality(exponent, mixed);
  }
}
