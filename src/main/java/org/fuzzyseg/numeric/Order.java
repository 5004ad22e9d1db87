package org.fuzzyseg.numeric;

import java.util.Arrays;

/**
 * Sorts by radix. A fit sorts many arrays of thousands of numbers in its first second, and the
 * JDK's sorts are so large that compiling them would hold up the loops over pixels.
 */
public final class Order {
  private static final int DIGIT_BITS = 8;
  private static final int DIGITS = 1 << DIGIT_BITS;

  /** So few values, as in a window, are not worth the tables of a radix sort. */
  private static final int FEW = 32;

  private Order() {}

  /** A sorted copy. */
  public static double[] sorted(double[] values) {
    double[] sorted = values.clone();
    if (values.length <= FEW) {
      Arrays.sort(sorted);
      return sorted;
    }
    int[] order = of(values);
    for (int i = 0; i < order.length; i++) {
      sorted[i] = values[order[i]];
    }
    return sorted;
  }

  /** The steps between neighbouring distinct values, from the smallest step up. */
  public static double[] gaps(double[] values) {
    double[] sorted = sorted(values);
    double[] gaps = new double[sorted.length];
    int count = 0;
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] > sorted[i - 1]) {
        gaps[count++] = sorted[i] - sorted[i - 1];
      }
    }
    return sorted(Arrays.copyOf(gaps, count));
  }

  /** The indices of the values, from the lowest value up. Equal values keep their order. */
  public static int[] of(double[] values) {
    int[] indices = new int[values.length];
    Arrays.setAll(indices, i -> i);
    return isAscending(values) ? indices : of(values, indices);
  }

  /** The same, with equal values in the order of {@code ties}, which lists every index. */
  public static int[] of(double[] values, int[] ties) {
    long[] keys = new long[values.length];
    long differing = 0;
    for (int i = 0; i < keys.length; i++) {
      // The bits of a negative number count down, so they are turned over.
      long bits = Double.doubleToLongBits(values[i]);
      keys[i] = bits < 0 ? -bits : bits | Long.MIN_VALUE;
      differing |= keys[i] ^ keys[0];
    }
    int[] order = ties.clone();
    int[] spare = new int[order.length];
    for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
      if (digit(differing, shift) != 0) {
        int[] sorted = spare;
        distribute(keys, shift, starts(keys, shift), order, sorted);
        spare = order;
        order = sorted;
      }
    }
    return order;
  }

  private static boolean isAscending(double[] values) {
    for (int i = 1; i < values.length; i++) {
      if (!(values[i - 1] <= values[i])) {
        return false;
      }
    }
    return true;
  }

  private static int[] starts(long[] keys, int shift) {
    int[] starts = new int[DIGITS + 1];
    for (long key : keys) {
      starts[digit(key, shift) + 1]++;
    }
    for (int digit = 0; digit < DIGITS; digit++) {
      starts[digit + 1] += starts[digit];
    }
    return starts;
  }

  private static void distribute(long[] keys, int shift, int[] next, int[] from, int[] to) {
    for (int index : from) {
      to[next[digit(keys[index], shift)]++] = index;
    }
  }

  private static int digit(long key, int shift) {
    return (int) (key >>> shift) & (DIGITS - 1);
  }
}
