package org.fuzzyseg.feature;

import java.util.function.IntFunction;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.run.Job;

/**
 * Runs a filter along whole lines of one axis, for filters that carry a running sum or extreme. A
 * filter gets a bundle of lines side by side, so that its loops run across the lines and vectorise.
 */
final class Lines {
  /** Filters a bundle, which is indexed by the position along the axis and then by line. */
  @FunctionalInterface
  interface BundleFilter {
    /** Returns the one of the two bundles that holds the result. It may overwrite both. */
    double[][] apply(double[][] bundle, double[][] spare);
  }

  /** A bundle of this many values stays in the processor's cache. */
  private static final int BUNDLE_VALUES = 1 << 16;

  private static final int FEWEST_LINES = 16;

  /** Rows that are a power of two apart evict one another, so few are read at a time. */
  private static final int ROWS_AT_ONCE = 8;

  private final Extent extent;
  private final int axis;
  private final int length;

  /** How many lines start in one plane; for z, in one frame. */
  private final int lines;

  private final int bundleWidth;

  private Lines(Extent extent, int axis) {
    this.extent = extent;
    this.axis = axis;
    length = Shifts.size(extent, axis);
    lines = axis == Shifts.Z ? extent.area() : extent.area() / length;
    bundleWidth = Math.min(lines, Math.max(FEWEST_LINES, BUNDLE_VALUES / length));
  }

  /**
   * Filters planes into the target, which may be the source.
   *
   * @param filters makes a filter, for one thread, for bundles of so many lines
   */
  static void filter(
      Extent extent,
      int axis,
      float[][] source,
      float[][] target,
      IntFunction<BundleFilter> filters,
      Job job) {
    new Lines(extent, axis).run(source, target, filters, job);
  }

  private void run(float[][] source, float[][] target, IntFunction<BundleFilter> filters, Job job) {
    record Scratch(BundleFilter filter, double[][] bundle, double[][] spare) {}
    int bundles = (lines + bundleWidth - 1) / bundleWidth;
    int planesPerGroup = axis == Shifts.Z ? extent.depth() : 1;
    job.forEach(
        bundles * (extent.planes() / planesPerGroup),
        () ->
            new Scratch(
                filters.apply(bundleWidth),
                new double[length][bundleWidth],
                new double[length][bundleWidth]),
        (scratch, index) -> {
          int plane = index / bundles * planesPerGroup;
          int first = index % bundles * bundleWidth;
          int count = Math.min(bundleWidth, lines - first);
          read(source, plane, first, count, scratch.bundle);
          write(scratch.filter.apply(scratch.bundle, scratch.spare), plane, first, count, target);
        });
  }

  private void read(float[][] planes, int plane, int first, int count, double[][] bundle) {
    int group = axis == Shifts.X ? ROWS_AT_ONCE : count;
    int stride = axis == Shifts.X ? length : 1;
    for (int from = 0; from < count; from += group) {
      int to = Math.min(count, from + group);
      for (int position = 0; position < length; position++) {
        float[] values = planes[axis == Shifts.Z ? plane + position : plane];
        double[] across = bundle[position];
        int start = start(first, position);
        for (int line = from; line < to; line++) {
          across[line] = values[start + line * stride];
        }
      }
    }
  }

  private void write(double[][] bundle, int plane, int first, int count, float[][] planes) {
    int group = axis == Shifts.X ? ROWS_AT_ONCE : count;
    int stride = axis == Shifts.X ? length : 1;
    for (int from = 0; from < count; from += group) {
      int to = Math.min(count, from + group);
      for (int position = 0; position < length; position++) {
        float[] values = planes[axis == Shifts.Z ? plane + position : plane];
        double[] across = bundle[position];
        int start = start(first, position);
        for (int line = from; line < to; line++) {
          values[start + line * stride] = (float) across[line];
        }
      }
    }
  }

  /** The pixel of a line at a position, as an index into its plane. */
  private int start(int line, int position) {
    return switch (axis) {
      case Shifts.X -> line * length + position;
      case Shifts.Y -> position * extent.width() + line;
      default -> line;
    };
  }
}
