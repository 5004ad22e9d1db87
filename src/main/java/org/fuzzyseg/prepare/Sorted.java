package org.fuzzyseg.prepare;

import org.fuzzyseg.numeric.Order;

/** Robust statistics of at least one value. */
public record Sorted(double[] values) {
  /** What lies beyond this share of the values, at either end, is rare. */
  public static final double RARE = 0.01;

  /** The length of the shortest half of a normal distribution, in deviations. */
  private static final double HALF_IN_DEVIATIONS = 1.349;

  /** The densest half of the values: its middle, and the deviation that its length implies. */
  public record Core(double centre, double deviation) {}

  public static Sorted of(double[] values) {
    return new Sorted(Order.sorted(values));
  }

  public double quantile(double share) {
    return values[(int) Math.round(share * (values.length - 1))];
  }

  public double median() {
    return quantile(0.5);
  }

  public Core core() {
    int half = values.length / 2;
    int best = 0;
    for (int first = 1; first + half < values.length; first++) {
      if (values[first + half] - values[first] < values[best + half] - values[best]) {
        best = first;
      }
    }
    return new Core(
        values[best + half / 2], (values[best + half] - values[best]) / HALF_IN_DEVIATIONS);
  }

  /** The mean distance from the median. */
  double spread() {
    double median = median();
    double sum = 0;
    for (double value : values) {
      sum += Math.abs(value - median);
    }
    return sum / values.length;
  }

  /** The entropy in nats, up to a constant, from the gaps between quantiles (Vasicek 1976). */
  double entropy() {
    int steps = 32;
    double least = 1e-4 * spread() + Double.MIN_NORMAL;
    double sum = 0;
    for (int step = 0; step < steps; step++) {
      sum +=
          Math.log(
              least
                  + quantile(0.01 + 0.98 * (step + 1) / steps)
                  - quantile(0.01 + 0.98 * step / steps));
    }
    return sum / steps;
  }
}
