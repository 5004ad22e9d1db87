package org.fuzzyseg.object.measurement;

import java.util.Arrays;

/** The pixels of one object, as runs along X. They are added, and kept, in the order of reading. */
public final class Body {
  private static final int FIELDS = 4;

  private int[] runs = new int[FIELDS * 8];
  private int count;
  private final int[] least = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE};
  private final int[] beyond = new int[least.length];
  private long pixels;

  /** Adds the pixels of a row from {@code start} to just before {@code end}. */
  public void add(int start, int end, int y, int z) {
    if (FIELDS * count == runs.length) {
      runs = Arrays.copyOf(runs, FIELDS * (count + count / 2));
    }
    int at = FIELDS * count++;
    runs[at] = start;
    runs[at + 1] = end;
    runs[at + 2] = y;
    runs[at + 3] = z;
    pixels += end - start;
    cover(0, start, end);
    cover(1, y, y + 1);
    cover(2, z, z + 1);
  }

  public long pixels() {
    return pixels;
  }

  /** The least index of a pixel along an axis. */
  public int least(int axis) {
    return least[axis];
  }

  /** The length of the bounding box along an axis, in pixels. */
  public int span(int axis) {
    return beyond[axis] - least[axis];
  }

  int runs() {
    return count;
  }

  int start(int run) {
    return runs[FIELDS * run];
  }

  int end(int run) {
    return runs[FIELDS * run + 1];
  }

  int y(int run) {
    return runs[FIELDS * run + 2];
  }

  int z(int run) {
    return runs[FIELDS * run + 3];
  }

  /** The moments about the corner of the bounding box, which keeps them precise in a vast image. */
  Inertia inertia() {
    Inertia inertia = new Inertia();
    for (int run = 0; run < count; run++) {
      inertia.addRun(
          start(run) - least[0], end(run) - least[0], y(run) - least[1], z(run) - least[2]);
    }
    return inertia;
  }

  private void cover(int axis, int from, int to) {
    least[axis] = Math.min(least[axis], from);
    beyond[axis] = Math.max(beyond[axis], to);
  }
}
