package org.fuzzyseg.measure;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * How well found labels agree with true ones. Labels are any integers, and the two sides need not
 * use the same ones or equally many.
 *
 * <p>Accuracy, Dice and IoU pair the classes one to one so that most items agree. The other scores
 * need no pairing. Instances are immutable.
 */
public final class Agreement {
  /**
   * The overlap of one true class with the found class that is paired with it.
   *
   * @param found empty if there were too few found classes for this one to have a partner
   */
  public record ClassScore(int truth, OptionalInt found, long size, double dice, double iou) {}

  private static final long MOST_CELLS = 1 << 24;

  private final int[] foundLabels;
  private final int[] trueLabels;

  /** Items by true class, then by found class. */
  private final long[][] counts;

  private final long[] foundSizes;
  private final long[] trueSizes;
  private final long total;

  private Agreement(Overlaps overlaps) {
    foundLabels =
        overlaps.pairs().stream().mapToInt(Overlaps.Pair::found).distinct().sorted().toArray();
    trueLabels =
        overlaps.pairs().stream().mapToInt(Overlaps.Pair::truth).distinct().sorted().toArray();
    if ((long) foundLabels.length * trueLabels.length > MOST_CELLS) {
      throw Overlaps.tooMany();
    }
    counts = new long[trueLabels.length][foundLabels.length];
    foundSizes = new long[foundLabels.length];
    trueSizes = new long[trueLabels.length];
    total = overlaps.total();
    for (Overlaps.Pair pair : overlaps.pairs()) {
      int t = Arrays.binarySearch(trueLabels, pair.truth());
      int f = Arrays.binarySearch(foundLabels, pair.found());
      counts[t][f] = overlaps.count(pair);
      trueSizes[t] += counts[t][f];
      foundSizes[f] += counts[t][f];
    }
  }

  /** Scores the items counted so far, of which there must be at least one. */
  public static Agreement of(Overlaps overlaps) {
    return new Agreement(overlaps);
  }

  /** Compares two labellings of the same items. */
  public static Agreement of(int[] found, int[] truth) {
    if (found.length != truth.length || found.length == 0) {
      throw new IllegalArgumentException(
          "Cannot compare " + found.length + " labels with " + truth.length);
    }
    Overlaps overlaps = new Overlaps();
    for (int i = 0; i < found.length; i++) {
      overlaps.add(found[i], truth[i]);
    }
    return of(overlaps);
  }

  /** The share of items that agree under the best pairing of classes, from 0 to 1. */
  public double accuracy() {
    int[] partners = Assignment.maximise(counts);
    long agreeing = 0;
    for (int t = 0; t < partners.length; t++) {
      agreeing += partners[t] == Assignment.NONE ? 0 : counts[t][partners[t]];
    }
    return (double) agreeing / total;
  }

  /** Dice and intersection over union of each true class, in the order of the true labels. */
  public List<ClassScore> classes() {
    int[] partners = Assignment.maximise(counts);
    return IntStream.range(0, partners.length).mapToObj(t -> score(t, partners[t])).toList();
  }

  private ClassScore score(int t, int f) {
    if (f == Assignment.NONE) {
      return new ClassScore(trueLabels[t], OptionalInt.empty(), trueSizes[t], 0, 0);
    }
    double shared = (double) counts[t][f];
    double sizes = (double) (trueSizes[t] + foundSizes[f]);
    return new ClassScore(
        trueLabels[t],
        OptionalInt.of(foundLabels[f]),
        trueSizes[t],
        2 * shared / sizes,
        shared / (sizes - shared));
  }

  /** Dice averaged over the true classes. */
  public double meanDice() {
    return classes().stream().mapToDouble(ClassScore::dice).average().orElseThrow();
  }

  /** The share of items that belong to the commonest true class of their found class. */
  public double purity() {
    long[] largest = new long[foundLabels.length];
    for (long[] row : counts) {
      Arrays.setAll(largest, f -> Math.max(largest[f], row[f]));
    }
    return (double) Arrays.stream(largest).sum() / total;
  }

  /** The share of pairs of items that both sides put together or both put apart (Rand 1971). */
  public double rand() {
    double disagreeing = pairs(trueSizes) + pairs(foundSizes) - 2 * sharedPairs();
    return total < 2 ? 1 : 1 - disagreeing / pairs(total);
  }

  /** The Rand index corrected for chance: 0 at random, 1 if alike (Hubert and Arabie 1985). */
  public double adjustedRand() {
    double expected = total < 2 ? 0 : pairs(trueSizes) * (pairs(foundSizes) / pairs(total));
    double greatest = (pairs(trueSizes) + pairs(foundSizes)) / 2;
    return greatest == expected ? 1 : (sharedPairs() - expected) / (greatest - expected);
  }

  /** Mutual information over the arithmetic mean of the two entropies, from 0 to 1. */
  public double nmi() {
    double entropies = entropy(trueSizes) + entropy(foundSizes);
    double joint = Arrays.stream(counts).mapToDouble(this::entropy).sum();
    return entropies == 0 ? 1 : Math.max(0, Math.min(1, 2 * (entropies - joint) / entropies));
  }

  private double sharedPairs() {
    return Arrays.stream(counts).mapToDouble(Agreement::pairs).sum();
  }

  private static double pairs(long... sizes) {
    return Arrays.stream(sizes).mapToDouble(n -> n * (n - 1.0) / 2).sum();
  }

  private double entropy(long[] sizes) {
    return Arrays.stream(sizes)
        .filter(n -> n > 0)
        .mapToDouble(n -> (double) n / total)
        .map(p -> -p * Math.log(p))
        .sum();
  }
}
