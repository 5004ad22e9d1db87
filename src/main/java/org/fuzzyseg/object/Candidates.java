package org.fuzzyseg.object;

import java.util.BitSet;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.fuzzyseg.image.Extent;

/**
 * Whole objects, before any is dropped.
 *
 * @param pieces by their labels in the rows
 */
record Candidates(RunRows rows, SortedMap<Integer, Piece> pieces, Extent extent) {
  /** Numbers those to keep from 1, in the order of their first pixels. It can be done once. */
  ObjectImage keep(Predicate<Piece> kept) {
    int[] numbers = new int[pieces.isEmpty() ? 0 : pieces.lastKey() + 1];
    int unnumbered = -1;
    pieces.forEach((label, piece) -> numbers[label] = kept.test(piece) ? unnumbered : 0);
    BitSet edges = new BitSet();
    int[] count = {0};
    rows.relabel(
        label -> {
          if (numbers[label] == unnumbered) {
            numbers[label] = ++count[0];
            edges.set(count[0], pieces.get(label).touchesEdge());
          }
          return numbers[label];
        });
    return new ObjectImage(rows, count[0], edges, extent);
  }
}
