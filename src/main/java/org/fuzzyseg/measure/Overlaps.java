package org.fuzzyseg.measure;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.fuzzyseg.run.FuzzySegException;

/** Counts how often each found label meets each true one, without keeping the items. */
public final class Overlaps {
  /** Far more pairs than this are no labels, and would only fill the heap. */
  private static final int MOST_PAIRS = 1 << 20;

  /** A found label and a true one. */
  record Pair(int found, int truth) {}

  private final Map<Pair, long[]> counts = new HashMap<>();
  private final int mostPairs;
  private Pair last;
  private long[] lastCount;
  private long total;

  public Overlaps() {
    this(MOST_PAIRS);
  }

  private Overlaps(int mostPairs) {
    this.mostPairs = mostPairs;
  }

  /** For labels that number objects, of which there may be millions. */
  public static Overlaps ofObjects() {
    return new Overlaps(Integer.MAX_VALUE);
  }

  /** Counts one item. */
  public void add(int found, int truth) {
    if (last == null || last.found != found || last.truth != truth) {
      last = new Pair(found, truth);
      lastCount = counts.computeIfAbsent(last, pair -> new long[1]);
      if (counts.size() > mostPairs) {
        throw tooMany();
      }
    }
    lastCount[0]++;
    total++;
  }

  public long total() {
    return total;
  }

  Set<Pair> pairs() {
    return counts.keySet();
  }

  long count(Pair pair) {
    return counts.get(pair)[0];
  }

  static FuzzySegException tooMany() {
    return new FuzzySegException(
        "There are too many different values for these to be labels. Compare a label image with its truth.");
  }
}
