package org.fuzzyseg.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.Span;

/**
 * Runs a filter along one axis in place, since fresh planes cost more than a short filter does. A
 * thread walks along the axis, and holds each result back until no later step reads those pixels.
 *
 * @param reach how many pixels away the filter looks
 */
record Overwriting(Extent extent, float[][] planes, int axis, int reach) {
  private record Scratch(Shifts shifts, Shifts.RowFilter filter, float[][] heldBack) {}

  /** The arguments are those of {@link Shifts#filter}. */
  void filter(float outside, IntFunction<Shifts.RowFilter> filters, Job job) {
    int capacity = Shifts.capacity(extent);
    int rows = capacity / extent.width();
    int delay = axis == Shifts.X ? 0 : axis == Shifts.Y ? (reach + rows - 1) / rows : reach;
    List<List<Span>> walks = walks(capacity);
    job.forEach(
        walks.size(),
        () ->
            new Scratch(
                new Shifts(extent, planes, axis, outside),
                filters.apply(capacity),
                new float[delay + 1][capacity]),
        (scratch, index) -> walk(walks.get(index), scratch));
  }

  private void walk(List<Span> steps, Scratch scratch) {
    int held = scratch.heldBack.length;
    for (int i = 0; i < steps.size() + held; i++) {
      float[] result = scratch.heldBack[i % held];
      if (i >= held) {
        Span done = steps.get(i - held);
        System.arraycopy(result, 0, planes[done.plane()], done.start(), done.length());
      }
      if (i < steps.size()) {
        scratch.shifts.run(scratch.filter, steps.get(i), result);
      }
    }
  }

  /** Lists of rows, none of which reads those of another list. */
  private List<List<Span>> walks(int capacity) {
    if (axis == Shifts.X) {
      return Span.covering(extent).stream().map(span -> cut(span, capacity)).toList();
    }
    if (axis == Shifts.Y) {
      return IntStream.range(0, extent.planes())
          .mapToObj(plane -> cut(new Span(plane, 0, extent.area()), capacity))
          .toList();
    }
    List<List<Span>> walks = new ArrayList<>();
    for (int frame = 0; frame < extent.frames(); frame++) {
      for (Span top : cut(new Span(extent.plane(0, frame), 0, extent.area()), capacity)) {
        walks.add(
            IntStream.range(0, extent.depth())
                .mapToObj(slice -> new Span(top.plane() + slice, top.start(), top.end()))
                .toList());
      }
    }
    return walks;
  }

  private static List<Span> cut(Span span, int capacity) {
    List<Span> parts = new ArrayList<>();
    for (int start = span.start(); start < span.end(); start += capacity) {
      parts.add(new Span(span.plane(), start, Math.min(span.end(), start + capacity)));
    }
    return parts;
  }
}
