package org.fuzzyseg.prepare;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How bright and how contrasty one channel of an image is.
 *
 * @param levels quantiles of the local mean
 * @param roughness quantiles of the local deviation, of which the first is the noise
 */
record Exposure(double[] levels, double[] roughness) {
  private static final double[] LEVEL_RANKS = {0.005, 0.05, 0.25, 0.5, 0.75, 0.95, 0.995};
  private static final double[] ROUGHNESS_RANKS = {0.5, 0.9, 0.97, 0.995};
  private static final int MIDDLE = LEVEL_RANKS.length / 2;

  static final int SIZE = LEVEL_RANKS.length + ROUGHNESS_RANKS.length;

  /** By this factor a correction may carry the whole range beyond that of the reference. */
  private static final double OVERSHOOT = 1.25;

  /** What brings one image's values to another's: first the gain, then the offset. */
  record Correction(double gain, double offset) {}

  /** From the means and deviations of small windows. */
  static Exposure of(double[] means, double[] deviations) {
    return new Exposure(quantiles(means, LEVEL_RANKS), quantiles(deviations, ROUGHNESS_RANKS));
  }

  static Exposure ofRow(double[] row) {
    return new Exposure(
        Arrays.copyOf(row, LEVEL_RANKS.length), Arrays.copyOfRange(row, LEVEL_RANKS.length, SIZE));
  }

  double[] toRow() {
    return DoubleStream.concat(Arrays.stream(levels), Arrays.stream(roughness)).toArray();
  }

  /**
   * Exposure scales the level, the noise and the contrast alike. Other contents move mainly the
   * contrast, and a camera's offset the level; so the middle one of the three ratios is taken. It
   * counts only as far as the whole range agrees, since a cleaner background is no dimmer image.
   */
  Correction to(Exposure reference) {
    double[] own = contrasts();
    double[] wanted = reference.contrasts();
    double contrast =
        median(IntStream.range(0, own.length).mapToDouble(i -> ratio(wanted[i], own[i])));
    double level = ratio(reference.levels[MIDDLE], levels[MIDDLE]);
    double noise = ratio(reference.roughness[0], roughness[0]);
    double range = ratio(wanted[0], own[0]);
    double middle =
        median(DoubleStream.of(contrast, orElse(level, contrast), orElse(noise, contrast)));
    double most = Math.max(1, orElse(range, 1) * OVERSHOOT);
    double least = Math.min(1, orElse(range, 1) / OVERSHOOT);
    double gain = Math.max(least, Math.min(most, orElse(middle, 1)));
    return new Correction(
        gain,
        median(
            IntStream.range(0, levels.length)
                .mapToDouble(i -> reference.levels[i] - gain * levels[i])));
  }

  /** Measures that an offset leaves alone: ranges, the widest first, and the roughness. */
  private double[] contrasts() {
    DoubleStream ranges =
        IntStream.range(0, MIDDLE).mapToDouble(i -> levels[levels.length - 1 - i] - levels[i]);
    return DoubleStream.concat(ranges, Arrays.stream(roughness)).toArray();
  }

  /** NaN where a measure says nothing, as on a background that is all 0. */
  private static double ratio(double wanted, double own) {
    return wanted > 0 && own > 0 ? wanted / own : Double.NaN;
  }

  private static double orElse(double ratio, double other) {
    return Double.isNaN(ratio) ? other : ratio;
  }

  private static double median(DoubleStream values) {
    double[] known = values.filter(value -> !Double.isNaN(value)).toArray();
    return known.length == 0 ? Double.NaN : Sorted.of(known).median();
  }

  private static double[] quantiles(double[] values, double[] ranks) {
    Sorted sorted = Sorted.of(values);
    return Arrays.stream(ranks).map(sorted::quantile).toArray();
  }
}
