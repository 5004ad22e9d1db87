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

  private Tiles(List<Tile> tiles) {
    this.tiles = tiles;
  }

  /** The stacks must have a valid pixel among them. */
  public static Tiles of(List<FeatureStack> stacks, int seed) {
    record Rated(Tile tile, float contrast) {}
    List<Rated> all =
        grid(stacks).stream()
            .map(tile -> new Rated(tile, contrast(stacks.get(tile.stack), tile)))
            .filter(rated -> rated.contrast >= 0)
            .toList();
    Stream<Rated> chosen =
        all.size() <= SPREAD + STRIKING
            ? all.stream()
            : Stream.concat(
                Arrays.stream(PixelSample.ranks(all.size(), SPREAD, seed))
                    .mapToObj(rank -> all.get((int) rank)),
                all.stream()
                    .sorted(Comparator.comparingDouble(Rated::contrast).reversed())
                    .limit(STRIKING));
    return new Tiles(chosen.map(Rated::tile).distinct().toList());
  }

  public List<Tile> list() {
    return tiles;
  }

  /** Copies the squares from these or later versions of the stacks, each as one frame. */
  public FeatureStack cut(List<FeatureStack> stacks) {
    float[][][] values = new float[tiles.size()][stacks.get(0).features()][SIDE * SIDE];
    byte[][] valid = new byte[tiles.size()][];
    for (int t = 0; t < tiles.size(); t++) {
      Tile tile = tiles.get(t);
      FeatureStack stack = stacks.get(tile.stack);
      byte[] flags = new byte[SIDE * SIDE];
      byte[] own = stack.valid()[tile.plane];
      int width = width(stack.extent(), tile);
      for (int row = 0; row < height(stack.extent(), tile); row++) {
        int start = start(stack.extent(), tile, row);
        for (int f = 0; f < stack.features(); f++) {
          System.arraycopy(stack.values()[tile.plane][f], start, values[t][f], row * SIDE, width);
        }
        if (own == null) {
          Arrays.fill(flags, row * SIDE, row * SIDE + width, (byte) 1);
        } else {
          System.arraycopy(own, start, flags, row * SIDE, width);
        }
      }
      valid[t] = isFull(flags) ? null : flags;
    }
    return new FeatureStack(
        new Extent(SIDE, SIDE, 1, tiles.size()), stacks.get(0).spacing(), values, valid);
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
