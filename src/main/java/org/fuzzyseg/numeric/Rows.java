package org.fuzzyseg.numeric;

import java.util.Arrays;

/**
 * Arithmetic on the first {@code length} places of float rows; the first argument takes the result.
 *
 * <p>The JIT of Java 17 vectorises a loop only if it is small, has no calls or branches, and reads
 * all its arrays at the same index. So each loop here does one thing.
 */
public final class Rows {
  /** The longest row that scratch space is made for. */
  public static final int LONGEST = 2048;

  private Rows() {}

  public static void copy(float[] target, float[] source, int length) {
    System.arraycopy(source, 0, target, 0, length);
  }

  public static void add(float[] target, float[] term, int length) {
    for (int i = 0; i < length; i++) {
      target[i] += term[i];
    }
  }

  public static void addScaled(float[] target, float[] term, float factor, int length) {
    for (int i = 0; i < length; i++) {
      target[i] += factor * term[i];
    }
  }

  public static void addProduct(float[] target, float[] a, float[] b, int length) {
    for (int i = 0; i < length; i++) {
      target[i] += a[i] * b[i];
    }
  }

  public static void multiply(float[] target, float[] factor, int length) {
    for (int i = 0; i < length; i++) {
      target[i] *= factor[i];
    }
  }

  public static void product(float[] target, float[] a, float[] b, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = a[i] * b[i];
    }
  }

  /** Sets the target to {@code factor * source + offset}. */
  public static void affine(
      float[] target, float[] source, float factor, float offset, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = factor * source[i] + offset;
    }
  }

  public static void sqrt(float[] target, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = (float) Math.sqrt(target[i]);
    }
  }

  /** Sets the target to {@code 1 / (target + offset)}. */
  public static void invert(float[] target, float offset, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = 1 / (target[i] + offset);
    }
  }

  public static void atLeast(float[] target, float floor, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = Math.max(target[i], floor);
    }
  }

  public static void atMost(float[] target, float ceiling, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = Math.min(target[i], ceiling);
    }
  }

  /** Adds {@code weight * (feature - centre)^2}. */
  public static void addSquaredDifference(
      float[] target, float[] feature, float centre, float weight, int length) {
    for (int i = 0; i < length; i++) {
      float difference = feature[i] - centre;
      target[i] += weight * difference * difference;
    }
  }

  /** The squared Euclidean distance of each point from a centre. */
  public static void squaredDistance(
      float[] target, float[][] features, double[] centre, int length) {
    squaredDifference(target, features[0], (float) centre[0], length);
    for (int f = 1; f < centre.length; f++) {
      addSquaredDifference(target, features[f], (float) centre[f], 1, length);
    }
  }

  /** Finds the lowest of all rows at each place. */
  public static void minimum(float[][] rows, float[] lowest, int length) {
    copy(lowest, rows[0], length);
    for (int k = 1; k < rows.length; k++) {
      lower(lowest, rows[k], length);
    }
  }

  /** Adds up all rows at each place. */
  public static void total(float[][] rows, float[] sum, int length) {
    copy(sum, rows[0], length);
    for (int k = 1; k < rows.length; k++) {
      add(sum, rows[k], length);
    }
  }

  /** Makes the rows add up to 1 at each place. */
  public static void normalise(float[][] rows, float[] scratch, int length) {
    total(rows, scratch, length);
    divideAll(rows, scratch, length);
  }

  /** The first row that is largest at a place. */
  public static int largest(float[][] rows, int place) {
    int best = 0;
    for (int k = 1; k < rows.length; k++) {
      best = rows[k][place] > rows[best][place] ? k : best;
    }
    return best;
  }

  /** Adds up a row and sets it to zero. Folding it in halves first lets most of that vectorise. */
  public static double drain(float[] row, float[] scratch) {
    int length = row.length;
    while (length > 128) {
      int half = length / 2;
      length -= half;
      System.arraycopy(row, length, scratch, 0, half);
      add(row, scratch, half);
    }
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += row[i];
    }
    Arrays.fill(row, 0);
    return sum;
  }

  /** Raises the target to the absolute difference of two rows, where that is larger. */
  public static void trackChange(float[] target, float[] before, float[] after, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = Math.max(target[i], Math.abs(after[i] - before[i]));
    }
  }

  /** The largest value of a row that holds none below zero; sets the row to zero. */
  public static float drainLargest(float[] row) {
    float largest = 0;
    for (float value : row) {
      // Rarely true, and so quicker than a chain of maxima.
      if (!(value <= largest)) {
        largest = Math.max(largest, value);
      }
    }
    Arrays.fill(row, 0);
    return largest;
  }

  public static void divideAll(float[][] rows, float[] divisor, int length) {
    for (float[] row : rows) {
      divide(row, divisor, length);
    }
  }

  public static void divide(float[] target, float[] divisor, int length) {
    for (int i = 0; i < length; i++) {
      target[i] /= divisor[i];
    }
  }

  private static void squaredDifference(float[] target, float[] feature, float centre, int length) {
    for (int i = 0; i < length; i++) {
      float difference = feature[i] - centre;
      target[i] = difference * difference;
    }
  }

  /** Keeps the higher of two values at each place. */
  public static void raise(float[] target, float[] other, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = Math.max(target[i], other[i]);
    }
  }

  /** Keeps the lower of two values at each place. */
  public static void lower(float[] target, float[] other, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = Math.min(target[i], other[i]);
    }
  }
}
