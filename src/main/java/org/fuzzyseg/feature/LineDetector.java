package org.fuzzyseg.feature;

import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/** Responds where the image curves down across but not along: lines, and in 3D tubes and sheets. */
public enum LineDetector implements Detector {
  INSTANCE;

  /** A bar responds most at this many sigmas to its width. */
  public static final double SIGMAS_PER_SIZE = 2;

  /** The scales that are taken together, as multiples of the matching one. */
  private static final double[] SCALES = {0.5, 0.8, 1.3};

  @Override
  public float[][] response(FeatureStack grey, double size, Job job) {
    double sigma = size / SIGMAS_PER_SIZE;
    float[][] ridges = Pointwise.blank(grey);
    for (double scale : SCALES) {
      float[][] ridge = ridge(grey, scale * sigma, job);
      Pointwise.rows(
          grey,
          job,
          (plane, sum, start, end) -> {
            for (int i = start; i < end; i++) {
              sum[i] += ridge[plane][i] / SCALES.length;
            }
          },
          ridges);
    }
    return topHat(sigma, grey.spacing()).sharpen(grey, ridges, job);
  }

  /** By how much the image curves down more across than along, at one scale. */
  public static float[][] ridge(FeatureStack grey, double sigma, Job job) {
    Derivatives.Curvatures curvatures = new Scale(grey, sigma, job).derivatives(0).curvatures();
    float[][] highest = curvatures.highest();
    return Pointwise.rows(
        grey,
        job,
        (plane, lowest, start, end) -> {
          for (int i = start; i < end; i++) {
            lowest[i] = Math.max(0, Math.min(0, highest[plane][i]) - lowest[i]);
          }
        },
        curvatures.lowest());
  }

  @Override
  public int[] reach(double size, Spacing spacing) {
    double sigma = size / SIGMAS_PER_SIZE;
    return Detector.widest(
        topHat(sigma, spacing).reach(spacing),
        Derivatives.reach(SCALES[SCALES.length - 1] * sigma, spacing));
  }

  @Override
  public double outlineShare() {
    return 0.3;
  }

  private static TopHat topHat(double sigma, Spacing spacing) {
    return new TopHat(sigma, Morphology.box(Math.max(2, TopHat.RADIUS * sigma), spacing));
  }
}
