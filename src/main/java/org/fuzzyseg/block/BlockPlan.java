package org.fuzzyseg.block;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fuzzyseg.engine.Footprint;
import org.fuzzyseg.engine.TrainedModel;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;

/**
 * How an image is cut for labelling. It depends on the image and the model alone, never on the heap
 * or the threads, so that every machine gives the same labels.
 *
 * @param halo how far beyond its own pixels a block looks, along x, y and z
 */
public record BlockPlan(Grid grid, int[] halo) {
  /** Leaves room in a heap of 256 MB for the reader's cache and the writers. */
  private static final long BLOCK_BYTES = 120L << 20;

  /** How far smoothing is followed. Its pull fades within a few pixels; planes can afford more. */
  private static final int VOLUME_HALO = 8;

  private static final int PLANE_HALO = 32;
  private static final int SMALLEST_SIDE = 32;
  private static final int VOLUME_CHUNK = 128;
  private static final int PLANE_CHUNK = 512;

  /** The largest blocks that, with their halos, fit a small heap. */
  public static BlockPlan of(SourceImage image, TrainedModel model) {
    int copies = image.channels() + (image.mask().isPresent() ? 1 : 0);
    long pixels = BLOCK_BYTES / (Footprint.bytesPerPixel(model) + Float.BYTES * copies);
    Extent extent = image.extent();
    int[] whole = Box.sides(extent);
    int smoothing = !model.isSmoothed() ? 0 : extent.depth() > 1 ? VOLUME_HALO : PLANE_HALO;
    int[] halo =
        Arrays.stream(model.preparation().reach(image.spacing()))
            .map(reach -> reach + smoothing)
            .toArray();
    int step = chunkSide(extent) / 2;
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
    return new BlockPlan(new Grid(extent, new Extent(sides[0], sides[1], sides[2], 1)), halo);
  }

  /** The same plan with blocks of the given side, rounded up to whole chunks. */
  public BlockPlan withSide(int side) {
    int rounded = ((side - 1) / SMALLEST_SIDE + 1) * SMALLEST_SIDE;
    return new BlockPlan(new Grid(grid.image(), new Extent(rounded, rounded, rounded, 1)), halo);
  }

  public int count() {
    return Math.toIntExact(grid.count());
  }

  /** A chunk size for files, such that no two blocks share a chunk. */
  public Extent chunk() {
    return chunk(grid);
  }

  /** A chunk size that divides the cells of a grid. */
  public static Extent chunk(Grid blocks) {
    int[] block = Box.sides(blocks.cell());
    int[] whole = Box.sides(blocks.image());
    int most = chunkSide(blocks.image());
    int[] sides = new int[block.length];
    Arrays.setAll(
        sides,
        axis ->
            Math.min(
                most,
                block[axis] == whole[axis] ? whole[axis] : Integer.lowestOneBit(block[axis])));
    return new Extent(sides[0], sides[1], sides[2], 1);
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
