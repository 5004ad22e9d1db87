package org.fuzzyseg.prepare;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How bright and how contrasty one channel of an image is.
 *
 * @param levels quantiles of the local mean
 * @param contrasts several measures that a gain multiplies and an offset leaves alone
 */
record Exposure(double[] levels, double[] contrasts) {
  private static final double[] LEVEL_RANKS = {0.005, 0.05, 0.25, 0.5, 0.75, 0.95, 0.995};
  private static final double[] ROUGHNESS_RANKS = {0.5, 0.9, 0.97, 0.995};
  static final int SIZE = LEVEL_RANKS.length + LEVEL_RANKS.length / 2 + ROUGHNESS_RANKS.length;

  /** What brings one image's values to another's. */
  record Correction(double gain, double offset) {}

  static Exposure of(double[] means, double[] deviations) {
    double[] levels = quantiles(means, LEVEL_RANKS);
    DoubleStream ranges =
        IntStream.range(0, levels.length / 2)
            .mapToDouble(i -> levels[levels.length - 1 - i] - levels[i]);
    return new Exposure(
        levels,
        DoubleStream.concat(ranges, Arrays.stream(quantiles(deviations, ROUGHNESS_RANKS)))
            .toArray());
  }

  static Exposure ofRow(double[] row) {
    return new Exposure(
        Arrays.copyOf(row, LEVEL_RANKS.length), Arrays.copyOfRange(row, LEVEL_RANKS.length, SIZE));
  }

  double[] toRow() {
    return DoubleStream.concat(Arrays.stream(levels), Arrays.stream(contrasts)).toArray();
  }

  /**
   * A change of exposure moves all contrasts alike, and other contents move only some. So the gain
   * is the least change on which all agree, and an empty field is not taken for a dim one.
   */
  Correction to(Exposure reference) {
    double[] ratios =
        IntStream.range(0, contrasts.length)
            .filter(i -> contrasts[i] > 0 && reference.contrasts[i] > 0)
            .mapToDouble(i -> reference.contrasts[i] / contrasts[i])
            .sorted()
            .toArray();
    double gain =
        ratios.length == 0 ? 1 : Math.max(ratios[0], Math.min(ratios[ratios.length - 1], 1));
    double[] offsets = new double[levels.length];
    Arrays.setAll(offsets, i -> reference.levels[i] - gain * levels[i]);
    return new Correction(gain, Sorted.of(offsets).median());
  }

  private static double[] quantiles(double[] values, double[] ranks) {
    Sorted sorted = Sorted.of(values);
    return Arrays.stream(ranks).map(sorted::quantile).toArray();
  }
}
