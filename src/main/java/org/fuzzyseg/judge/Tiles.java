package org.fuzzyseg.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.PixelSample;

/**
 * A bounded choice of squares from the slices of some stacks: all of a small image, and else an
 * even spread, with those of the highest contrast so that rare objects are seen.
 */
public final class Tiles {
  public static final int SIDE = 64;

  private static final int SPREAD = 56;
  private static final int STRIKING = 4;

  /** A square by its top left corner. It may reach beyond its stack. */
  public record Tile(int stack, int plane, int x, int y) {}

  private final List<Tile> tiles;
  private final int spread;

  private Tiles(List<Tile> tiles, int spread) {
    this.tiles = tiles;
    this.spread = spread;
  }

  /** The stacks must have a valid pixel among them. */
  public static Tiles of(List<FeatureStack> stacks, int seed) {
    record Rated(Tile tile, float contrast) {}
    List<Rated> all =
        grid(stacks).stream()
            .map(tile -> new Rated(tile, contrast(stacks.get(tile.stack), tile)))
            .filter(rated -> rated.contrast >= 0)
            .toList();
    int spread = all.size() <= SPREAD + STRIKING ? all.size() : SPREAD;
    Stream<Rated> chosen =
        Stream.concat(
            Arrays.stream(PixelSample.ranks(all.size(), spread, seed))
                .mapToObj(rank -> all.get((int) rank)),
            all.stream()
                .sorted(Comparator.comparingDouble(Rated::contrast).reversed())
                .limit(STRIKING));
    return new Tiles(chosen.map(Rated::tile).distinct().toList(), spread);
  }

  public List<Tile> list() {
    return tiles;
  }

  /** The part of a cut that stands fairly for the whole: without the squares of high contrast. */
  public FeatureStack typical(FeatureStack cut) {
    return new FeatureStack(
        new Extent(SIDE, SIDE, 1, spread),
        cut.spacing(),
        Arrays.copyOf(cut.values(), spread),
        Arrays.copyOf(cut.valid(), spread));
  }

  /** Copies the squares from these or later versions of the stacks, each as one frame. */
  public FeatureStack cut(List<FeatureStack> stacks) {
    return join(tiles.stream().map(tile -> square(stacks.get(tile.stack), tile)).toList());
  }

  /** Squares as the frames of one stack. */
  public static FeatureStack join(List<FeatureStack> squares) {
    return new FeatureStack(
        new Extent(SIDE, SIDE, 1, squares.size()),
        squares.get(0).spacing(),
        squares.stream().map(square -> square.values()[0]).toArray(float[][][]::new),
        squares.stream().map(square -> square.valid()[0]).toArray(byte[][]::new));
  }

  /** A copy of one square, in which what lies beyond the stack is not valid. */
  public static FeatureStack square(FeatureStack stack, Tile tile) {
    return crop(
        stack,
        tile,
        new Extent(width(stack.extent(), tile), height(stack.extent(), tile), 1, 1),
        new Extent(SIDE, SIDE, 1, 1));
  }

  /** A copy of the part of a plane that has this corner and size. */
  public static FeatureStack crop(FeatureStack stack, Tile corner, Extent size) {
    return crop(stack, corner, size, size);
  }

  private static FeatureStack crop(FeatureStack stack, Tile corner, Extent size, Extent padded) {
    float[][] values = new float[stack.features()][padded.area()];
    byte[] flags = new byte[padded.area()];
    byte[] own = stack.valid()[corner.plane];
    for (int row = 0; row < size.height(); row++) {
      int from = start(stack.extent(), corner, row);
      int to = row * padded.width();
      for (int f = 0; f < stack.features(); f++) {
        System.arraycopy(stack.values()[corner.plane][f], from, values[f], to, size.width());
      }
      if (own == null) {
        Arrays.fill(flags, to, to + size.width(), (byte) 1);
      } else {
        System.arraycopy(own, from, flags, to, size.width());
      }
    }
    return new FeatureStack(
        padded,
        stack.spacing(),
        new float[][][] {values},
        new byte[][] {isFull(flags) ? null : flags});
  }

  /** Copies the squares from the label planes of a single stack, which has this extent. */
  public byte[][] cut(byte[][] planes, Extent extent) {
    byte[][] labels = new byte[tiles.size()][SIDE * SIDE];
    for (int t = 0; t < tiles.size(); t++) {
      Tile tile = tiles.get(t);
      for (int row = 0; row < height(extent, tile); row++) {
        System.arraycopy(
            planes[tile.plane],
            start(extent, tile, row),
            labels[t],
            row * SIDE,
            width(extent, tile));
      }
    }
    return labels;
  }

  private static List<Tile> grid(List<FeatureStack> stacks) {
    List<Tile> grid = new ArrayList<>();
    for (int s = 0; s < stacks.size(); s++) {
      Extent extent = stacks.get(s).extent();
      for (int plane = 0; plane < extent.planes(); plane++) {
        for (int y = 0; y < extent.height(); y += SIDE) {
          for (int x = 0; x < extent.width(); x += SIDE) {
            grid.add(new Tile(s, plane, x, y));
          }
        }
      }
    }
    return grid;
  }

  /** The widest range of a feature; negative if no pixel is valid. */
  private static float contrast(FeatureStack stack, Tile tile) {
    float widest = -1;
    byte[] flags = stack.valid()[tile.plane];
    int width = width(stack.extent(), tile);
    for (float[] values : stack.values()[tile.plane]) {
      float lowest = Float.POSITIVE_INFINITY;
      float highest = Float.NEGATIVE_INFINITY;
      for (int row = 0; row < height(stack.extent(), tile); row++) {
        int start = start(stack.extent(), tile, row);
        for (int i = start; i < start + width; i++) {
          if (flags == null || flags[i] != 0) {
            lowest = values[i] < lowest ? values[i] : lowest;
            highest = values[i] > highest ? values[i] : highest;
          }
        }
      }
      widest = Math.max(widest, highest - lowest);
    }
    return widest;
  }

  private static boolean isFull(byte[] flags) {
    for (byte flag : flags) {
      if (flag == 0) {
        return false;
      }
    }
    return true;
  }

  private static int width(Extent extent, Tile tile) {
    return Math.min(SIDE, extent.width() - tile.x);
  }

  private static int height(Extent extent, Tile tile) {
    return Math.min(SIDE, extent.height() - tile.y);
  }

  private static int start(Extent extent, Tile tile, int row) {
    return (tile.y + row) * extent.width() + tile.x;
  }
}
