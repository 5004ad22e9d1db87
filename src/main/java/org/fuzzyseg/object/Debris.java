package org.fuzzyseg.object;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What is too small to be one of an image's objects. The more ragged or faint a candidate is beside
 * the typical object, the nearer it must come to that object's size.
 */
record Debris(double typicalPixels, double typicalFullness, double typicalSignal, int dimensions) {
  private static final double LEAST_SHARE = 0.08;
  private static final double GREATEST_SHARE = 0.4;
  private static final double SHARE_PER_RAGGEDNESS = 3;
  private static final double SHARE_PER_FAINTNESS = 0.6;

  /** An object that the edge cuts shows only a part of its size. */
  private static final double LENIENCY_ON_EDGE = 0.15;

  private static final double HEAVIEST_VOTE = 0.2;

  static Debris among(Collection<Piece> candidates, int dimensions) {
    return new Debris(
        typical(candidates, Piece::pixels),
        typical(candidates, piece -> piece.fullness(dimensions)),
        typical(candidates, Piece::meanSignal),
        dimensions);
  }

  double leastPixels() {
    return LEAST_SHARE * typicalPixels;
  }

  boolean includes(Piece candidate) {
    double ragged = Math.max(0, typicalFullness - candidate.fullness(dimensions));
    double faint = Math.max(0, typicalSignal - candidate.meanSignal());
    double share =
        Math.min(
            GREATEST_SHARE,
            LEAST_SHARE + SHARE_PER_RAGGEDNESS * ragged + SHARE_PER_FAINTNESS * faint);
    return candidate.pixels()
        < share * typicalPixels * (candidate.touchesEdge() ? LENIENCY_ON_EDGE : 1);
  }

  /** A median by pixels, so that specks count for little; nor can one large clump decide it. */
  private static double typical(Collection<Piece> candidates, ToDoubleFunction<Piece> property) {
    double heaviest = HEAVIEST_VOTE * candidates.stream().mapToDouble(Piece::pixels).sum();
    ToDoubleFunction<Piece> weight = piece -> Math.min(heaviest, piece.pixels());
    List<Piece> sorted = candidates.stream().sorted(Comparator.comparingDouble(property)).toList();
    double rest = sorted.stream().mapToDouble(weight).sum() / 2;
    for (Piece piece : sorted) {
      rest -= weight.applyAsDouble(piece);
      if (rest <= 0) {
        return property.applyAsDouble(piece);
      }
    }
    return 0;
  }
}
