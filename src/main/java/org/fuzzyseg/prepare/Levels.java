package org.fuzzyseg.prepare;

import java.util.Arrays;
import org.fuzzyseg.cluster.DensityPeaks;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.numeric.Order;

/** The density peaks of plain numbers. */
final class Levels {
  private Levels() {}

  /** At least one level. */
  static double[] of(double[] values) {
    // Sorted once here, the values need no sorting for each quantile of each part.
    double[] sorted = Order.sorted(values);
    double[][] points = new double[sorted.length][];
    Arrays.setAll(points, i -> new double[] {sorted[i]});
    Samples samples = Samples.of(points);
    return DensityPeaks.of(samples).stream().mapToDouble(peak -> peak.centre()[0]).toArray();
  }

  static int nearest(double[] levels, double value) {
    int nearest = 0;
    for (int k = 1; k < levels.length; k++) {
      nearest = Math.abs(levels[k] - value) < Math.abs(levels[nearest] - value) ? k : nearest;
    }
    return nearest;
  }
}
