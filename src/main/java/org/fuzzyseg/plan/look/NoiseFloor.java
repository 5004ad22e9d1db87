package org.fuzzyseg.plan.look;

import java.util.List;
import java.util.Random;
import org.fuzzyseg.feature.Detector;
import org.fuzzyseg.feature.Pointwise;
import org.fuzzyseg.feature.Scale;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * What a detector makes of an image's noise alone, found by running it on made-up noise. That holds
 * for any detector, size and voxel shape, where a formula would hold for one.
 */
final class NoiseFloor {
  private static final int SIDE = 192;
  private static final int SIDE_OF_VOLUME = 48;

  /** Noise may make up at most this share of what lies above a cut. */
  private static final double FALSE_SHARE = 0.2;

  /** An image has more pixels than the made-up noise, and so higher peaks. */
  private static final double MARGIN = 1.35;

  /** The noise is only estimated, and its tail is steep. */
  private static final double CAUTION = 1.15;

  /** Compression and resampling move noise to a coarser grain, but not more than this much. */
  private static final double MOST_HIDDEN = 2;

  private static final double FINE_GRAIN = 0.3;
  private static final double COARSE_GRAIN = 1;

  /** The rounding errors of the filters, as a share of the image's values. */
  private static final double ROUNDING = 1e-5;

  private static final double STEP = 1.03;

  private final FeatureStack noise;
  private final double deviation;
  private final double rounding;
  private final Job job;

  NoiseFloor(List<FeatureStack> greys, Job job) {
    this.job = job;
    noise = whiteNoise(greys.get(0));
    deviation =
        CAUTION
            * Math.min(deviation(greys, COARSE_GRAIN), MOST_HIDDEN * deviation(greys, FINE_GRAIN));
    double level =
        Heights.of(greys, grey -> magnitudes(grey, Pointwise.planes(grey, 0))).quantile(0.9);
    rounding = Math.max(1e-20, ROUNDING * level);
  }

  /** The lowest cut, from the given one up, above which there is much more than noise. */
  double raise(double cut, Heights found, Detector detector, double size) {
    Heights expected = responseTo(detector, size);
    double beyond = MARGIN * deviation * expected.highest();
    double raised = Math.max(cut, rounding);
    while (raised < beyond
        && Math.max(expected.shareAbove(raised / deviation), 2 / expected.total())
            > FALSE_SHARE * found.shareAbove(raised)) {
      raised *= STEP;
    }
    return raised;
  }

  /** The response that rounding errors can give in an image without noise. */
  double rounding() {
    return rounding;
  }

  /** The response to noise with a deviation of 1. */
  Heights responseTo(Detector detector, double size) {
    return Heights.of(List.of(noise), stack -> detector.response(stack, size, job));
  }

  /** That of white noise which would be as rough, at this grain, as most of the image is. */
  private double deviation(List<FeatureStack> greys, double grain) {
    return roughness(greys, grain) / roughness(List.of(noise), grain);
  }

  private double roughness(List<FeatureStack> stacks, double grain) {
    return Heights.of(
            stacks,
            stack -> magnitudes(stack, new Scale(stack, grain, job).derivatives(0).laplacian()))
        .median();
  }

  private float[][] magnitudes(FeatureStack stack, float[][] planes) {
    return Pointwise.rows(
        stack,
        job,
        (plane, target, start, end) -> {
          for (int i = start; i < end; i++) {
            target[i] = Math.abs(planes[plane][i]);
          }
        },
        Pointwise.blank(stack));
  }

  private static FeatureStack whiteNoise(FeatureStack like) {
    int depth = Math.min(like.extent().depth(), SIDE_OF_VOLUME);
    int side = Math.max(SIDE_OF_VOLUME, (int) (SIDE / Math.sqrt(depth)));
    Random random = new Random(0);
    float[][][] values = new float[depth][1][side * side];
    for (float[][] plane : values) {
      for (int i = 0; i < side * side; i++) {
        plane[0][i] = (float) random.nextGaussian();
      }
    }
    return new FeatureStack(
        new Extent(side, side, depth, 1), like.spacing(), values, new byte[depth][]);
  }
}
