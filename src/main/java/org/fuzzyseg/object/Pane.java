package org.fuzzyseg.object;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.spatial.PixelReader;
import org.fuzzyseg.spatial.Span;

/**
 * A window on one frame, with the axes XYZ. The cores of an image's panes tile it.
 *
 * @param core the pixels about which this pane decides
 * @param view those that it reads: the core, and a margin
 */
record Pane(int frame, Interval core, Interval view) {
  private static final int AXES = 3;

  /**
   * Covers an image in the order of reading.
   *
   * @param pixels the most in one view
   * @param margins those wanted along each axis; none gets more than a quarter of its view
   */
  static List<Pane> covering(Extent extent, int pixels, int... margins) {
    int[] sizes = {extent.width(), extent.height(), extent.depth()};
    int[] sides = sides(sizes, pixels);
    long[] granted = new long[AXES];
    int[] counts = new int[AXES];
    for (int axis = 0; axis < AXES; axis++) {
      boolean whole = sides[axis] == sizes[axis];
      granted[axis] = whole ? 0 : Math.min(margins[axis], sides[axis] / 4);
      counts[axis] = (int) Math.ceil(sizes[axis] / (sides[axis] - 2.0 * granted[axis]));
    }
    Interval all = new FinalInterval(sizes[0], sizes[1], sizes[2]);
    int perFrame = counts[0] * counts[1] * counts[2];
    List<Pane> panes = new ArrayList<>();
    for (int index = 0; index < perFrame * extent.frames(); index++) {
      long[] min = new long[AXES];
      long[] max = new long[AXES];
      for (int axis = 0, rest = index; axis < AXES; rest /= counts[axis], axis++) {
        long place = rest % counts[axis];
        min[axis] = place * sizes[axis] / counts[axis];
        max[axis] = (place + 1) * sizes[axis] / counts[axis] - 1;
      }
      Interval core = new FinalInterval(min, max);
      panes.add(
          new Pane(
              index / perFrame, core, Intervals.intersect(Intervals.expand(core, granted), all)));
    }
    return panes;
  }

  /** The sides of a box of so many pixels, as near to a cube as the image allows. */
  private static int[] sides(int[] sizes, int pixels) {
    List<Integer> shortestFirst =
        IntStream.range(0, AXES).boxed().sorted(Comparator.comparingInt(a -> sizes[a])).toList();
    int[] sides = new int[AXES];
    double left = pixels;
    for (int rank = 0; rank < AXES; rank++) {
      int axis = shortestFirst.get(rank);
      sides[axis] = (int) Math.min(sizes[axis], StrictMath.pow(left, 1.0 / (AXES - rank)));
      left /= sides[axis];
    }
    return sides;
  }

  Extent size() {
    return new Extent((int) view.dimension(0), (int) view.dimension(1), (int) view.dimension(2), 1);
  }

  /** One channel of the view, along X, then Y, then Z. */
  float[] read(SourceImage image, int channel) {
    Extent size = size();
    Place corner = new Place((int) view.min(0), (int) view.min(1), (int) view.min(2), frame);
    PixelReader reader = new PixelReader(image.crop(corner, size));
    float[] values = new float[(int) size.pixels()];
    List<Span> spans = Span.covering(size);
    float[] rows = new float[spans.get(0).length()];
    for (Span span : spans) {
      reader.read(channel, span, rows);
      System.arraycopy(rows, 0, values, span.plane() * size.area() + span.start(), span.length());
    }
    return values;
  }

  /** Where a pixel of the image lies in what {@link #read} gives. */
  int indexOf(long x, long y, long z) {
    long row = (z - view.min(2)) * view.dimension(1) + y - view.min(1);
    return (int) (row * view.dimension(0) + x - view.min(0));
  }
}
