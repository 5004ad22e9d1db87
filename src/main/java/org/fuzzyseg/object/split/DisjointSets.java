package org.fuzzyseg.object.split;

import java.util.Arrays;

/** Union-find over the numbers from 0. The least member of a set stands for it. */
public final class DisjointSets {
  private final int[] parents;

  public DisjointSets(int size) {
    parents = new int[size];
    Arrays.setAll(parents, member -> member);
  }

  public int find(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  public void join(int one, int other) {
    int first = find(one);
    int second = find(other);
    parents[Math.max(first, second)] = Math.min(first, second);
  }

  /** Numbers the sets of the chosen members. It reuses the memory, so the sets are gone after. */
  Labelled number(boolean[] chosen) {
    int count = 0;
    for (int member = 0; member < parents.length; member++) {
      if (!chosen[member]) {
        parents[member] = 0;
      } else {
        // A parent is less than its child, and so holds its set's number already.
        parents[member] = parents[member] == member ? ++count : parents[parents[member]];
      }
    }
    return new Labelled(parents, count);
  }
}
