package org.fuzzyseg.object;

import java.util.Collection;
import java.util.function.Predicate;
import org.fuzzyseg.object.measurement.Ruler;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Options;

/** Decides by size and place which candidates are objects. */
final class Sieve implements Predicate<Piece> {
  /** Keeps an object whose size equals a limit but for the rounding of the calibration. */
  private static final double ROUNDING = 1e-9;

  private final Ruler ruler;
  private final Amount leastSize;
  private final double greatestSize;
  private final boolean excludesEdges;
  private final Debris debris;

  Sieve(Collection<Piece> candidates, Options options, Ruler ruler) {
    this.ruler = ruler;
    leastSize = options.get(ObjectOptions.MIN_SIZE);
    greatestSize = options.get(ObjectOptions.MAX_SIZE).orElse(() -> Double.POSITIVE_INFINITY);
    excludesEdges = options.get(ObjectOptions.EXCLUDE_EDGES);
    debris = Debris.among(candidates, ruler.dimensions());
  }

  /** The least size that was given, or else that of a clear, compact object. */
  double leastSize() {
    return leastSize.orElse(() -> Math.ceil(debris.leastPixels()) * ruler.pixelSize());
  }

  @Override
  public boolean test(Piece candidate) {
    double size = candidate.pixels() * ruler.pixelSize();
    boolean small =
        leastSize.isAuto() ? debris.includes(candidate) : size < leastSize() * (1 - ROUNDING);
    return !small
        && size <= greatestSize * (1 + ROUNDING)
        && !(excludesEdges && candidate.touchesEdge());
  }
}
