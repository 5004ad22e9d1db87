package org.fuzzyseg.spatial;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fuzzyseg.image.Extent;

/**
 * Finds how few sweeps clear the noise that all would. Further ones only nudge the borders, and as
 * that favours whichever class surrounds the other, they wear small objects down.
 */
public final class SweepCount {
  private static final int[] CANDIDATES = {1, 2, 3, 4, 6, 10};

  /** The share of its pixels that any class may gain or lose, away from its borders. */
  private static final double NEGLIGIBLE = 5e-4;

  /** The labels of one stack, by plane and pixel. */
  record Labels(Extent extent, byte[][] planes) {
    /** Whether a pixel shares a face with one of this label. */
    boolean touches(int plane, int pixel, byte label) {
      int width = extent.width();
      int x = pixel % width;
      int slice = plane % extent.depth();
      byte[] own = planes[plane];
      return (x > 0 && own[pixel - 1] == label)
          || (x + 1 < width && own[pixel + 1] == label)
          || (pixel >= width && own[pixel - width] == label)
          || (pixel + width < own.length && own[pixel + width] == label)
          || (slice > 0 && planes[plane - 1][pixel] == label)
          || (slice + 1 < extent.depth() && planes[plane + 1][pixel] == label);
    }
  }

  private SweepCount() {}

  /**
   * The fewest sweeps that do as well as all; nothing if it takes over half of them.
   *
   * @param finished a refinement of some patches, which has had up to {@code all} iterations; its
   *     memberships are overwritten
   */
  public static OptionalInt fewest(Refinement finished, int all) {
    List<Labels> settled = finished.labels();
    return IntStream.of(CANDIDATES)
        .filter(sweeps -> 2 * sweeps <= all)
        .filter(sweeps -> agree(labels(finished, sweeps), settled, finished.term().classes()))
        .findFirst();
  }

  private static List<Labels> labels(Refinement refinement, int sweeps) {
    refinement.restart();
    refinement.smooth(sweeps);
    return refinement.labels();
  }

  private static boolean agree(List<Labels> early, List<Labels> settled, int classes) {
    int[] sizes = new int[classes + 1];
    int[] specks = new int[sizes.length];
    for (int stack = 0; stack < early.size(); stack++) {
      for (int plane = 0; plane < early.get(stack).planes.length; plane++) {
        tally(early.get(stack).planes[plane], settled.get(stack), plane, sizes, specks);
      }
    }
    return IntStream.range(1, sizes.length).allMatch(k -> specks[k] <= NEGLIGIBLE * sizes[k]);
  }

  private static void tally(byte[] early, Labels settled, int plane, int[] sizes, int[] specks) {
    byte[] last = settled.planes[plane];
    for (int i = 0; i < last.length; i++) {
      sizes[Byte.toUnsignedInt(last[i])]++;
      if (early[i] != last[i] && !settled.touches(plane, i, early[i])) {
        specks[Byte.toUnsignedInt(last[i])]++;
        specks[Byte.toUnsignedInt(early[i])]++;
      }
    }
  }
}
