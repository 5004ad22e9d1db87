package org.fuzzyseg.table;

import java.util.Arrays;
import java.util.Optional;

/**
 * The range of a column without its wild values. One such value inflates the column's deviation
 * until the other rows look alike, and can then take a class of its own.
 */
record UsualRange(double low, double high) {
  private static final int LEAST_ROWS = 10;

  /** More far values than one in so many rows, or than so many in all, are a group. */
  private static final int ROWS_PER_WILD = 100;

  private static final int MOST_WILD = 5;

  /** The limits, if a few values at an end lie further from the others than those are wide. */
  static Optional<UsualRange> of(double[] values) {
    if (values.length < LEAST_ROWS) {
      return Optional.empty();
    }
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int few = Math.min(MOST_WILD, (sorted.length + ROWS_PER_WILD - 1) / ROWS_PER_WILD);
    int first = few;
    int last = sorted.length - 1 - few;
    double width = sorted[last] - sorted[first];
    while (first > 0 && sorted[first] - sorted[first - 1] <= width) {
      first--;
    }
    while (last < sorted.length - 1 && sorted[last + 1] - sorted[last] <= width) {
      last++;
    }
    // Where all the others are equal, the few values are all that the column has to say.
    return width > 0 && last - first + 1 < sorted.length
        ? Optional.of(new UsualRange(sorted[first], sorted[last]))
        : Optional.empty();
  }

  double clamp(double value) {
    return Math.max(low, Math.min(high, value));
  }

  boolean excludes(double value) {
    return value < low || value > high;
  }
}
