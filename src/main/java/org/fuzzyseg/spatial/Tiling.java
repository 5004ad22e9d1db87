package org.fuzzyseg.spatial;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.image.Extent;

/**
 * Divides a stack into blocks that are updated in parallel and in place.
 *
 * <p>A plane is cut into bands of rows, and a volume into slabs of slices. Short rows vectorise
 * badly, so a block lays several bands side by side as lanes: its <i>line</i> j holds row j of
 * each. The pixels above and below a line are then at the same index in the lines before and after.
 */
final class Tiling {
  /** Bands from {@code firstRow} on, in the slices from {@code firstSlice} to before the end. */
  record Block(int frame, int firstSlice, int endSlice, int firstRow, int lanes) {}

  /** A volume's sweep keeps two bands of sums, which should fit in a core's own cache. */
  private static final int VOLUME_LINE = 1024;

  private static final int SHORT_LINE = 512;
  private static final int LARGEST_PATCH = 1 << 18;

  private final Extent extent;
  private final int bandRows;
  private final int slabSlices;
  private final int lanes;

  Tiling(Extent extent, int classes) {
    this.extent = extent;
    // The edges of bands and slabs are stored twice; this keeps them under a float per pixel.
    int thickness = Math.max(32, 4 * classes);
    // A tall plane has bands to spare for the threads, and thicker ones have fewer edges.
    int mostBands = extent.depth() == 1 ? Math.max(32, extent.height() / 64) : Integer.MAX_VALUE;
    int bands = Math.max(fewestBands(extent), Math.min(mostBands, extent.height() / thickness));
    bandRows = ceilingOf(extent.height(), bands);
    slabSlices = ceilingOf(extent.depth(), Math.max(1, extent.depth() / thickness));
    int line = extent.depth() == 1 ? Model.ROW : VOLUME_LINE;
    lanes = ceilingOf(bands, ceilingOf(bands, Math.max(1, line / extent.width())));
  }

  /** A patch is cut thinly, since a short line costs it more than the extra edges do. */
  private static int fewestBands(Extent extent) {
    return extent.pixels() > LARGEST_PATCH
        ? 1
        : Math.max(1, Math.min(extent.height() / 4, SHORT_LINE / extent.width()));
  }

  List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    for (int frame = 0; frame < extent.frames(); frame++) {
      for (int slice = 0; slice < extent.depth(); slice += slabSlices) {
        for (int row = 0; row < extent.height(); row += lanes * bandRows) {
          blocks.add(
              new Block(
                  frame,
                  slice,
                  Math.min(slice + slabSlices, extent.depth()),
                  row,
                  Math.min(lanes, ceilingOf(extent.height() - row, bandRows))));
        }
      }
    }
    return blocks;
  }

  int bandRows() {
    return bandRows;
  }

  /** The length of the longest line. */
  int capacity() {
    return lanes * extent.width();
  }

  /** The row that a lane holds in a line; lines -1 and {@code bandRows} lie in the next bands. */
  int row(Block block, int lane, int line) {
    return block.firstRow + lane * bandRows + line;
  }

  /** Whether another band or slab reads this row. */
  boolean isEdge(int slice, int row) {
    return isEdge(row, bandRows, extent.height()) || isEdge(slice, slabSlices, extent.depth());
  }

  private static boolean isEdge(int position, int step, int size) {
    return (position > 0 && position % step == 0)
        || (position + 1 < size && (position + 1) % step == 0);
  }

  private static int ceilingOf(int dividend, int divisor) {
    return (dividend - 1) / divisor + 1;
  }
}
