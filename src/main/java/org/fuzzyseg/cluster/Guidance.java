package org.fuzzyseg.cluster;

import java.util.List;

/**
 * What the user knows about some samples.
 *
 * @param examples for each class, the indices of samples known to belong to it; empty if none
 */
public record Guidance(List<int[]> examples, List<Pair> pairs) {
  public static final Guidance NONE = new Guidance(List.of(), List.of());

  /** Two samples, by index, known to be in the same class or in different ones. */
  public record Pair(int first, int second, boolean sameClass) {}
}
