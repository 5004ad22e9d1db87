package org.fuzzyseg.feature;

import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.numeric.Order;

/**
 * Counts distinct feature vectors, up to a limit, in flat arrays: a histogram of any pixel type.
 */
final class ValueCounts {
  private final int features;
  private final int limit;
  private final int shift;

  /** Open addressing; a slot holds 1 + the index of a vector, or 0. */
  private final int[] slots;

  private final float[] vectors;
  private final long[] counts;
  private int size;

  ValueCounts(int features, int limit) {
    this.features = features;
    this.limit = limit;
    slots = new int[4 * Integer.highestOneBit(limit)];
    shift = Integer.numberOfLeadingZeros(slots.length) + 1;
    vectors = new float[features * limit];
    counts = new long[limit];
  }

  /** Counts one pixel; returns false if it is one distinct vector too many. */
  boolean add(float[][] plane, int pixel) {
    int hash = 0;
    for (float[] feature : plane) {
      // Adding 0 turns -0 into 0.
      hash =
          (Integer.rotateLeft(hash, 13) ^ Float.floatToRawIntBits(feature[pixel] + 0f))
              * 0x9E3779B1;
    }
    int slot = hash >>> shift;
    while (slots[slot] != 0 && !holds(slots[slot] - 1, plane, pixel)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    if (slots[slot] == 0) {
      if (size == limit) {
        return false;
      }
      for (int f = 0; f < features; f++) {
        vectors[size * features + f] = plane[f][pixel];
      }
      slots[slot] = ++size;
    }
    counts[slots[slot] - 1]++;
    return true;
  }

  /** The vectors in ascending order, each weighing its count times a factor. */
  Samples toSamples(double factor) {
    int[] order = Order.of(column(features - 1));
    for (int f = features - 2; f >= 0; f--) {
      order = Order.of(column(f), order);
    }
    double[][] rows = new double[size][];
    double[] weights = new double[size];
    for (int i = 0; i < size; i++) {
      rows[i] = row(order[i]);
      weights[i] = counts[order[i]] * factor;
    }
    return new Samples(rows, weights);
  }

  private double[] column(int feature) {
    double[] column = new double[size];
    for (int i = 0; i < size; i++) {
      column[i] = vectors[i * features + feature];
    }
    return column;
  }

  private double[] row(int index) {
    double[] row = new double[features];
    for (int f = 0; f < features; f++) {
      row[f] = vectors[index * features + f];
    }
    return row;
  }

  private boolean holds(int index, float[][] plane, int pixel) {
    for (int f = 0; f < features; f++) {
      if (vectors[index * features + f] != plane[f][pixel]) {
        return false;
      }
    }
    return true;
  }
}
