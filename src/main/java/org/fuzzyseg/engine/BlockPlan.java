package org.fuzzyseg.engine;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fuzzyseg.block.Grid;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;

/**
 * How an image is cut for labelling: not at all, or into blocks that depend on the image and the
 * model alone, so that any machine can carry on with them.
 *
 * @param halo how far beyond its own pixels a block looks, along x, y and z
 * @param isWhole whether the image is one block, with all its frames
 */
public record BlockPlan(Grid grid, int[] halo, boolean isWhole) {
  /** Leaves room in a heap of 200 MB for the reader's cache and the writers. */
  private static final long BLOCK_BYTES = 120L << 20;

  /** How far smoothing is followed. Its pull fades within a few pixels; planes can afford more. */
  private static final int VOLUME_HALO = 8;

  private static final int PLANE_HALO = 32;
  private static final int SMALLEST_SIDE = 32;
  private static final int VOLUME_CHUNK = 128;
  private static final int PLANE_CHUNK = 512;

  public static BlockPlan whole(Extent image) {
    return new BlockPlan(new Grid(image, image), new int[3], true);
  }

  /**
   * Blocks of the given side, rounded up to whole chunks; or else the largest that, with their
   * halos, fit a small heap.
   */
  public static BlockPlan of(SourceImage image, TrainedModel model, OptionalInt side) {
    Extent extent = image.extent();
    int smoothing = !model.isSmoothed() ? 0 : extent.depth() > 1 ? VOLUME_HALO : PLANE_HALO;
    int[] halo =
        Arrays.stream(model.preparation().reach(image.spacing()))
            .map(reach -> reach + smoothing)
            .toArray();
    int[] sides = new int[3];
    if (side.isPresent()) {
      Arrays.fill(sides, ((side.getAsInt() - 1) / SMALLEST_SIDE + 1) * SMALLEST_SIDE);
    } else {
      int copies = image.channels() + (image.mask().isPresent() ? 1 : 0);
      sides =
          largest(
              extent, halo, BLOCK_BYTES / (Footprint.bytesPerPixel(model) + Float.BYTES * copies));
    }
    return new BlockPlan(
        new Grid(extent, new Extent(sides[0], sides[1], sides[2], 1)), halo, false);
  }

  public int count() {
    return Math.toIntExact(grid.count());
  }

  /** The indices of all blocks. */
  public int[] all() {
    return IntStream.range(0, count()).toArray();
  }

  /** A chunk size for files, such that no two blocks share a chunk. */
  public Extent chunk() {
    int[] block = sides(grid.cell());
    int[] whole = sides(grid.image());
    int most = chunkSide(grid.image());
    Arrays.setAll(
        block,
        axis ->
            Math.min(
                most,
                block[axis] == whole[axis] ? whole[axis] : Integer.lowestOneBit(block[axis])));
    return new Extent(block[0], block[1], block[2], 1);
  }

  private static int[] largest(Extent image, int[] halo, long pixels) {
    int[] whole = sides(image);
    int step = chunkSide(image) / 2;
    int[] sides = {SMALLEST_SIDE, SMALLEST_SIDE, SMALLEST_SIDE};
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int axis = 0; axis < sides.length; axis++) {
        int[] larger = sides.clone();
        larger[axis] += Math.min(step, sides[axis]);
        if (sides[axis] < whole[axis] && paddedPixels(larger, halo, whole) <= pixels) {
          sides = larger;
          grew = true;
        }
      }
    }
    return sides;
  }

  private static int[] sides(Extent extent) {
    return new int[] {extent.width(), extent.height(), extent.depth()};
  }

  private static int chunkSide(Extent image) {
    return image.depth() > 1 ? VOLUME_CHUNK : PLANE_CHUNK;
  }

  private static long paddedPixels(int[] sides, int[] halo, int[] whole) {
    return IntStream.range(0, sides.length)
        .mapToLong(axis -> Math.min(whole[axis], sides[axis] + 2L * halo[axis]))
        .reduce(1, Math::multiplyExact);
  }
}
