package org.fuzzyseg.feature;

/**
 * The least value within a radius along a bundle of lines, in three comparisons for each pixel
 * whatever the radius (van Herk 1992). Windows stop at a line's ends. One per thread.
 */
final class RunningMinimum {
  private final int radius;

  /**
   * The least from the start of a position's stretch up to it, and from it to the stretch's end.
   */
  private final double[][] leading;

  private final double[][] trailing;

  RunningMinimum(int radius, int length, int lines) {
    this.radius = radius;
    leading = new double[length][lines];
    trailing = new double[length][lines];
  }

  /** The target may be the source. */
  void apply(double[][] source, double[][] target) {
    int length = source.length;
    int stretch = 2 * radius + 1;
    for (int i = 0; i < length; i++) {
      least(leading[i], source[i], i % stretch == 0 ? source[i] : leading[i - 1]);
    }
    for (int i = length - 1; i >= 0; i--) {
      boolean isLast = i == length - 1 || (i + 1) % stretch == 0;
      least(trailing[i], source[i], isLast ? source[i] : trailing[i + 1]);
    }
    for (int i = 0; i < length; i++) {
      int first = Math.max(0, i - radius);
      int last = Math.min(length - 1, i + radius);
      if (first / stretch == last / stretch) {
        double[] whole = first % stretch == 0 ? leading[last] : trailing[first];
        System.arraycopy(whole, 0, target[i], 0, whole.length);
      } else {
        least(target[i], trailing[first], leading[last]);
      }
    }
  }

  static void least(double[] target, double[] a, double[] b) {
    for (int i = 0; i < target.length; i++) {
      target[i] = Math.min(a[i], b[i]);
    }
  }

  static void negate(double[][] bundle) {
    for (double[] across : bundle) {
      for (int i = 0; i < across.length; i++) {
        across[i] = -across[i];
      }
    }
  }
}
