package org.fuzzyseg.feature;

import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/** The greatest value within a radius in pixels, smoothed so that the window leaves no corners. */
public record NearbyPeak(double radius) {
  public float[][] of(FeatureStack stack, float[][] planes, Job job) {
    return new Scale(stack, radius / 2, job)
        .blur(Morphology.dilation(stack, planes, Morphology.box(radius, stack.spacing()), job));
  }

  public int[] reach(Spacing spacing) {
    return Detector.chain(Morphology.box(radius, spacing), Scale.reach(radius / 2, spacing));
  }
}
