package org.fuzzyseg.spatial;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Finds how few sweeps give the labels that all would. Once the centres have settled, moderate
 * noise is gone after one or two, and the others only sharpen memberships that have already won.
 */
public final class SweepCount {
  private static final int[] CANDIDATES = {1, 2, 3, 4, 6, 10};

  /** The share of its pixels that any class may gain or lose. */
  private static final double NEGLIGIBLE = 5e-4;

  private SweepCount() {}

  /**
   * The fewest sweeps that do as well as all; nothing if it takes over half of them.
   *
   * @param finished a refinement of some patches, which has had up to {@code all} iterations; its
   *     memberships are overwritten
   */
  public static OptionalInt fewest(Refinement finished, int all) {
    List<byte[]> settled = finished.labels();
    return IntStream.of(CANDIDATES)
        .filter(sweeps -> 2 * sweeps <= all)
        .filter(sweeps -> agree(labels(finished, sweeps), settled, finished.term().classes()))
        .findFirst();
  }

  private static List<byte[]> labels(Refinement refinement, int sweeps) {
    refinement.restart();
    refinement.smooth(sweeps);
    return refinement.labels();
  }

  private static boolean agree(List<byte[]> early, List<byte[]> settled, int classes) {
    int[] sizes = new int[classes + 1];
    int[] changes = new int[sizes.length];
    for (int plane = 0; plane < early.size(); plane++) {
      tally(early.get(plane), settled.get(plane), sizes, changes);
    }
    return IntStream.range(1, sizes.length).allMatch(k -> changes[k] <= NEGLIGIBLE * sizes[k]);
  }

  private static void tally(byte[] early, byte[] settled, int[] sizes, int[] changes) {
    for (int i = 0; i < settled.length; i++) {
      sizes[Byte.toUnsignedInt(settled[i])]++;
      if (early[i] != settled[i]) {
        changes[Byte.toUnsignedInt(settled[i])]++;
        changes[Byte.toUnsignedInt(early[i])]++;
      }
    }
  }
}
