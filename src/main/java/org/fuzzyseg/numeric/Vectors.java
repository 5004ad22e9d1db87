package org.fuzzyseg.numeric;

import java.util.Arrays;

/** Arithmetic on rows of doubles, for fitting. */
public final class Vectors {
  private static final int LARGEST_MULTIPLIED_POWER = 32;

  private Vectors() {}

  public static double[] filled(int length, double value) {
    double[] row = new double[length];
    Arrays.fill(row, value);
    return row;
  }

  public static double[][] copy(double[][] matrix) {
    return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
  }

  public static double sum(double[] row) {
    double sum = 0;
    for (double value : row) {
      sum += value;
    }
    return sum;
  }

  /** The inner product. It keeps four sums, so that no addition waits for the one before. */
  public static double dot(double[] a, double[] b) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      first += a[i] * b[i];
    }
    return first + second + third + fourth;
  }

  /** The first place that holds the lowest value. */
  public static int lowest(double[] row) {
    int best = 0;
    for (int i = 1; i < row.length; i++) {
      best = row[i] < row[best] ? i : best;
    }
    return best;
  }

  /** The first place that holds the highest value. */
  public static int highest(double[] row) {
    int best = 0;
    for (int i = 1; i < row.length; i++) {
      best = row[i] > row[best] ? i : best;
    }
    return best;
  }

  /** A copy that adds up to 1; equal shares if the row is all zero. */
  public static double[] shares(double[] row) {
    double sum = sum(row);
    return Arrays.stream(row).map(value -> sum > 0 ? value / sum : 1.0 / row.length).toArray();
  }

  /** The lowest of all rows at each place. */
  public static double[] minimum(double[][] rows) {
    double[] lowest = rows[0].clone();
    for (int k = 1; k < rows.length; k++) {
      double[] row = rows[k];
      for (int i = 0; i < lowest.length; i++) {
        lowest[i] = Math.min(lowest[i], row[i]);
      }
    }
    return lowest;
  }

  /** The sum of all rows at each place. */
  public static double[] total(double[][] rows) {
    double[] total = new double[rows[0].length];
    for (double[] row : rows) {
      for (int i = 0; i < total.length; i++) {
        total[i] += row[i];
      }
    }
    return total;
  }

  /** Raises a row in place; the usual whole and half powers avoid the slow {@link Math#pow}. */
  public static void raise(double[] row, double power) {
    if (power == 0.25) {
      raise(row, 0.5);
      raise(row, 0.5);
      return;
    }
    long halves = Math.round(2 * power);
    if (halves < 1 || power > LARGEST_MULTIPLIED_POWER || Math.abs(2 * power - halves) > 1e-12) {
      for (int i = 0; i < row.length; i++) {
        row[i] = Math.pow(row[i], power);
      }
    } else if (halves != 2) {
      double[] base = row.clone();
      if (halves % 2 == 1) {
        for (int i = 0; i < row.length; i++) {
          row[i] = Math.sqrt(row[i]);
        }
      }
      for (long left = (halves - 1) / 2; left > 0; left--) {
        multiply(row, base);
      }
    }
  }

  public static void addScaled(double[] target, double[] term, double factor) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * term[i];
    }
  }

  public static void multiply(double[] target, double[] factor) {
    for (int i = 0; i < target.length; i++) {
      target[i] *= factor[i];
    }
  }
}
