package org.fuzzyseg.plan.look;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fuzzyseg.numeric.Quantiles;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * The distribution of a response over the valid pixels, with what is negative counted as 0. Its
 * bins are under 1% wide at any magnitude, so it loses neither a rare peak nor the detail below
 * one.
 */
final class Heights {
  /** A float's leading bits are its bin. */
  private static final int SHIFT = 16;

  private static final int BINS = Float.floatToRawIntBits(Float.MAX_VALUE) / (1 << SHIFT) + 1;

  /** A high power heeds the peaks alone. */
  private static final double PEAK_POWER = 6;

  /** A background that is calmer than this share of the peaks is no better for it. */
  private static final double LEAST_USUAL = 0.05;

  /** The middle of each bin that holds anything, in ascending order. */
  private final double[] levels;

  private final double[] weights;

  private Heights(double[] levels, double[] weights) {
    this.levels = levels;
    this.weights = weights;
  }

  /** Of the planes that a filter makes of each stack. */
  static Heights of(List<FeatureStack> stacks, Function<FeatureStack, float[][]> filter) {
    return weighted(stacks, filter, stack -> null);
  }

  /** As above, with a weight for each pixel, or null for 1. */
  static Heights weighted(
      List<FeatureStack> stacks,
      Function<FeatureStack, float[][]> filter,
      Function<FeatureStack, float[][]> weigher) {
    double[] bins = new double[BINS];
    for (FeatureStack stack : stacks) {
      float[][] values = filter.apply(stack);
      float[][] weights = weigher.apply(stack);
      for (int plane = 0; plane < values.length; plane++) {
        count(bins, values[plane], weights == null ? null : weights[plane], stack.valid()[plane]);
      }
    }
    int[] used = IntStream.range(0, BINS).filter(bin -> bin == 0 || bins[bin] > 0).toArray();
    return new Heights(
        Arrays.stream(used).mapToDouble(Heights::middle).toArray(),
        Arrays.stream(used).mapToDouble(bin -> bins[bin]).toArray());
  }

  private static void count(double[] bins, float[] values, float[] weights, byte[] valid) {
    for (int i = 0; i < values.length; i++) {
      if (valid == null || valid[i] != 0) {
        int bin = Math.min(BINS - 1, Math.max(0, Float.floatToRawIntBits(values[i]) >> SHIFT));
        bins[bin] += weights == null ? 1 : weights[i];
      }
    }
  }

  private static double middle(int bin) {
    return bin == 0 ? 0 : Float.intBitsToFloat((bin << SHIFT) + (1 << (SHIFT - 1)));
  }

  double total() {
    return sum(level -> 1);
  }

  double quantile(double share) {
    return levels[Quantiles.index(weights, share)];
  }

  double median() {
    return quantile(0.5);
  }

  double highest() {
    return levels[levels.length - 1];
  }

  double mean(DoubleUnaryOperator function) {
    return sum(function) / Math.max(Double.MIN_NORMAL, total());
  }

  /**
   * How far the peaks are both high and clear of the usual level. Height alone would prefer the
   * grain of the noise, or the largest shapes.
   */
  double prominence() {
    double usual = reweighted(level -> level > 0 ? 1 : 0).median();
    double peaks = Math.pow(mean(level -> Math.pow(level, PEAK_POWER)), 1 / PEAK_POWER);
    return peaks == 0 ? 0 : peaks / Math.sqrt(usual + LEAST_USUAL * peaks);
  }

  double shareAbove(double cut) {
    return mean(level -> level > cut ? 1 : 0);
  }

  /** The same levels, each with its weight multiplied by a function of the level. */
  Heights reweighted(DoubleUnaryOperator factor) {
    double[] others = new double[weights.length];
    Arrays.setAll(others, i -> weights[i] * factor.applyAsDouble(levels[i]));
    return new Heights(levels, others);
  }

  Heights below(double limit) {
    return reweighted(level -> level < limit ? 1 : 0);
  }

  /** The level that best parts the transformed levels into two groups (Otsu 1979). */
  Split split(DoubleUnaryOperator transform) {
    double mean = mean(transform);
    double variance = mean(level -> Math.pow(transform.applyAsDouble(level) - mean, 2));
    double total = total();
    Split best = new Split(highest(), 0);
    double weight = 0;
    double moment = 0;
    for (int i = 0; i + 1 < levels.length; i++) {
      weight += weights[i];
      moment += weights[i] * (transform.applyAsDouble(levels[i]) - mean);
      double explained = moment * moment / (weight * (total - weight) * variance);
      if (weight < total && explained > best.clarity) {
        best = new Split((levels[i] + levels[i + 1]) / 2, explained);
      }
    }
    return best;
  }

  /**
   * @param clarity the share of the variance that lies between the groups: 0.64 for one normal heap
   */
  record Split(double cut, double clarity) {}

  private double sum(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < levels.length; i++) {
      sum += weights[i] == 0 ? 0 : weights[i] * function.applyAsDouble(levels[i]);
    }
    return sum;
  }
}
