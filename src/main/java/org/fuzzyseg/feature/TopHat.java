package org.fuzzyseg.feature;

import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * How far small structures rise above their surroundings. Curvature tells a spot or a line from
 * other things, but blurs its outline and rings beside a step; this does neither.
 *
 * @param sigma that of the Gaussian which matches the structures
 * @param radii of the window, along x, y and z
 */
record TopHat(double sigma, int[] radii) {
  /** The window's radius in sigmas. */
  static final double RADIUS = 2.5;

  /** Replaces a response that tells shapes apart by its geometric mean with the height. */
  float[][] sharpen(FeatureStack grey, float[][] shape, Job job) {
    float[][] smooth = new Scale(grey, smoothing(), job).blur(0);
    float[][] around = Morphology.opening(grey, smooth, radii, Morphology.Rim.KEPT, job);
    float[][] sharp =
        Pointwise.rows(
            grey,
            job,
            (plane, result, start, end) -> {
              for (int i = start; i < end; i++) {
                float height = Math.max(0, smooth[plane][i] - around[plane][i]);
                result[i] = (float) Math.sqrt(height) * (float) Math.sqrt(Math.max(0, result[i]));
              }
            },
            shape);
    return MaskRim.fade(grey, sharp, job);
  }

  int[] reach(Spacing spacing) {
    return Detector.widest(
        MaskRim.reach(spacing),
        Detector.chain(
            Scale.reach(smoothing(), spacing),
            Morphology.reachOfOpening(radii, Morphology.Rim.KEPT)));
  }

  private double smoothing() {
    return Math.max(0.7, sigma / 3);
  }
}
