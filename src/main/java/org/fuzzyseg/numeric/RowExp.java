package org.fuzzyseg.numeric;

/**
 * Exponentials of a row as plain arithmetic, which vectorises where {@link Math#exp} does not.
 *
 * <p>A short series gives e = exp(x / 32) - 1, and e(e + 2) doubles the argument five times without
 * ever subtracting near-equal numbers. exp(-x) comes out within 3e-7 of the true value.
 */
public final class RowExp {
  private static final float STEPS = 32;

  /** Caps the argument, so that exp(-x) stays above 1e-18 and its products are normal floats. */
  private static final float LARGEST = 40;

  private RowExp() {}

  /** Replaces x by exp(-rate * x), for rate * x of 0 or more. */
  public static void decay(float[] row, float rate, int length) {
    expm1(row, rate, length);
    Rows.invert(row, 1, length);
  }

  /** Replaces x by exp(rate * x) - 1, for rate * x above -20. */
  public static void expm1(float[] row, float rate, int length) {
    reduce(row, rate / STEPS, length);
    series(row, length);
    doubleFiveTimes(row, length);
  }

  /** Replaces x by tanh(x). */
  public static void tanh(float[] row, int length) {
    Rows.atLeast(row, -10, length);
    expm1(row, 2, length);
    for (int i = 0; i < length; i++) {
      row[i] /= row[i] + 2;
    }
  }

  private static void reduce(float[] row, float rate, int length) {
    for (int i = 0; i < length; i++) {
      row[i] = Math.min(row[i] * rate, LARGEST / STEPS);
    }
  }

  private static void series(float[] row, int length) {
    for (int i = 0; i < length; i++) {
      float x = row[i];
      row[i] = x * (1 + x * (1f / 2 + x * (1f / 6 + x * (1f / 24))));
    }
  }

  private static void doubleFiveTimes(float[] row, int length) {
    for (int i = 0; i < length; i++) {
      float e = row[i];
      e *= e + 2;
      e *= e + 2;
      e *= e + 2;
      e *= e + 2;
      row[i] = e * (e + 2);
    }
  }
}
