package org.fuzzyseg.feature.bank;

import java.util.Arrays;
import org.fuzzyseg.numeric.Rows;

/**
 * Grey-scale openings of one plane by ever larger squares, over its valid pixels. An opening shaves
 * off whatever is bright and narrower than the square; that of the negated plane is a closing.
 */
final class Openings {
  private static final float NEUTRAL = -Float.MAX_VALUE;

  private final int width;
  private final byte[] valid;
  private final float sign;
  private final float[] left;
  private final float[] middle;
  private final float[] right;

  /** The erosion so far, negated, so that both halves of an opening are running maxima. */
  private float[][] eroded;

  private float[][] spare;
  private int radius;

  /**
   * Starts from a plane.
   *
   * @param valid 1 where a pixel takes part, or null if all do
   * @param sign 1 for openings, -1 for closings
   */
  Openings(float[] plane, int width, byte[] valid, float sign) {
    this.width = width;
    this.valid = valid;
    this.sign = sign;
    left = new float[width];
    middle = new float[width];
    right = new float[width];
    eroded = new float[plane.length / width][];
    Arrays.setAll(eroded, y -> Arrays.copyOfRange(plane, y * width, (y + 1) * width));
    spare = new float[eroded.length][width];
    scale(eroded, eroded, -sign);
  }

  /** The opening by a square that reaches so far from its middle, further than the last did. */
  float[] at(int wanted) {
    eroded = dilated(eroded, radius, wanted);
    radius = wanted;
    float[][] rows = new float[eroded.length][width];
    scale(rows, eroded, -1);
    rows = dilated(rows, 0, wanted);
    float[] plane = new float[rows.length * width];
    for (int y = 0; y < rows.length; y++) {
      Rows.affine(rows[y], rows[y], sign, 0, width);
      System.arraycopy(rows[y], 0, plane, y * width, width);
    }
    return plane;
  }

  private void scale(float[][] target, float[][] source, float factor) {
    for (int y = 0; y < source.length; y++) {
      Rows.affine(target[y], source[y], factor, 0, width);
      for (int x = 0; valid != null && x < width; x++) {
        target[y][x] = valid[y * width + x] == 0 ? NEUTRAL : target[y][x];
      }
    }
  }

  /** Three windows side by side make a wider one, so the radius triples with each pass. */
  private float[][] dilated(float[][] maxima, int from, int to) {
    float[][] rows = maxima;
    int last = rows.length - 1;
    for (int reach = from; reach < to; ) {
      int step = Math.min(2 * reach + 1, to - reach);
      float[][] next = spare;
      for (int y = 0; y < rows.length; y++) {
        largest(middle, rows[Math.max(0, y - step)], rows[y], rows[Math.min(last, y + step)]);
        shiftMiddle(Math.min(step, width - 1));
        largest(next[y], left, middle, right);
      }
      spare = rows;
      rows = next;
      reach += step;
    }
    return rows;
  }

  private void shiftMiddle(int step) {
    Arrays.fill(left, 0, step, middle[0]);
    System.arraycopy(middle, 0, left, step, width - step);
    System.arraycopy(middle, step, right, 0, width - step);
    Arrays.fill(right, width - step, width, middle[width - 1]);
  }

  private static void largest(float[] target, float[] a, float[] b, float[] c) {
    for (int i = 0; i < target.length; i++) {
      target[i] = Math.max(a[i], Math.max(b[i], c[i]));
    }
  }
}
