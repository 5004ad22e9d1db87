package org.fuzzyseg.method.constrained;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Guidance;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.run.FuzzySegException;

/** The must-link and cannot-link pairs of a fit, and the samples that they join. Immutable. */
final class Links {
  /** Each linked sample slows labelling, and the other examples still draw the centres. */
  private static final int LINKED_EXAMPLES = 32;

  private final List<int[]> examples;
  private final int[] samples;
  private final List<Guidance.Pair> pairs;
  private final List<List<Guidance.Pair>> partners;

  private Links(List<Guidance.Pair> bySample, List<int[]> examples) {
    this.examples = examples;
    samples =
        bySample.stream()
            .flatMapToInt(pair -> IntStream.of(pair.first(), pair.second()))
            .distinct()
            .sorted()
            .toArray();
    pairs =
        bySample.stream()
            .map(
                pair ->
                    new Guidance.Pair(
                        Arrays.binarySearch(samples, pair.first()),
                        Arrays.binarySearch(samples, pair.second()),
                        pair.sameClass()))
            .toList();
    partners = Stream.<List<Guidance.Pair>>generate(ArrayList::new).limit(samples.length).toList();
    for (Guidance.Pair pair : pairs) {
      partners.get(pair.first()).add(pair);
      partners
          .get(pair.second())
          .add(
              new Guidance.Pair(
                  /* first= */ pair.second(), /* second= */ pair.first(), pair.sameClass()));
    }
  }

  /** The user's pairs, each once, and pairs among the examples. */
  static Links of(Guidance guidance) {
    Map<List<Integer>, Integer> positions = new HashMap<>();
    List<Guidance.Pair> given = guidance.pairs();
    List<Guidance.Pair> kept = new ArrayList<>();
    for (int n = 0; n < given.size(); n++) {
      Guidance.Pair pair = given.get(n);
      boolean withItself = pair.first() == pair.second();
      if (withItself && !pair.sameClass()) {
        throw new FuzzySegException(
            "Pair "
                + (n + 1)
                + " says that a place or row differs from itself. Correct or remove it.");
      }
      Integer earlier =
          positions.putIfAbsent(Stream.of(pair.first(), pair.second()).sorted().toList(), n);
      if (earlier != null && given.get(earlier).sameClass() != pair.sameClass()) {
        throw new FuzzySegException(
            "Pairs "
                + (earlier + 1)
                + " and "
                + (n + 1)
                + " join the same two places or rows, as the same class and as different ones. Remove one.");
      }
      if (earlier == null && !withItself) {
        kept.add(pair);
      }
    }
    kept.addAll(among(guidance.examples()));
    return new Links(kept, guidance.examples());
  }

  /** The index of each linked sample among all samples. Pairs count within this array. */
  int[] samples() {
    return samples.clone();
  }

  /** The class of which a sample is an example, if any. */
  OptionalInt exampleClass(int sample) {
    return IntStream.range(0, examples.size())
        .filter(k -> Arrays.stream(examples.get(k)).anyMatch(member -> member == sample))
        .findFirst();
  }

  List<Guidance.Pair> pairs() {
    return pairs;
  }

  /**
   * How much the partners of a linked sample object to each class (S).
   *
   * @param holds how firmly each linked sample is in each class (w), indexed by sample and then
   *     class
   */
  double[] objections(int linked, double[][] holds) {
    double[] objections = new double[holds[linked].length];
    for (Guidance.Pair pair : partners.get(linked)) {
      double[] partner = holds[pair.second()];
      double all = Vectors.sum(partner);
      for (int k = 0; k < objections.length; k++) {
        objections[k] += pair.sameClass() ? all - partner[k] : partner[k];
      }
    }
    return objections;
  }

  /**
   * Groups of samples that are surely in different classes, the largest first. Must-links join the
   * samples of a group, and a cannot-link parts every two groups.
   */
  List<int[]> distinctGroups() {
    List<Set<Integer>> groups = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (int j = 0; j < samples.length; j++) {
      if (!seen.contains(j)) {
        Set<Integer> group = groupOf(j);
        seen.addAll(group);
        groups.add(group);
      }
    }
    groups.sort(Comparator.comparingInt(group -> -group.size()));
    List<Set<Integer>> distinct = new ArrayList<>();
    for (Set<Integer> group : groups) {
      if (distinct.stream().allMatch(other -> areParted(group, other))) {
        distinct.add(group);
      }
    }
    return distinct.stream()
        .map(group -> group.stream().mapToInt(j -> samples[j]).toArray())
        .toList();
  }

  private Set<Integer> groupOf(int linked) {
    Set<Integer> group = new TreeSet<>(Set.of(linked));
    Deque<Integer> open = new ArrayDeque<>(group);
    while (!open.isEmpty()) {
      for (Guidance.Pair pair : partners.get(open.pop())) {
        if (pair.sameClass() && group.add(pair.second())) {
          open.push(pair.second());
        }
      }
    }
    return group;
  }

  private boolean areParted(Set<Integer> group, Set<Integer> other) {
    return group.stream()
        .flatMap(j -> partners.get(j).stream())
        .anyMatch(pair -> !pair.sameClass() && other.contains(pair.second()));
  }

  /** Ties a few examples of each class in a chain, and parts each from one of every other class. */
  private static List<Guidance.Pair> among(List<int[]> examples) {
    List<int[]> chosen = examples.stream().map(Links::evenlySpaced).toList();
    List<Guidance.Pair> pairs = new ArrayList<>();
    for (int k = 0; k < chosen.size(); k++) {
      int[] own = chosen.get(k);
      for (int i = 1; i < own.length; i++) {
        pairs.add(new Guidance.Pair(own[i - 1], own[i], true));
      }
      for (int[] other : chosen.subList(0, k)) {
        for (int i = 0; i < Math.max(own.length, other.length); i++) {
          pairs.add(new Guidance.Pair(own[i % own.length], other[i % other.length], false));
        }
      }
    }
    return pairs;
  }

  private static int[] evenlySpaced(int[] members) {
    int count = Math.min(members.length, LINKED_EXAMPLES);
    return IntStream.range(0, count).map(i -> members[i * members.length / count]).toArray();
  }
}
