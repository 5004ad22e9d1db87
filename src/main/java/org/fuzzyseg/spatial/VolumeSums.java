package org.fuzzyseg.spatial;

import java.util.Arrays;
import org.fuzzyseg.numeric.RowPool;

/**
 * Extends the sums of {@link PlaneSums} across slices. Each slice is read once: a line of it
 * completes the sums of that line in the slice before, and begins those in the slice after.
 */
final class VolumeSums {
  private final Neighbourhood neighbourhood;

  /** By line: the sums of the slice before, which still lack the slice after. */
  private final float[][][] pending;

  /** By line: what the slice before adds to the slice after. */
  private final float[][][] carried;

  VolumeSums(Neighbourhood neighbourhood, Tiling tiling, int layers, RowPool pool) {
    this.neighbourhood = neighbourhood;
    pending = new float[tiling.bandRows()][][];
    carried = new float[tiling.bandRows()][][];
    Arrays.setAll(pending, line -> pool.rows(layers));
    Arrays.setAll(carried, line -> pool.rows(layers));
  }

  /** Takes a line's sums within its slice, and exchanges them for the whole sums one slice back. */
  void exchange(int line, float[][] votes, float[][] sums, float[] total, int length) {
    float diagonal = neighbourhood.diagonals() ? 1 : 0;
    Arrays.fill(total, 0, length, 0);
    for (int k = 0; k < sums.length; k++) {
      float[] complete = pending[line][k];
      carry(sums[k], carried[line][k], votes[k], neighbourhood.z(), diagonal, length);
      complete(complete, total, carried[line][k], length);
      pending[line][k] = sums[k];
      sums[k] = complete;
    }
  }

  private static void carry(
      float[] sums, float[] carried, float[] votes, float weight, float diagonal, int length) {
    for (int i = 0; i < length; i++) {
      float within = sums[i];
      float across = weight * (votes[i] * votes[i] + diagonal * within);
      sums[i] = within + carried[i];
      carried[i] = across;
    }
  }

  private static void complete(float[] sums, float[] total, float[] across, int length) {
    for (int i = 0; i < length; i++) {
      float sum = sums[i] + across[i];
      sums[i] = sum;
      total[i] += sum;
    }
  }
}
