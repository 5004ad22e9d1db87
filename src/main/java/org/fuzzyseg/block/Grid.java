package org.fuzzyseg.block;

import java.util.Arrays;
import net.imglib2.Interval;
import net.imglib2.util.IntervalIndexer;
import net.imglib2.util.Intervals;
import org.fuzzyseg.image.Extent;

/** An image cut into boxes of one size, smaller at its far edges. They run by x, y, z and frame. */
public record Grid(Extent image, Extent cell) {
  public Grid {
    cell = Boxes.size(Intervals.intersect(Boxes.of(cell), Boxes.of(image)));
  }

  public long count() {
    return Intervals.numElements(cells());
  }

  public Interval box(long index) {
    long[] corner = new long[4];
    IntervalIndexer.indexToPosition(index, cells(), corner);
    Interval first = Boxes.of(cell);
    Arrays.setAll(corner, axis -> corner[axis] * first.dimension(axis));
    return Intervals.intersect(Intervals.translate(first, corner), Boxes.of(image));
  }

  private long[] cells() {
    long[] cells = Boxes.of(image).dimensionsAsLongArray();
    Interval first = Boxes.of(cell);
    Arrays.setAll(cells, axis -> (cells[axis] - 1) / first.dimension(axis) + 1);
    return cells;
  }
}
