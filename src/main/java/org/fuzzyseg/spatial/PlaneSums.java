package org.fuzzyseg.spatial;

import org.fuzzyseg.cluster.Rows;

/** Walks down the lines of one slice of a block, and sums each pixel's neighbours in that slice. */
final class PlaneSums {
  private final MembershipField field;
  private final Neighbourhood neighbourhood;
  private final Objections objections;
  private final int width;
  private final float[] column;
  private final float[] left;
  private final float[] right;
  private float[][] memberships;
  private float[][] nextMemberships;
  private float[][] above;
  private float[][] own;
  private float[][] below;

  PlaneSums(
      MembershipField field, Neighbourhood neighbourhood, Objections objections, int classes) {
    this.field = field;
    this.neighbourhood = neighbourhood;
    this.objections = objections;
    width = field.stack().extent().width();
    int capacity = field.tiling().capacity();
    column = new float[capacity];
    left = new float[capacity];
    right = new float[capacity];
    memberships = new float[classes][capacity];
    nextMemberships = new float[classes][capacity];
    above = new float[objections.layers()][capacity];
    own = new float[objections.layers()][capacity];
    below = new float[objections.layers()][capacity];
  }

  /** Sums the neighbours of a line. Lines must be asked for in order, from 0. */
  void sum(Tiling.Block block, int slice, int line, float[][] sums) {
    if (line == 0) {
      load(block, slice, -1);
      load(block, slice, 0);
    }
    load(block, slice, line + 1);
    int length = block.lanes() * width;
    for (int k = 0; k < sums.length; k++) {
      vertical(sums[k], column, above[k], own[k], below[k], neighbourhood.y(), length);
      shift(neighbourhood.diagonals() ? column : own[k], length);
      horizontal(sums[k], left, right, neighbourhood.x(), length);
    }
  }

  /** The last iteration's memberships in the line just summed. */
  float[][] memberships() {
    return memberships;
  }

  /** What the line just summed adds to the same line of the slices on either side. */
  void acrossSlices(float[][] sums, int length, float[][] target) {
    for (int k = 0; k < target.length; k++) {
      Rows.affine(target[k], own[k], neighbourhood.z(), 0, length);
      if (neighbourhood.diagonals()) {
        Rows.addScaled(target[k], sums[k], neighbourhood.z(), length);
      }
    }
  }

  private void load(Tiling.Block block, int slice, int line) {
    float[][] spare = memberships;
    memberships = nextMemberships;
    nextMemberships = spare;
    spare = above;
    above = own;
    own = below;
    below = spare;
    field.readPrevious(block, slice, line, nextMemberships);
    objections.of(nextMemberships, block.lanes() * width, below);
  }

  /** Copies bring neighbours to the same index; a loop that read at i - 1 would not vectorise. */
  private void shift(float[] source, int length) {
    System.arraycopy(source, 0, left, 1, length - 1);
    System.arraycopy(source, 1, right, 0, length - 1);
    for (int start = 0; start < length; start += width) {
      left[start] = 0;
      right[start + width - 1] = 0;
    }
  }

  private static void vertical(
      float[] sums,
      float[] column,
      float[] above,
      float[] own,
      float[] below,
      float weight,
      int length) {
    for (int i = 0; i < length; i++) {
      float pair = weight * (above[i] + below[i]);
      column[i] = pair + own[i];
      sums[i] = pair;
    }
  }

  private static void horizontal(
      float[] sums, float[] left, float[] right, float weight, int length) {
    for (int i = 0; i < length; i++) {
      sums[i] += weight * (left[i] + right[i]);
    }
  }
}
