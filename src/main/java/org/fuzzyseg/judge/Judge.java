package org.fuzzyseg.judge;

import static org.fuzzyseg.judge.Tiles.SIDE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * Tells how well an image supports a segmentation: whether the borders lie on real edges, and the
 * real edges have borders. It sees only the image and the labels, so it can compare results that
 * were reached through different transforms and features. Immutable.
 *
 * <p>A place is an edge as far as its slope stands out from the noise, from the image's usual
 * slope, and from the steepest slope near it. The last keeps a halo from passing for an edge, while
 * the outline of a dim object counts as much as that of a bright one.
 */
public final class Judge {
  /** Slopes count half at these multiples of the noise's, the mean one and the steepest near. */
  private static final float OF_NOISE = 2.5f;

  private static final float OF_OTHERS = 0.25f;

  /** A clear edge is twice as steep as one that counts half. */
  private static final float CLEAR = 0.8f;

  private static final int LABELS = 256;

  private final FeatureStack tiles;
  private final double sigma;
  private final int reach;
  private final Slopes slopes;
  private final float[][] strengths;
  private final int[][] edges;

  /**
   * Looks for the edges of some tiles.
   *
   * @param tiles from {@link Tiles#cut}, before any blur
   * @param sigma the scale to look at, in pixels: 1, unless noise hides the edges there
   */
  public Judge(FeatureStack tiles, double sigma, Job job) {
    this.tiles = tiles;
    this.sigma = sigma;
    reach = (int) Math.round(2 * sigma);
    slopes = new Slopes(tiles, sigma, job);
    float floor = square(OF_NOISE * slopes.noise()) + square(OF_OTHERS * slopes.mean());
    strengths = new float[tiles.extent().planes()][SIDE * SIDE];
    edges = new int[strengths.length][];
    job.forEach(strengths.length, t -> rate(t, slopes.squares(t), floor));
  }

  /** Rates whole label planes of one stack of channels, such as those of a finished result. */
  public static List<Support> rate(FeatureStack channels, List<byte[][]> results, Job job) {
    Tiles places = Tiles.of(List.of(channels), 0);
    Judge judge = new Judge(places.cut(List.of(channels)), 1, job);
    return results.stream()
        .map(labels -> judge.support(places.cut(labels, channels.extent())))
        .toList();
  }

  /** Rates the labels of the tiles. Label 0 is no class, and has no borders. */
  public Support support(byte[][] labels) {
    double strength = 0;
    long length = 0;
    long[] areas = new long[LABELS];
    long[] missed = new long[LABELS];
    for (int t = 0; t < labels.length; t++) {
      byte[] own = labels[t];
      for (int i = 0; i < own.length; i++) {
        areas[Byte.toUnsignedInt(own[i])]++;
        if ((i + 1) % SIDE != 0 && differ(own, i, i + 1)) {
          strength += (strengths[t][i] + strengths[t][i + 1]) / 2;
          length++;
        }
        if (i + SIDE < own.length && differ(own, i, i + SIDE)) {
          strength += (strengths[t][i] + strengths[t][i + SIDE]) / 2;
          length++;
        }
      }
      for (int edge : edges[t]) {
        if (!hasBorder(own, edge, 1) && !hasBorder(own, edge, SIDE)) {
          missed[Byte.toUnsignedInt(own[edge])]++;
        }
      }
    }
    return new Support(
        strength / Math.max(1, length),
        strength / Math.max(1, strength + inBackground(areas, missed)));
  }

  /** The edges in the largest class, which is taken for the background. */
  private static long inBackground(long[] areas, long[] edges) {
    long largest = Arrays.stream(areas, 1, LABELS).max().orElseThrow();
    return IntStream.range(1, LABELS)
        .filter(k -> areas[k] == largest)
        .mapToLong(k -> edges[k])
        .sum();
  }

  /** The deviation of the pixel noise in the quietest channel. */
  public double grain() {
    return slopes.grain();
  }

  public double sigma() {
    return sigma;
  }

  /** The squared slope at a pixel of the tiles, in no particular unit. */
  public float steepness(int tile, int pixel) {
    return slopes.squares(tile)[pixel];
  }

  private void rate(int tile, float[] squares, float floor) {
    float[] steepest = steepestNear(squares);
    float[] own = strengths[tile];
    for (int i = 0; i < own.length; i++) {
      own[i] =
          squares[i] / (squares[i] + floor + square(OF_OTHERS) * steepest[i] + Float.MIN_NORMAL);
    }
    edges[tile] =
        IntStream.range(reach * SIDE, (SIDE - reach) * SIDE)
            .filter(i -> own[i] > CLEAR && i % SIDE >= reach && i % SIDE < SIDE - reach)
            .filter(i -> tiles.isValid(tile, i) && isCrest(squares, i))
            .toArray();
  }

  /** Whether the slope peaks here, along the axis in which it curves most. */
  private static boolean isCrest(float[] squares, int i) {
    int step = squares[i - 1] + squares[i + 1] < squares[i - SIDE] + squares[i + SIDE] ? 1 : SIDE;
    return squares[i] >= squares[i - step] && squares[i] > squares[i + step];
  }

  /** For each pixel the highest value in its cell of a coarse grid and the cells round that. */
  private float[] steepestNear(float[] squares) {
    int cell = 2 * reach;
    int across = SIDE / cell + 3;
    int[] cells = IntStream.range(0, SIDE).map(x -> x / cell + 1).toArray();
    float[] highest = new float[across * across];
    for (int i = 0; i < squares.length; i++) {
      int place = cells[i / SIDE] * across + cells[i % SIDE];
      highest[place] = squares[i] > highest[place] ? squares[i] : highest[place];
    }
    for (int step : new int[] {1, across}) {
      float[] before = highest.clone();
      for (int i = step; i + step < highest.length; i++) {
        highest[i] = Math.max(before[i], Math.max(before[i - step], before[i + step]));
      }
    }
    float[] near = new float[squares.length];
    for (int i = 0; i < near.length; i++) {
      near[i] = highest[cells[i / SIDE] * across + cells[i % SIDE]];
    }
    return near;
  }

  private boolean hasBorder(byte[] labels, int pixel, int step) {
    for (int offset = -reach; offset < reach; offset++) {
      if (differ(labels, pixel + offset * step, pixel + (offset + 1) * step)) {
        return true;
      }
    }
    return false;
  }

  private static boolean differ(byte[] labels, int one, int other) {
    return labels[one] != labels[other] && labels[one] != 0 && labels[other] != 0;
  }

  private static float square(float value) {
    return value * value;
  }
}
