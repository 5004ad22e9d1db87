package org.fuzzyseg.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyseg.measure.Overlaps.Pair;

/** How well numbered objects match the true ones. In both, 0 is no object. */
public final class ObjectAgreement {
  private static final int HALF = 50;

  private final Overlaps overlaps;
  private final List<Pair> meetings;
  private final Map<Integer, Long> foundSizes = new HashMap<>();
  private final Map<Integer, Long> trueSizes = new HashMap<>();

  public ObjectAgreement(Overlaps overlaps) {
    this.overlaps = overlaps;
    for (Pair pair : overlaps.pairs()) {
      foundSizes.merge(pair.found(), overlaps.count(pair), Long::sum);
      trueSizes.merge(pair.truth(), overlaps.count(pair), Long::sum);
    }
    foundSizes.remove(0);
    trueSizes.remove(0);
    meetings =
        overlaps.pairs().stream().filter(pair -> pair.found() != 0 && pair.truth() != 0).toList();
  }

  public int foundObjects() {
    return foundSizes.size();
  }

  public int trueObjects() {
    return trueSizes.size();
  }

  /** The pairs with an intersection over union above 0.5; no object can be in two of them. */
  public long matches() {
    return matchesAbove(HALF);
  }

  /** The harmonic mean of precision and recall; 1 if neither image has an object. */
  public double f1() {
    return f1Above(HALF);
  }

  /** The mean F1 at the ten thresholds from 0.5 to 0.95. */
  public double meanF1() {
    return IntStream.range(0, 10).mapToDouble(step -> f1Above(HALF + 5 * step)).sum() / 10;
  }

  /** The true objects that hold the greater part of two found ones or more. */
  public long splits() {
    return holdersOfSeveral(Pair::truth, pair -> foundSizes.get(pair.found()));
  }

  /** The found objects that hold the greater part of two true ones or more. */
  public long merges() {
    return holdersOfSeveral(Pair::found, pair -> trueSizes.get(pair.truth()));
  }

  private double f1Above(int percent) {
    int objects = foundObjects() + trueObjects();
    return objects == 0 ? 1 : 2.0 * matchesAbove(percent) / objects;
  }

  private long matchesAbove(int percent) {
    return meetings.stream()
        .filter(
            pair -> {
              long shared = overlaps.count(pair);
              long union = foundSizes.get(pair.found()) + trueSizes.get(pair.truth()) - shared;
              return 100 * shared > percent * union;
            })
        .count();
  }

  private long holdersOfSeveral(Function<Pair, Integer> holder, Function<Pair, Long> heldSize) {
    return meetings.stream()
        .filter(pair -> 2 * overlaps.count(pair) > heldSize.apply(pair))
        .collect(Collectors.groupingBy(holder, Collectors.counting()))
        .values()
        .stream()
        .filter(held -> held > 1)
        .count();
  }
}
