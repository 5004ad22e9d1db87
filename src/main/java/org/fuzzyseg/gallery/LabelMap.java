package org.fuzzyseg.gallery;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fuzzyseg.numeric.Vectors;

/** The labels of one tile, row by row: from 1, and 0 where a pixel is masked. */
final class LabelMap {
  /** Two classes with this Dice overlap look the same in a small picture. */
  private static final double SAME = 0.9;

  private final byte[] values;
  private final int width;

  /** By label. */
  private final double[] areas;

  LabelMap(byte[] values, int width, int classes) {
    this.values = values;
    this.width = width;
    areas = new double[classes + 1];
    for (byte label : values) {
      areas[label & 0xFF]++;
    }
    areas[0] = 0;
  }

  byte[] values() {
    return values;
  }

  int width() {
    return width;
  }

  int height() {
    return values.length / width;
  }

  int classes() {
    return areas.length - 1;
  }

  double share(int label) {
    return areas[label] / Math.max(1, Vectors.sum(areas));
  }

  /** Whether one class has everything. */
  boolean isBlank() {
    return Arrays.stream(areas).filter(area -> area > 0).count() < 2;
  }

  /** Whether each class of either has its like in the other, whatever their numbers. */
  boolean resembles(LabelMap other) {
    long[][] both = new long[areas.length][other.areas.length];
    for (int i = 0; i < values.length; i++) {
      both[values[i] & 0xFF][other.values[i] & 0xFF]++;
    }
    return used().count() == other.used().count()
        && used()
            .allMatch(
                own ->
                    other
                        .used()
                        .anyMatch(k -> 2 * both[own][k] >= SAME * (areas[own] + other.areas[k])));
  }

  /** Whether a pixel differs in class from the one to its left or above it. */
  boolean isBorder(int x, int y) {
    int i = y * width + x;
    return (x > 0 && differ(values[i], values[i - 1]))
        || (y > 0 && differ(values[i], values[i - width]));
  }

  /**
   * The width of lines, or the radius of discs, that have the area and outline of what was found.
   */
  double thickness(double outline) {
    return 2 * (Vectors.sum(areas) - areas[Vectors.highest(areas)]) / Math.max(1, outline);
  }

  private IntStream used() {
    return IntStream.range(1, areas.length).filter(label -> areas[label] > 0);
  }

  private static boolean differ(byte one, byte other) {
    return one != other && one != 0 && other != 0;
  }
}
