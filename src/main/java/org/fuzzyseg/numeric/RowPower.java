package org.fuzzyseg.numeric;

/**
 * Raises rows of values from 0 to 1 to a fixed power, within 1e-5, in loops that vectorise where
 * {@link Math#pow} does not. One per thread.
 *
 * <p>The whole part of the power is done by squaring. For the fraction, square roots bring a value
 * so near 1 that short series give its logarithm and then the exponential.
 */
public final class RowPower {
  private final double power;
  private final float[] base;
  private final float[] part;

  /** Prepares for a positive power. */
  public RowPower(double power) {
    this(power, Rows.LONGEST);
  }

  /** Prepares for rows of up to {@code capacity} places. */
  public RowPower(double power, int capacity) {
    this.power = power;
    this.base = new float[power > 2 ? capacity : 0];
    this.part = new float[power % 1 == 0 ? 0 : capacity];
  }

  /** Raises the row in place. */
  public void apply(float[] row, int length) {
    apply(row, row, length);
  }

  /** Sets the target to the power of the source. */
  public void apply(float[] target, float[] source, int length) {
    if (power < 1) {
      raiseToFraction(target, source, length);
    } else if (power % 1 == 0) {
      raiseToWhole(target, source, length);
    } else {
      raiseToFraction(part, source, length);
      if (power > 2) {
        raiseToWhole(target, source, length);
      }
      Rows.product(target, power > 2 ? target : source, part, length);
    }
  }

  private void raiseToWhole(float[] target, float[] source, int length) {
    long whole = (long) power;
    if (whole == 2) {
      Rows.product(target, source, source, length);
      return;
    }
    Rows.copy(target, source, length);
    if (whole > 1) {
      Rows.copy(base, source, length);
    }
    for (long digit = Long.highestOneBit(whole) >> 1; digit > 0; digit >>= 1) {
      Rows.multiply(target, target, length);
      if ((whole & digit) != 0) {
        Rows.multiply(target, base, length);
      }
    }
  }

  private void raiseToFraction(float[] target, float[] source, int length) {
    double fraction = power % 1;
    if (fraction == 0.5) {
      squareRoot(target, source, length);
      return;
    }
    if (fraction == 0.75) {
      threeQuarters(target, source, length);
      return;
    }
    sixteenthRoot(target, source, length);
    int roots = 16;
    // A low power lifts even the tiniest values, whose logarithm then has to be right too.
    for (; power < 0.25 && roots < 128; roots *= 2) {
      squareRoot(target, target, length);
    }
    scaledLogarithm(target, (float) (fraction * roots / 32), length);
    exponentialSeries(target, length);
    squareFiveTimes(target, length);
  }

  private static void squareRoot(float[] target, float[] source, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = (float) Math.sqrt(source[i]);
    }
  }

  /** The power that the penalty needs at the common fuzziness of 1.5. */
  private static void threeQuarters(float[] target, float[] source, int length) {
    for (int i = 0; i < length; i++) {
      float root = (float) Math.sqrt(source[i]);
      target[i] = root * (float) Math.sqrt(root);
    }
  }

  private static void sixteenthRoot(float[] target, float[] source, int length) {
    for (int i = 0; i < length; i++) {
      float root = (float) Math.sqrt(source[i]);
      root = (float) Math.sqrt(root);
      root = (float) Math.sqrt(root);
      target[i] = (float) Math.sqrt(root);
    }
  }

  /** ln x = 2 atanh((x - 1) / (x + 1)). */
  private static void scaledLogarithm(float[] row, float factor, int length) {
    float twice = 2 * factor;
    for (int i = 0; i < length; i++) {
      float z = (row[i] - 1) / (row[i] + 1);
      float square = z * z;
      row[i] =
          twice
              * z
              * (1 + square * (1f / 3 + square * (1f / 5 + square * (1f / 7 + square * (1f / 9)))));
    }
  }

  private static void exponentialSeries(float[] row, int length) {
    for (int i = 0; i < length; i++) {
      float x = row[i];
      row[i] = 1 + x * (1 + x * (1f / 2 + x * (1f / 6 + x * (1f / 24))));
    }
  }

  private static void squareFiveTimes(float[] row, int length) {
    for (int i = 0; i < length; i++) {
      float x = row[i] * row[i];
      x *= x;
      x *= x;
      x *= x;
      row[i] = x * x;
    }
  }
}
