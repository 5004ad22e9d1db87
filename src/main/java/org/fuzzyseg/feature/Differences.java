package org.fuzzyseg.feature;

import java.util.Arrays;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.numeric.Rows;

/**
 * Central differences of blurred planes, a row of pixels at a time, per sigma of distance. A pixel
 * too near the image's edge takes the differences of the nearest one that is not, so that a slope
 * does not bend there. One per thread.
 */
final class Differences {
  private static final double FINEST_SIGMA = 0.5;
  private static final double SLICES_PER_SIGMA = 3;

  private final Extent extent;
  private final float[][] planes;
  private final int[] steps = new int[3];
  private final float[] sigmasPerStep = new float[3];
  private final int length;
  private final float[] shifted;
  private final float[][] slopes;
  private final float[][][] curvatures;
  private int plane;
  private int row;

  Differences(Extent extent, float[][] planes, double[] sigmas) {
    this.extent = extent;
    this.planes = planes;
    for (int axis = 0; axis < steps.length; axis++) {
      steps[axis] = Math.min(step(sigmas[axis]), (Shifts.size(extent, axis) - 1) / 2);
      if (axis == Shifts.Z && !resolves(sigmas[axis], extent.depth())) {
        steps[axis] = 0;
      }
      sigmasPerStep[axis] = steps[axis] == 0 ? 0 : (float) (sigmas[axis] / steps[axis]);
    }
    length = extent.width() - 2 * steps[Shifts.X];
    shifted = new float[length];
    slopes = new float[3][length];
    curvatures = new float[3][3][length];
  }

  /** Steps that grow with the blur keep its rounding errors, and the corners of its boxes, out. */
  static int step(double sigma) {
    return Math.max(1, (int) Math.round(sigma / 2));
  }

  /** Slices that are too far apart or too few for a structure of this scale show no shape of it. */
  private static boolean resolves(double sigma, int slices) {
    return sigma >= FINEST_SIGMA && slices > SLICES_PER_SIGMA * sigma;
  }

  /** 3 if there are slices enough for a difference, else 2. */
  int axes() {
    return steps[Shifts.Z] > 0 ? 3 : 2;
  }

  /** How many places of each row are filled. */
  int length() {
    return length;
  }

  void moveTo(int plane, int row) {
    int slice = plane % extent.depth();
    this.plane = plane - slice + inward(slice, Shifts.Z);
    this.row = inward(row, Shifts.Y);
  }

  float[] slope(int axis) {
    float[] slope = slopes[axis];
    Rows.affine(slope, at(axis, 1, axis, 0), 1, 0, length);
    Rows.addScaled(slope, at(axis, -1, axis, 0), -1, length);
    Rows.affine(slope, slope, sigmasPerStep[axis] / 2, 0, length);
    return slope;
  }

  /** One entry of the Hessian. The row is the caller's until that entry is asked for again. */
  float[] curvature(int axis, int other) {
    float[] sum = curvatures[axis][other];
    boolean isMixed = axis != other;
    int aside = isMixed ? 1 : 0;
    Rows.copy(sum, at(axis, 1, other, aside), length);
    Rows.addScaled(sum, at(axis, aside, other, -aside), -1, length);
    Rows.add(sum, at(axis, -1, other, -aside), length);
    Rows.addScaled(sum, at(axis, -aside, other, aside), -1, length);
    Rows.affine(
        sum, sum, sigmasPerStep[axis] * sigmasPerStep[other] / (isMixed ? 4 : 1), 0, length);
    return sum;
  }

  /** Writes a row of results into a whole row of pixels. */
  void spread(float[] results, float[] target, int start) {
    int margin = steps[Shifts.X];
    Arrays.fill(target, start, start + margin, results[0]);
    System.arraycopy(results, 0, target, start + margin, length);
    Arrays.fill(target, start + margin + length, start + extent.width(), results[length - 1]);
  }

  private int inward(int position, int axis) {
    return Math.max(steps[axis], Math.min(Shifts.size(extent, axis) - 1 - steps[axis], position));
  }

  /** The values that lie so many steps along one axis and so many along another. */
  private float[] at(int axis, int along, int other, int aside) {
    int x = steps[Shifts.X] + offset(Shifts.X, axis, along) + offset(Shifts.X, other, aside);
    int y = row + offset(Shifts.Y, axis, along) + offset(Shifts.Y, other, aside);
    int z = plane + offset(Shifts.Z, axis, along) + offset(Shifts.Z, other, aside);
    System.arraycopy(planes[z], y * extent.width() + x, shifted, 0, length);
    return shifted;
  }

  private int offset(int wanted, int axis, int count) {
    return axis == wanted ? count * steps[axis] : 0;
  }
}
