package org.fuzzyseg.cluster;

import java.util.Arrays;
import org.fuzzyseg.numeric.Vectors;

/** How the dispersions of features, kernels or views give their weights. */
public interface WeightRule {
  /** The weights that minimise the sum of factor(weight) * dispersion, plus their penalty. */
  double[] weights(double[] dispersions);

  /** What a weight multiplies its distance by. */
  default double factor(double weight) {
    return weight;
  }

  /** What a set of weights adds to the objective. */
  default double penalty(double[] weights) {
    return 0;
  }

  /** Weights that add up to 1 and act through a power (beta), which is above 1 or below 0. */
  record Sum(double exponent) implements WeightRule {
    /**
     * The default exponent where each class has weights of its own. At the papers' 2, a class
     * narrows in its heaviest feature, which then gains more weight, until it heeds that feature
     * alone.
     */
    public static final String PER_CLASS = "6";

    @Override
    public double[] weights(double[] dispersions) {
      return softmax(logarithms(dispersions), exponent - 1);
    }

    @Override
    public double factor(double weight) {
      return Math.pow(weight, exponent);
    }
  }

  /** Weights whose product is 1. */
  record Product() implements WeightRule {
    @Override
    public double[] weights(double[] dispersions) {
      double[] logarithms = logarithms(dispersions);
      double mean = Vectors.sum(logarithms) / logarithms.length;
      return Arrays.stream(logarithms).map(value -> Math.exp(mean - value)).toArray();
    }
  }

  /**
   * Weights that add up to 1, held together by the penalty temperature * sum of w ln w. Dispersions
   * grow with the total weight of the samples, and so must the temperature.
   */
  record Entropy(double temperature) implements WeightRule {
    @Override
    public double[] weights(double[] dispersions) {
      return softmax(dispersions, temperature);
    }

    @Override
    public double penalty(double[] weights) {
      return temperature * Arrays.stream(weights).map(w -> w > 0 ? w * Math.log(w) : 0).sum();
    }
  }

  /** With a floor, since a feature that is constant in a class would get an infinite weight. */
  private static double[] logarithms(double[] dispersions) {
    double floor = Math.max(1e-12 * Arrays.stream(dispersions).max().orElse(0), Double.MIN_NORMAL);
    return Arrays.stream(dispersions).map(value -> Math.log(Math.max(value, floor))).toArray();
  }

  private static double[] softmax(double[] costs, double temperature) {
    double least = Arrays.stream(costs).map(cost -> cost / temperature).min().orElse(0);
    return Vectors.shares(
        Arrays.stream(costs).map(cost -> Math.exp(least - cost / temperature)).toArray());
  }
}
