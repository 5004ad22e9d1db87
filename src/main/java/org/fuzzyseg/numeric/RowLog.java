package org.fuzzyseg.numeric;

/**
 * Natural logarithms of rows of positive, normal floats, several times faster than {@link
 * Math#log}. One per thread.
 *
 * <p>The bits give a power of two and a rest x between sqrt(1/2) and sqrt(2); then ln x = 2
 * atanh((x - 1) / (x + 1)), whose series is short and vectorises.
 */
public final class RowLog {
  private static final int FRACTION_BITS = 23;
  private static final int LOWEST_REST = Float.floatToRawIntBits((float) Math.sqrt(0.5));
  private static final float LN_2 = (float) Math.log(2);

  private final float[] exponents = new float[Rows.LONGEST];

  /** Replaces each value by its logarithm. */
  public void apply(float[] row, int length) {
    split(row, exponents, length);
    for (int i = 0; i < length; i++) {
      row[i] = (row[i] - 1) / (row[i] + 1);
    }
    series(row, length);
    Rows.addScaled(row, exponents, LN_2, length);
  }

  private static void split(float[] row, float[] exponents, int length) {
    for (int i = 0; i < length; i++) {
      int bits = Float.floatToRawIntBits(row[i]);
      int exponent = (bits - LOWEST_REST) >> FRACTION_BITS;
      exponents[i] = exponent;
      row[i] = Float.intBitsToFloat(bits - (exponent << FRACTION_BITS));
    }
  }

  private static void series(float[] row, int length) {
    for (int i = 0; i < length; i++) {
      float z = row[i];
      float square = z * z;
      row[i] = z * (2 + square * (2f / 3 + square * (2f / 5 + square * (2f / 7))));
    }
  }
}
