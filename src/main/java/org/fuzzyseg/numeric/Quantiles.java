package org.fuzzyseg.numeric;

import java.util.Arrays;

/** Weighted quantiles. */
public final class Quantiles {
  private Quantiles() {}

  /** The lowest value at or below which lies at least the given share of the weight. */
  public static double of(double[] values, double[] weights, double share) {
    int[] order = Order.of(values);
    double[] sortedWeights = new double[values.length];
    for (int i = 0; i < order.length; i++) {
      sortedWeights[i] = weights[order[i]];
    }
    return values[order[index(sortedWeights, share)]];
  }

  /** The first index at which the running sum of the weights reaches a share of their total. */
  public static int index(double[] weights, double share) {
    double remaining = share * Arrays.stream(weights).sum();
    int last = 0;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0) {
        last = i;
        remaining -= weights[i];
        if (remaining <= 0) {
          break;
        }
      }
    }
    return last;
  }
}
