package org.fuzzyseg.object;

import java.util.Arrays;
import java.util.BitSet;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.basictypeaccess.array.IntArray;
import net.imglib2.img.cell.Cell;
import net.imglib2.img.cell.CellGrid;
import net.imglib2.img.cell.LazyCellImg;
import net.imglib2.type.numeric.integer.IntType;
import net.imglib2.util.Intervals;
import org.fuzzyseg.block.Boxes;
import org.fuzzyseg.image.Extent;

/** Objects numbered from 1 over all frames, in the order of their first pixels. Immutable. */
public final class ObjectImage {
  private static final int CELL_WIDTH = 256;

  private final RunRows rows;
  private final int count;
  private final BitSet onEdge;
  private final Extent extent;

  ObjectImage(RunRows rows, int count, BitSet onEdge, Extent extent) {
    this.rows = rows;
    this.count = count;
    this.onEdge = onEdge;
    this.extent = extent;
  }

  public int count() {
    return count;
  }

  public Extent extent() {
    return extent;
  }

  /** The numbers in a box with the axes XYZT, of which X runs fastest. */
  public int[] read(Interval box) {
    if (box.numDimensions() != 4 || !Intervals.contains(Boxes.of(extent), box)) {
      throw new IndexOutOfBoundsException(
          "The box " + Intervals.toString(box) + " is not within the XYZT of " + extent + ".");
    }
    int[] numbers = new int[Math.toIntExact(Intervals.numElements(box))];
    Pane pane = new Pane(0, box, box);
    for (int frame = (int) box.min(3); frame <= box.max(3); frame++) {
      int before = (int) ((frame - box.min(3)) * pane.size().pixels());
      rows.forEachRun(
          box,
          frame,
          (number, start, end, y, z) -> {
            int first = before + pane.indexOf(start, y, z);
            Arrays.fill(numbers, first, first + end - start, number);
          });
    }
    return numbers;
  }

  /** The axes are X and Y, then Z and T where above 1. What is written to it is not kept. */
  public RandomAccessibleInterval<IntType> pixels() {
    long[] dimensions = extent.dimensions();
    int[] cell = new int[dimensions.length];
    Arrays.fill(cell, 1);
    cell[0] = CELL_WIDTH;
    CellGrid grid = new CellGrid(dimensions, cell);
    return new LazyCellImg<>(grid, new IntType(), index -> cell(grid, index));
  }

  RunRows rows() {
    return rows;
  }

  boolean touchesEdge(int object) {
    return onEdge.get(object);
  }

  private Cell<IntArray> cell(CellGrid grid, long index) {
    long[] corner = new long[grid.numDimensions()];
    int[] size = new int[corner.length];
    grid.getCellDimensions(index, corner, size);
    long z = extent.depth() > 1 ? corner[2] : 0;
    int frame = extent.frames() > 1 ? (int) corner[corner.length - 1] : 0;
    Interval box = FinalInterval.createMinSize(corner[0], corner[1], z, frame, size[0], 1, 1, 1);
    return new Cell<>(size, corner, new IntArray(read(box)));
  }
}
