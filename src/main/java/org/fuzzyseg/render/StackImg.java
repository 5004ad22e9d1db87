package org.fuzzyseg.render;

import ij.ImageStack;
import ij.VirtualStack;
import java.io.File;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;
import net.imglib2.img.cell.Cell;
import net.imglib2.img.cell.CellGrid;
import net.imglib2.img.cell.LazyCellImg;
import net.imglib2.type.NativeType;
import org.fuzzyseg.block.ResidentCells;
import org.fuzzyseg.run.FuzzySegException;

/** Shows ImageJ's stacks to ImgLib2 without copying: each plane is one cell. */
final class StackImg {
  private StackImg() {}

  /**
   * Wraps a stack whose planes run in the order of the dimensions after X and Y.
   *
   * @param access wraps the pixel array of one plane
   */
  static <T extends NativeType<T>, A extends ArrayDataAccess<A>> RandomAccessibleInterval<T> of(
      ImageStack stack, long[] dimensions, T type, Function<Object, A> access) {
    int[] planeSize = new int[dimensions.length];
    Arrays.fill(planeSize, 1);
    planeSize[0] = stack.getWidth();
    planeSize[1] = stack.getHeight();
    CellGrid grid = new CellGrid(dimensions, planeSize);
    IntFunction<Cell<A>> load =
        plane -> {
          long[] corner = new long[dimensions.length];
          grid.getCellDimensions(plane, corner, new int[dimensions.length]);
          return new Cell<>(planeSize, corner, access.apply(pixels(stack, plane)));
        };
    if (stack.isVirtual()) {
      IntFunction<Cell<A>> recent = new RecentPlanes<>(stack, load);
      return new LazyCellImg<T, A>(grid, type, index -> recent.apply((int) index));
    }
    List<Cell<A>> cells = IntStream.range(0, stack.size()).mapToObj(load).toList();
    return new ResidentCells<T, A>(grid, type, index -> cells.get((int) index));
  }

  /** For a file of a sequence that has gone, ImageJ hands out a picture of an error message. */
  private static boolean isMissing(ImageStack stack, int plane) {
    return stack.getClass() == VirtualStack.class
        && stack instanceof VirtualStack files
        && files.getDirectory() != null
        && !new File(files.getDirectory(), files.getFileName(files.translate(plane + 1))).exists();
  }

  private static Object pixels(ImageStack stack, int plane) {
    Object pixels = isMissing(stack, plane) ? null : stack.getPixels(plane + 1);
    if (pixels == null || Array.getLength(pixels) != stack.getWidth() * stack.getHeight()) {
      throw new FuzzySegException(
          "Plane "
              + (plane + 1)
              + " of the stack cannot be read. Check that its file is still there.");
    }
    return pixels;
  }
}
