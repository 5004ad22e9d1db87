package org.fuzzyseg.block;

import net.imglib2.RandomAccessible;
import net.imglib2.converter.AbstractConvertedRandomAccessibleInterval;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.cell.AbstractCellImg;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.util.Intervals;
import net.imglib2.view.ExtendedRandomAccessibleInterval;
import net.imglib2.view.IntervalView;
import net.imglib2.view.MixedTransformView;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;

/**
 * The pieces in which an image's pixels are fetched. It decides the order of reading, and so the
 * speed, but never the result.
 *
 * @param suitsBlocks false if reading block by block would fetch each piece many times over
 */
record Storage(int cellWidth, int cellHeight, boolean suitsBlocks) {
  private static final int WIDEST_IN_VOLUME = 256;
  private static final int WIDEST_IN_PLANE = 4096;

  /** Cells with no more layers than this hold the colours of one plane. */
  private static final int MOST_COLOURS = 4;

  static Storage of(SourceImage image) {
    Extent extent = image.extent();
    RandomAccessible<?> source = beneathViews(image.pixels());
    if (source instanceof ResidentCells) {
      return new Storage(extent.width(), extent.height(), true);
    }
    if (source instanceof AbstractCellImg<?, ?, ?, ?> cells && cells.numDimensions() > 1) {
      int[] cell = cells.getCellGrid().getCellDimensions();
      int widest = extent.depth() > 1 ? WIDEST_IN_VOLUME : WIDEST_IN_PLANE;
      boolean deep = Intervals.numElements(cell) / cell[0] / cell[1] > MOST_COLOURS;
      // Tiny cells are not worth a pass each.
      return new Storage(
          Math.max(cell[0], 64),
          Math.max(cell[1], 64),
          deep || Math.max(cell[0], cell[1]) <= widest);
    }
    return new Storage(
        extent.width(), extent.height(), source instanceof ArrayImg || source instanceof PlanarImg);
  }

  private static RandomAccessible<?> beneathViews(RandomAccessible<?> image) {
    if (image instanceof IntervalView<?> view) {
      return beneathViews(view.getSource());
    }
    if (image instanceof MixedTransformView<?> view) {
      return beneathViews(view.getSource());
    }
    if (image instanceof ExtendedRandomAccessibleInterval<?, ?> view) {
      return beneathViews(view.getSource());
    }
    if (image instanceof AbstractConvertedRandomAccessibleInterval<?, ?> view) {
      return beneathViews(view.getSource());
    }
    return image;
  }
}
