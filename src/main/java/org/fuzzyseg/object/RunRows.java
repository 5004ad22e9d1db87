package org.fuzzyseg.object;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import net.imglib2.Interval;
import org.fuzzyseg.image.Extent;

/**
 * A label image kept as runs along X, so that its memory grows with the outlines, not the pixels.
 */
final class RunRows {
  /** A run is its start, its end (which it does not include) and its label. */
  static final int FIELDS = 3;

  private static final int[] NO_RUNS = {};

  /** Takes the pixels of a row from {@code start} to just before {@code end}. */
  @FunctionalInterface
  interface RunVisitor {
    void visit(int label, int start, int end, int y, int z);
  }

  private final Extent extent;

  /** By plane and row. */
  private final int[][][] rows;

  RunRows(Extent extent) {
    this.extent = extent;
    rows = new int[extent.planes()][extent.height()][];
    for (int[][] plane : rows) {
      Arrays.fill(plane, NO_RUNS);
    }
  }

  /** Adds runs that lie to the right of those that the row has, with their labels raised. */
  void append(int y, int z, int frame, int[] runs, int raise) {
    int[][] plane = rows[extent.plane(z, frame)];
    int held = plane[y].length;
    plane[y] = Arrays.copyOf(plane[y], held + runs.length);
    for (int at = 0; at < runs.length; at++) {
      plane[y][held + at] = runs[at] + (at % FIELDS == 2 ? raise : 0);
    }
  }

  /** Replaces each label, in the order of reading. Runs that get 0 go, and those that meet join. */
  void relabel(IntUnaryOperator newLabel) {
    for (int[][] plane : rows) {
      for (int y = 0; y < plane.length; y++) {
        int[] runs = plane[y];
        int kept = 0;
        for (int at = 0; at < runs.length; at += FIELDS) {
          int label = newLabel.applyAsInt(runs[at + 2]);
          if (kept > 0 && runs[kept - 1] == label && runs[kept - 2] == runs[at]) {
            runs[kept - 2] = runs[at + 1];
          } else if (label != 0) {
            runs[kept++] = runs[at];
            runs[kept++] = runs[at + 1];
            runs[kept++] = label;
          }
        }
        plane[y] = kept == runs.length ? runs : Arrays.copyOf(runs, kept);
      }
    }
  }

  /** Visits, in the order of reading, the parts of runs in a box with the axes XYZ. */
  void forEachRun(Interval box, int frame, RunVisitor visitor) {
    for (int z = (int) box.min(2); z <= box.max(2); z++) {
      for (int y = (int) box.min(1); y <= box.max(1); y++) {
        forEachRun((int) box.min(0), (int) box.max(0) + 1, y, z, frame, visitor);
      }
    }
  }

  void forEachRun(int start, int end, int y, int z, int frame, RunVisitor visitor) {
    int[] runs = rows[extent.plane(z, frame)][y];
    for (int at = firstEndingAfter(runs, start); at < runs.length && runs[at] < end; at += FIELDS) {
      visitor.visit(runs[at + 2], Math.max(start, runs[at]), Math.min(end, runs[at + 1]), y, z);
    }
  }

  private static int firstEndingAfter(int[] runs, int x) {
    int low = 0;
    int high = runs.length / FIELDS;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (runs[FIELDS * middle + 1] > x) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return FIELDS * low;
  }
}
