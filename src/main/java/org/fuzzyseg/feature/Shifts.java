package org.fuzzyseg.feature;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.Span;

/**
 * Runs a filter along one axis. A filter sees its neighbours as shifted copies of whole rows, so
 * that all its loops use one index and vectorise.
 */
final class Shifts {
  static final int X = 0;
  static final int Y = 1;
  static final int Z = 2;

  /** The few rows of a filter then fit a core's fastest cache. */
  private static final int PIXELS = 1024;

  /** Works out some rows of the result. One per thread. */
  @FunctionalInterface
  interface RowFilter {
    void apply(Shifts shifts, float[] result, int length);
  }

  private final Extent extent;
  private final float[][] planes;
  private final int axis;
  private final float outside;
  private int plane;
  private int start;
  private int length;

  Shifts(Extent extent, float[][] planes, int axis, float outside) {
    this.extent = extent;
    this.planes = planes;
    this.axis = axis;
    this.outside = outside;
  }

  /**
   * Filters planes into new ones.
   *
   * @param outside the value beyond the image's edge
   * @param filters makes a filter for rows of a given capacity
   */
  static float[][] filter(
      Extent extent,
      float[][] planes,
      int axis,
      float outside,
      IntFunction<RowFilter> filters,
      Job job) {
    record Scratch(Shifts shifts, RowFilter filter, float[] rows) {}
    int capacity = capacity(extent);
    float[][] result = new float[planes.length][extent.area()];
    List<Span> spans = Span.covering(extent);
    job.forEach(
        spans.size(),
        () ->
            new Scratch(
                new Shifts(extent, planes, axis, outside),
                filters.apply(capacity),
                new float[capacity]),
        (scratch, index) -> {
          Span span = spans.get(index);
          for (int start = span.start(); start < span.end(); start += capacity) {
            Span rows = new Span(span.plane(), start, Math.min(span.end(), start + capacity));
            scratch.shifts.run(scratch.filter, rows, scratch.rows);
            System.arraycopy(scratch.rows, 0, result[span.plane()], start, rows.length());
          }
        });
    return result;
  }

  /** How many pixels, in whole rows, a filter is given at once. */
  static int capacity(Extent extent) {
    return Math.max(1, PIXELS / extent.width()) * extent.width();
  }

  /** Works out the result for some whole rows. */
  void run(RowFilter filter, Span rows, float[] result) {
    plane = rows.plane();
    start = rows.start();
    length = rows.length();
    filter.apply(this, result, length);
  }

  /** The number of pixels along an axis. */
  static int size(Extent extent, int axis) {
    return axis == X ? extent.width() : axis == Y ? extent.height() : extent.depth();
  }

  /** Copies the values that lie so many steps along the axis from the current rows. */
  void copy(int steps, float[] target) {
    int slice = plane % extent.depth() + (axis == Z ? steps : 0);
    if (slice < 0 || slice >= extent.depth() || Math.abs(steps) >= size(extent, axis)) {
      Arrays.fill(target, 0, length, outside);
      return;
    }
    int width = extent.width();
    long first = start + (axis == Z ? 0L : axis == X ? steps : (long) steps * width);
    int from = (int) Math.min(length, Math.max(0, -first));
    int to = (int) Math.max(from, Math.min(length, extent.area() - first));
    Arrays.fill(target, 0, from, outside);
    if (to > from) {
      System.arraycopy(
          planes[axis == Z ? plane + steps : plane], (int) (first + from), target, from, to - from);
    }
    Arrays.fill(target, to, length, outside);
    for (int row = 0; axis == X && row < length; row += width) {
      int wrapped = steps < 0 ? row : row + width - steps;
      Arrays.fill(target, wrapped, wrapped + Math.abs(steps), outside);
    }
  }
}
