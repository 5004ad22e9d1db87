package org.fuzzyseg.feature;

import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/** Responds where the image curves down in every direction, which no line, edge or stripe does. */
public enum SpotDetector implements Detector {
  INSTANCE;

  /** A disc responds most at this many sigmas to its diameter. */
  public static final double SIGMAS_PER_SIZE = 2.8;

  /** The scales that are taken together, as multiples of the matching one. */
  private static final double[] SCALES = {0.7, 1, 1.4};

  @Override
  public float[][] response(FeatureStack grey, double size, Job job) {
    double sigma = size / SIGMAS_PER_SIZE;
    float[][] roundness = Pointwise.blank(grey);
    for (double scale : SCALES) {
      float[][] own = roundness(grey, scale * sigma, job);
      Pointwise.rows(
          grey,
          job,
          (plane, sum, start, end) -> {
            for (int i = start; i < end; i++) {
              sum[i] += own[plane][i] / SCALES.length;
            }
          },
          roundness);
    }
    // Only a spot's middle curves so; its rim has to share in that.
    return topHat(sigma, grey.spacing())
        .sharpen(grey, new NearbyPeak(sigma).of(grey, roundness, job), job);
  }

  /** How much the image curves down in the direction in which it does so least, at one scale. */
  public static float[][] roundness(FeatureStack grey, double sigma, Job job) {
    return Pointwise.rows(
        grey,
        job,
        (plane, highest, start, end) -> {
          for (int i = start; i < end; i++) {
            highest[i] = Math.max(0, -highest[i]);
          }
        },
        new Scale(grey, sigma, job).derivatives(0).curvatures().highest());
  }

  @Override
  public int[] reach(double size, Spacing spacing) {
    double sigma = size / SIGMAS_PER_SIZE;
    return Detector.widest(
        topHat(sigma, spacing).reach(spacing),
        Detector.chain(
            Derivatives.reach(SCALES[SCALES.length - 1] * sigma, spacing),
            new NearbyPeak(sigma).reach(spacing)));
  }

  @Override
  public double outlineShare() {
    return 0.6;
  }

  private static TopHat topHat(double sigma, Spacing spacing) {
    return new TopHat(sigma, Morphology.square(Math.max(2, TopHat.RADIUS * sigma), spacing));
  }
}
