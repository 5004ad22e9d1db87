package org.fuzzyseg.feature;

import java.util.Arrays;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/** Gaussian means over the valid pixels alone, so that edges and masks darken nothing. */
final class Blur {
  private final FeatureStack stack;
  private final Gaussian window;
  private final Job job;

  /** The part of each pixel's window that is valid. */
  private final float[][] coverage;

  Blur(FeatureStack stack, Gaussian window, Job job) {
    this.stack = stack;
    this.window = window;
    this.job = job;
    float[][] ones = new float[stack.extent().planes()][stack.extent().area()];
    coverage = sums(Pointwise.map(stack, job, (plane, i) -> 1, ones));
  }

  /** The local means of planes that are 0 where a pixel is not valid; they are 0 there too. */
  float[][] apply(float[][] planes) {
    float[][] sums = sums(planes);
    return Pointwise.map(
        stack,
        job,
        (plane, i) -> sums[plane][i] / coverage[plane][i],
        sums == planes ? blank() : sums);
  }

  /** Each value less its local mean. */
  float[][] detail(float[][] planes) {
    float[][] means = apply(planes);
    return Pointwise.map(stack, job, (plane, i) -> planes[plane][i] - means[plane][i], means);
  }

  float coverage(int plane, int pixel) {
    return coverage[plane][pixel];
  }

  /**
   * Weighted sums along one axis, with 0 beyond the image; the middle weight is the pixel's own.
   */
  static float[][] correlate(Extent extent, float[][] planes, int axis, double[] weights, Job job) {
    return Shifts.filter(
        extent,
        planes,
        axis,
        0,
        capacity -> {
          float[] shifted = new float[capacity];
          return (shifts, sums, length) -> {
            Arrays.fill(sums, 0);
            for (int i = 0; i < weights.length; i++) {
              shifts.copy(i - weights.length / 2, shifted);
              Rows.addScaled(sums, shifted, (float) weights[i], length);
            }
          };
        },
        job);
  }

  private float[][] blank() {
    return new float[stack.extent().planes()][stack.extent().area()];
  }

  private float[][] sums(float[][] planes) {
    float[][] sums = planes;
    for (int axis : window.axes(stack.extent())) {
      sums = correlate(stack.extent(), sums, axis, window.weights(axis), job);
    }
    return sums;
  }
}
