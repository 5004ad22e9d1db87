package org.fuzzyseg.feature;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.numeric.Vectors;

/**
 * A Gaussian window that is round in calibrated space.
 *
 * @param sigmas the width along x, y and z, in pixels
 */
public record Gaussian(double[] sigmas) {
  private static final double SIGMAS_PER_RADIUS = 2.5;

  /** A window whose sigma is given in pixels of the finer of x and y. */
  public static Gaussian of(double sigma, Spacing spacing) {
    double size = sigma * Math.min(spacing.x(), spacing.y());
    // Slices finer than the pixels are rare, and mostly a missing calibration.
    return new Gaussian(
        new double[] {size / spacing.x(), size / spacing.y(), Math.min(sigma, size / spacing.z())});
  }

  /** The same window within one slice. */
  Gaussian flat() {
    return new Gaussian(new double[] {sigmas[Shifts.X], sigmas[Shifts.Y], 0});
  }

  /** How many pixels the window extends along x, y and z. */
  public int[] reach() {
    return Arrays.stream(sigmas)
        .mapToInt(sigma -> (int) Math.round(SIGMAS_PER_RADIUS * sigma))
        .toArray();
  }

  /**
   * The share of white noise, as a deviation, that is left after blurring an image of this size.
   */
  public double noiseLeft(Extent extent) {
    double variance = 1;
    for (int axis : axes(extent)) {
      double[] weights = weights(axis);
      variance *= Vectors.dot(weights, weights);
    }
    return Math.sqrt(variance);
  }

  /** The axes along which the window does anything. */
  int[] axes(Extent extent) {
    return IntStream.range(0, sigmas.length)
        .filter(axis -> reach()[axis] > 0 && Shifts.size(extent, axis) > 1)
        .toArray();
  }

  /** The weights along one axis, which add up to 1. */
  double[] weights(int axis) {
    int radius = reach()[axis];
    double[] weights = new double[2 * radius + 1];
    Arrays.setAll(
        weights,
        i ->
            i == radius
                ? 1
                : StrictMath.exp(
                    -0.5 * (i - radius) * (i - radius) / (sigmas[axis] * sigmas[axis])));
    return Vectors.shares(weights);
  }
}
