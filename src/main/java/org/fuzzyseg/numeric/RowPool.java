package org.fuzzyseg.numeric;

import java.util.Arrays;

/**
 * Hands out one thread's scratch rows, which all begin at the same offset in a cache line.
 *
 * <p>The JIT aligns a vector loop to one of its arrays, and accesses to the others then straddle
 * cache lines, which slows an iteration by a fifth. Rows that are allocated in one go lie end to
 * end, so they are aligned alike if each fills whole lines. Only speed depends on that.
 */
public final class RowPool {
  private static final int FLOATS_PER_LINE = 16;
  private static final int FLOATS_PER_HEADER = 4;

  private final int capacity;
  private final float[][] reserve;
  private int taken;

  /** A pool that aligns nothing, for work that is not repeated. */
  public RowPool(int capacity) {
    this(capacity, 0);
  }

  /** A pool whose first {@code aligned} rows are aligned. */
  public RowPool(int capacity, int aligned) {
    this.capacity = capacity;
    reserve = new float[aligned][padded()];
  }

  /** The places that every row has at least. All rows have the same length. */
  public int capacity() {
    return capacity;
  }

  /** A row of zeros. */
  public float[] row() {
    return taken < reserve.length ? reserve[taken++] : new float[padded()];
  }

  public float[][] rows(int count) {
    float[][] rows = new float[count][];
    Arrays.setAll(rows, i -> row());
    return rows;
  }

  private int padded() {
    return capacity + Math.floorMod(-capacity - FLOATS_PER_HEADER, FLOATS_PER_LINE);
  }
}
