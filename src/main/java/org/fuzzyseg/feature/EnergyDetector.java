package org.fuzzyseg.feature;

import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * How busy the image is around each pixel: a mean of the fine gradient. It is the mean of fourth
 * roots, so that one strong edge does not spill over the calm beside it.
 */
public enum EnergyDetector implements Detector {
  INSTANCE;

  /**
   * The window's sigmas to the diameter of the smallest patch that it tells from its neighbours.
   */
  public static final double SIGMAS_PER_SIZE = 4;

  private static final double GRAIN = 0.7;

  @Override
  public float[][] response(FeatureStack grey, double size, Job job) {
    float[][] roots =
        Pointwise.rows(
            grey,
            job,
            (plane, slope, start, end) -> {
              for (int i = start; i < end; i++) {
                slope[i] = (float) Math.sqrt((float) Math.sqrt(slope[i]));
              }
            },
            new Scale(grey, GRAIN, job).derivatives(0).gradient());
    return Pointwise.rows(
        grey,
        job,
        (plane, mean, start, end) -> {
          for (int i = start; i < end; i++) {
            mean[i] = mean[i] * mean[i] * mean[i] * mean[i];
          }
        },
        new Scale(grey, size / SIGMAS_PER_SIZE, job).blur(roots));
  }

  @Override
  public int[] reach(double size, Spacing spacing) {
    return Detector.chain(
        Derivatives.reach(GRAIN, spacing), Scale.reach(size / SIGMAS_PER_SIZE, spacing));
  }

  @Override
  public double outlineShare() {
    return 0;
  }
}
