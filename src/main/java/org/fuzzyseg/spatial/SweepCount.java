package org.fuzzyseg.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.run.Job;

/**
 * Finds how few sweeps give the labels that all would. Once the centres have settled, moderate
 * noise is gone after two or three, and the others only move memberships in their last digits.
 */
public record SweepCount(List<FeatureStack> patches, DataTerm term, Smoothing smoothing, Job job) {
  private static final int[] CANDIDATES = {2, 3, 4, 6, 10};

  /** The share of its pixels that any class may gain or lose. */
  private static final double NEGLIGIBLE = 5e-4;

  /** The fewest sweeps that do as well as {@code all}; nothing if it takes over half of them. */
  public OptionalInt fewest(int all) {
    List<byte[]> settled = labels(all);
    return IntStream.of(CANDIDATES)
        .filter(sweeps -> 2 * sweeps <= all && agree(labels(sweeps), settled))
        .findFirst();
  }

  private List<byte[]> labels(int sweeps) {
    Refinement refinement = new Refinement(patches, term, smoothing, job);
    refinement.shortenTo(sweeps);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      refinement.iterate(Refinement.Centres.FIXED);
    }
    List<byte[]> planes = new ArrayList<>();
    for (int i = 0; i < patches.size(); i++) {
      planes.addAll(List.of(Winners.of(patches.get(i).extent(), refinement.memberships(i), job)));
    }
    return planes;
  }

  private boolean agree(List<byte[]> early, List<byte[]> settled) {
    int[] sizes = new int[term.classes() + 1];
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
