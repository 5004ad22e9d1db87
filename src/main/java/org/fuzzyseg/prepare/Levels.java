package org.fuzzyseg.prepare;

import java.util.Arrays;
import org.fuzzyseg.cluster.DensityPeaks;
import org.fuzzyseg.cluster.Samples;

/** The density peaks of plain numbers. */
final class Levels {
  private Levels() {}

  /** At least one level. */
  static double[] of(double[] values) {
    Samples samples =
        Samples.of(
            Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new));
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
