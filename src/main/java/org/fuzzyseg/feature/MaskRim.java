package org.fuzzyseg.feature;

import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/** A mask is seldom exact, and the sliver that it leaves of the outside looks like a line. */
public final class MaskRim {
  /** The sigma of a window, and the share of it that is masked for the last pixel inside. */
  private static final double SIGMA = 1.5;

  private static final float MASKED = 0.3f;

  private MaskRim() {}

  /** Lets a response die out over the last two or three pixels before a mask, in place. */
  static float[][] fade(FeatureStack stack, float[][] response, Job job) {
    return fade(stack, response, SIGMA, job);
  }

  /** As above, and further in for a filter of a wider sigma. */
  public static float[][] fade(FeatureStack stack, float[][] response, double sigma, Job job) {
    if (!Morphology.isMasked(stack)) {
      return response;
    }
    Scale window = Scale.withinSlices(stack, Math.max(SIGMA, sigma), job);
    return Pointwise.map(
        stack,
        job,
        (plane, i) ->
            response[plane][i] * Math.max(0, 1 - (1 - window.coverage(plane, i)) / MASKED),
        response);
  }

  static int[] reach(Spacing spacing) {
    return Scale.reach(SIGMA, spacing);
  }
}
