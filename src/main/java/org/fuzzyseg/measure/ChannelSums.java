package org.fuzzyseg.measure;

import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.spatial.Span;

/**
 * The sums of one channel under each label. They are of differences from the label's first value,
 * so that a large offset costs no precision.
 */
final class ChannelSums {
  private final int[] finite;
  private final int[] others;
  private final double[] bases;
  private final double[] sums;
  private final double[] squares;

  private ChannelSums(int labels) {
    finite = new int[labels];
    others = new int[labels];
    bases = new double[labels];
    sums = new double[labels];
    squares = new double[labels];
  }

  /** The values are those of the span alone, and the labels those of its whole plane. */
  static ChannelSums of(float[] values, byte[] labels, Span span, int classes) {
    ChannelSums sums = new ChannelSums(classes + 1);
    double[] row = new double[Model.ROW];
    for (int start = 0; start < span.length(); start += row.length) {
      int length = Math.min(row.length, span.length() - start);
      widen(row, values, start, length);
      sums.add(row, labels, span.start() + start, length);
    }
    return sums;
  }

  int pixels(int label) {
    return finite[label] + others[label];
  }

  int finite(int label) {
    return finite[label];
  }

  /** 0 if the label has no finite value. */
  double mean(int label) {
    return finite[label] == 0 ? 0 : bases[label] + sums[label] / finite[label];
  }

  /** The sum of squared differences from the mean. */
  double squares(int label) {
    return Math.max(0, squares[label] - sums[label] * (sums[label] / Math.max(1, finite[label])));
  }

  /** A loop of its own: on Intel cores a conversion waits for all that last used its register. */
  private static void widen(double[] row, float[] values, int start, int length) {
    for (int i = 0; i < length; i++) {
      row[i] = values[start + i];
    }
  }

  /** Along a run of one label the sums stay in registers, which is three times as fast. */
  private void add(double[] row, byte[] labels, int offset, int length) {
    for (int i = 0; i < length; ) {
      byte run = labels[offset + i];
      int label = Byte.toUnsignedInt(run);
      if (finite[label] == 0) {
        bases[label] = row[i];
      }
      double base = bases[label];
      double sum = 0;
      double squared = 0;
      int start = i;
      for (; i < length && labels[offset + i] == run && Double.isFinite(row[i]); i++) {
        double difference = row[i] - base;
        sum += difference;
        squared += difference * difference;
      }
      finite[label] += i - start;
      sums[label] += sum;
      squares[label] += squared;
      if (i == start) {
        others[label]++;
        i++;
      }
    }
  }
}
