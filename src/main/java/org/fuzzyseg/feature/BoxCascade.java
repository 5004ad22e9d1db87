package org.fuzzyseg.feature;

import java.util.Arrays;

/**
 * Three running means in a row, which come close to a Gaussian at a cost that does not depend on
 * its width. Each box has a fraction of a pixel at both ends, so that the variance is exact
 * (Gwosdek et al. 2011). Unlike a recursive filter it has a finite reach, which blocks need.
 *
 * @param radius the whole pixels to either side of a box's middle
 * @param fraction the weight of the next pixel on each side
 */
record BoxCascade(int radius, double fraction) {
  private static final int PASSES = 3;

  static BoxCascade of(double sigma) {
    double variance = sigma * sigma / PASSES;
    int radius = (int) (0.5 * Math.sqrt(12 * variance + 1) - 0.5);
    double missing = variance - radius * (radius + 1.0) / 3;
    return new BoxCascade(
        radius, (2 * radius + 1) * missing / (2 * ((radius + 1.0) * (radius + 1) - variance)));
  }

  int reach() {
    return PASSES * (radius + 1);
  }

  /** A filter for bundles of so many lines, which takes what lies beyond a line's ends as 0. */
  Lines.BundleFilter filter(int lines) {
    double[] sums = new double[lines];
    double[] zeros = new double[lines];
    return (bundle, spare) -> {
      pass(bundle, spare, sums, zeros);
      pass(spare, bundle, sums, zeros);
      pass(bundle, spare, sums, zeros);
      return spare;
    };
  }

  /** The share of the window that lies inside a line of this length, at each position. */
  double[] coverage(int length) {
    double[][] ones = new double[length][];
    Arrays.setAll(ones, position -> new double[] {1});
    return Arrays.stream(filter(1).apply(ones, new double[length][1]))
        .mapToDouble(line -> line[0])
        .toArray();
  }

  private void pass(double[][] source, double[][] target, double[] sums, double[] zeros) {
    int length = source.length;
    double weight = 1 / (2 * (radius + fraction) + 1);
    Arrays.fill(sums, 0);
    for (int position = 0; position <= Math.min(radius, length - 1); position++) {
      slide(sums, source[position], zeros);
    }
    for (int position = 0; position < length; position++) {
      double[] before = position > radius ? source[position - radius - 1] : zeros;
      double[] after = position + radius + 1 < length ? source[position + radius + 1] : zeros;
      mean(target[position], sums, before, after, weight);
      slide(sums, after, position >= radius ? source[position - radius] : zeros);
    }
  }

  private void mean(
      double[] target, double[] sums, double[] before, double[] after, double weight) {
    double ends = fraction;
    for (int i = 0; i < target.length; i++) {
      target[i] = weight * (sums[i] + ends * (before[i] + after[i]));
    }
  }

  private static void slide(double[] sums, double[] entering, double[] leaving) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += entering[i] - leaving[i];
    }
  }
}
