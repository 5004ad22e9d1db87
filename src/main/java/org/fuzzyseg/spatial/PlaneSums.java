package org.fuzzyseg.spatial;

import java.util.Arrays;
import org.fuzzyseg.numeric.RowPool;
import org.fuzzyseg.numeric.Rows;

/** Walks down the lines of one slice of a block, and sums the squared votes around each pixel. */
final class PlaneSums {
  /** The last iteration's memberships in one line, and their votes, which may be the same rows. */
  private record Line(float[][] memberships, float[][] votes) {}

  private final MembershipField field;
  private final Neighbourhood neighbourhood;
  private final Votes votes;
  private final int width;
  private final float[] left;
  private final float[] right;
  private Line above;
  private Line own;
  private Line below;

  PlaneSums(
      MembershipField field, Neighbourhood neighbourhood, Votes votes, int classes, RowPool pool) {
    this.field = field;
    this.neighbourhood = neighbourhood;
    this.votes = votes;
    width = field.stack().extent().width();
    left = pool.row();
    right = pool.row();
    above = newLine(classes, pool);
    own = newLine(classes, pool);
    below = newLine(classes, pool);
  }

  /** Sums a line by layer, and totals the layers. Lines must be asked for in order, from 0. */
  void sum(Tiling.Block block, int slice, int line, float[][] sums, float[] total) {
    if (line == 0) {
      load(block, slice, -1);
      load(block, slice, 0);
    }
    load(block, slice, line + 1);
    int length = block.lanes() * width;
    Arrays.fill(total, 0, length, 0);
    for (int k = 0; k < sums.length; k++) {
      float[] middle = own.votes[k];
      sumColumn(sums[k], above.votes[k], middle, below.votes[k], neighbourhood.y(), length);
      if (neighbourhood.diagonals()) {
        shift(sums[k], length);
      } else {
        Rows.product(right, middle, middle, length);
        shift(right, length);
      }
      addSides(sums[k], total, left, right, middle, neighbourhood.x(), length);
    }
  }

  /** The last iteration's memberships in the line just summed. */
  float[][] memberships() {
    return own.memberships;
  }

  /** The votes of the line just summed. */
  float[][] votes() {
    return own.votes;
  }

  private Line newLine(int classes, RowPool pool) {
    float[][] memberships = pool.rows(classes);
    return new Line(memberships, votes.areMemberships() ? memberships : pool.rows(votes.layers()));
  }

  private void load(Tiling.Block block, int slice, int line) {
    Line spare = above;
    above = own;
    own = below;
    below = spare;
    field.readPrevious(block, slice, line, below.memberships);
    if (!votes.areMemberships()) {
      votes.cast(below.memberships, block.lanes() * width, below.votes);
    }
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

  private static void sumColumn(
      float[] sums, float[] above, float[] own, float[] below, float weight, int length) {
    for (int i = 0; i < length; i++) {
      sums[i] = weight * (above[i] * above[i] + below[i] * below[i]) + own[i] * own[i];
    }
  }

  private static void addSides(
      float[] sums,
      float[] total,
      float[] left,
      float[] right,
      float[] own,
      float weight,
      int length) {
    for (int i = 0; i < length; i++) {
      float sum = weight * (left[i] + right[i]) + (sums[i] - own[i] * own[i]);
      sums[i] = sum;
      total[i] += sum;
    }
  }
}
