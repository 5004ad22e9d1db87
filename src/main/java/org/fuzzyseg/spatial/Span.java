package org.fuzzyseg.spatial;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyseg.image.Extent;

/** Whole rows of one plane, as a range of pixel indices: a block of parallel work. */
public record Span(int plane, int start, int end) {
  private static final int PIXELS = 1 << 16;

  public int length() {
    return end - start;
  }

  /** Covers an image, in a way that depends on its size alone. */
  public static List<Span> covering(Extent extent) {
    int step = Math.max(1, PIXELS / extent.width()) * extent.width();
    List<Span> spans = new ArrayList<>();
    for (int plane = 0; plane < extent.planes(); plane++) {
      for (long start = 0; start < extent.area(); start += step) {
        spans.add(new Span(plane, (int) start, (int) Math.min(start + step, extent.area())));
      }
    }
    return spans;
  }
}
