package org.fuzzyseg.feature;

import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * How far each pixel rises above its background. That is the opening of its slice with a window of
 * twice the objects' diameter, smoothed so that the window's corners leave no trace.
 */
public enum ObjectDetector implements Detector {
  INSTANCE;

  @Override
  public float[][] response(FeatureStack grey, double size, Job job) {
    float[][] smooth = new Scale(grey, smoothing(size), job).blur(0);
    float[][] opened =
        Morphology.opening(
            grey, smooth, Morphology.square(size, grey.spacing()), Morphology.Rim.REMOVED, job);
    float[][] background = Scale.withinSlices(grey, size / 8, job).blur(opened);
    return Pointwise.rows(
        grey,
        job,
        (plane, result, start, end) -> {
          for (int i = start; i < end; i++) {
            result[i] = Math.max(0, result[i] - Math.max(opened[plane][i], background[plane][i]));
          }
        },
        smooth);
  }

  @Override
  public int[] reach(double size, Spacing spacing) {
    int[] window = Morphology.square(size, spacing);
    int[] background = Scale.reach(size / 8, spacing);
    background[Shifts.Z] = 0;
    return Detector.chain(
        Scale.reach(smoothing(size), spacing),
        Morphology.reachOfOpening(window, Morphology.Rim.REMOVED),
        background);
  }

  @Override
  public double outlineShare() {
    return 0.25;
  }

  /** Larger objects can bear more blur, but no more than spares the gaps between them. */
  private static double smoothing(double size) {
    return Math.min(2, Math.max(0.7, size / 24));
  }
}
