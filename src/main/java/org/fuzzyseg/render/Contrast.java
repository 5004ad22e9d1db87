package org.fuzzyseg.render;

import java.util.Arrays;

/** The range of values to show, which leaves out a few extreme pixels at each end. */
record Contrast(double low, double high) {
  private static final int SAMPLE_SIZE = 8191;
  private static final double SATURATED = 0.002;

  static Contrast of(float[] values) {
    // The golden ratio spreads the sample evenly without lining up with rows or stripes.
    int count = Math.min(values.length, SAMPLE_SIZE);
    float[] sample = new float[count];
    int finite = 0;
    for (int i = 0; i < count; i++) {
      int at = count == values.length ? i : (int) (i * 0.6180339887498949 % 1 * values.length);
      if (Float.isFinite(values[at])) {
        sample[finite++] = values[at];
      }
    }
    if (finite == 0) {
      return new Contrast(0, 1);
    }
    Arrays.sort(sample, 0, finite);
    int cut = (int) (finite * SATURATED);
    if (sample[cut] == sample[finite - 1 - cut]) {
      cut = 0;
    }
    double low = sample[cut];
    double high = sample[finite - 1 - cut];
    return new Contrast(low, high > low ? high : low + Math.max(1, Math.abs(low)));
  }

  Contrast union(Contrast other) {
    return new Contrast(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** Raises each of the levels, from 0 to 255, to the one of its value. NaN counts as 0. */
  void brighten(byte[] levels, float[] values) {
    double scale = 256 / (high - low);
    for (int i = 0; i < values.length; i++) {
      int level = Math.min(255, (int) ((values[i] - low) * scale));
      levels[i] = (byte) Math.max(level, levels[i] & 0xFF);
    }
  }
}
