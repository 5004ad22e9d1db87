package org.fuzzyseg.cluster;

import java.util.Arrays;

/**
 * Raises rows of values from 0 to 1 to a fixed power, in loops that vectorise where {@link
 * Math#pow} does not. One per thread.
 *
 * <p>The whole part of the power is done by squaring and the first binary digits of its fraction by
 * square roots. By then the root is so near 1 that a binomial series finishes the rest.
 */
public final class RowPower {
  private static final int ROOTS = 7;

  private final double power;
  private final float[] base;
  private final float[] root;

  /** Prepares for a positive power. */
  public RowPower(double power) {
    this(power, Model.ROW);
  }

  /** Prepares for rows of up to {@code capacity} places. */
  public RowPower(double power, int capacity) {
    this.power = power;
    this.base = new float[capacity];
    this.root = new float[capacity];
  }

  /** Raises the row in place. */
  public void apply(float[] row, int length) {
    apply(row, row, length);
  }

  /** Sets the target to the power of the source. */
  public void apply(float[] target, float[] source, int length) {
    if (power == 2) {
      Rows.product(target, source, source, length);
      return;
    }
    Rows.copy(base, source, length);
    Rows.copy(root, source, length);
    Arrays.fill(target, 0, length, 1);
    for (long whole = (long) power; whole > 0; whole >>= 1) {
      if ((whole & 1) == 1) {
        Rows.multiply(target, base, length);
      }
      if (whole > 1) {
        Rows.multiply(base, base, length);
      }
    }
    double fraction = power % 1;
    for (int i = 0; i < ROOTS && fraction > 0; i++) {
      Rows.sqrt(root, length);
      fraction *= 2;
      if (fraction >= 1) {
        Rows.multiply(target, root, length);
        fraction -= 1;
      }
    }
    if (fraction > 0) {
      multiplyBySeries(target, (float) fraction, length);
    }
  }

  /** Multiplies by root^fraction, as a series in root - 1. */
  private void multiplyBySeries(float[] target, float fraction, int length) {
    float second = fraction * (fraction - 1) / 2;
    float third = second * (fraction - 2) / 3;
    float fourth = third * (fraction - 3) / 4;
    float[] roots = root;
    for (int i = 0; i < length; i++) {
      float d = roots[i] - 1;
      target[i] *= 1 + d * (fraction + d * (second + d * (third + d * fourth)));
    }
  }
}
