package org.fuzzyseg.feature;

import java.util.Arrays;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/** Grey openings and dilations over the valid pixels, in the same time at any radius. */
public final class Morphology {
  /** What an opening makes of brightness that rises towards the edge of the image or mask. */
  public enum Rim {
    /** It is an object that the edge cuts, unless the background rises so further in too. */
    REMOVED,
    /** It may go on rising beyond the edge, and stays. */
    KEPT
  }

  /** Stands for a pixel that is not valid, since no minimum takes it. */
  static final float ABSENT = Float.POSITIVE_INFINITY;

  private Morphology() {}

  /** The radii, along x, y and z, of a box that is about a cube in calibrated space. */
  public static int[] box(double radius, Spacing spacing) {
    return LocalStatistics.box(radius, spacing);
  }

  /** As {@link #box}, within one slice. */
  public static int[] square(double radius, Spacing spacing) {
    int[] radii = box(radius, spacing);
    radii[Shifts.Z] = 0;
    return radii;
  }

  /**
   * New planes without what is bright and, along one of the axes, narrower than the window. It
   * opens along each axis in turn.
   */
  public static float[][] opening(
      FeatureStack stack, float[][] planes, int[] radii, Rim rim, Job job) {
    Extent extent = stack.extent();
    boolean isMasked = isMasked(stack);
    float[][] opened = marked(stack, planes, 1, job);
    for (int axis = 0; axis < radii.length; axis++) {
      int radius = radii[axis];
      int length = Shifts.size(extent, axis);
      // A few slices of unequal brightness are no sheets.
      if (radius > 0 && (axis != Shifts.Z || length > 2 * radius)) {
        Lines.filter(
            extent,
            axis,
            opened,
            opened,
            lines -> new LineOpening(radius, length, lines, rim, isMasked),
            job);
      }
    }
    return Pointwise.cleared(stack, opened, job);
  }

  /** How many pixels away, along x, y and z, an opening looks. */
  static int[] reachOfOpening(int[] radii, Rim rim) {
    return Arrays.stream(radii)
        .map(radius -> 2 * radius + (rim == Rim.REMOVED ? LineOpening.lag(radius) : 0))
        .toArray();
  }

  /** The greatest value in the box around each pixel, as new planes. */
  public static float[][] dilation(FeatureStack stack, float[][] planes, int[] radii, Job job) {
    float[][] least = marked(stack, planes, -1, job);
    for (int axis = 0; axis < radii.length; axis++) {
      int radius = radii[axis];
      int length = Shifts.size(stack.extent(), axis);
      if (radius > 0 && length > 1) {
        Lines.filter(
            stack.extent(), axis, least, least, lines -> erosion(radius, length, lines), job);
      }
    }
    return Pointwise.rows(
        stack,
        job,
        (plane, result, start, end) -> {
          for (int i = start; i < end; i++) {
            result[i] = -result[i];
          }
        },
        least);
  }

  private static Lines.BundleFilter erosion(int radius, int length, int lines) {
    RunningMinimum minimum = new RunningMinimum(radius, length, lines);
    return (bundle, spare) -> {
      minimum.apply(bundle, bundle);
      return bundle;
    };
  }

  static boolean isMasked(FeatureStack stack) {
    return Arrays.stream(stack.valid()).anyMatch(flags -> flags != null);
  }

  private static float[][] marked(FeatureStack stack, float[][] planes, float sign, Job job) {
    float[][] marked = new float[planes.length][stack.extent().area()];
    job.forEach(
        planes.length,
        plane -> {
          byte[] flags = stack.valid()[plane];
          for (int i = 0; i < marked[plane].length; i++) {
            marked[plane][i] = flags == null || flags[i] != 0 ? sign * planes[plane][i] : ABSENT;
          }
        });
    return marked;
  }
}
