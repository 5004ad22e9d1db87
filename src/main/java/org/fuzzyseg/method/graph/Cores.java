package org.fuzzyseg.method.graph;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.numeric.Vectors;

/**
 * The dense parts that one setting of a method finds. Nodes between them belong to none.
 *
 * @param members the nodes of each part, the heaviest part first
 * @param shares each part's share of the mass of all nodes
 */
record Cores(double setting, List<int[]> members, double[] shares) {
  /** A part with less of the mass is a few stray points. */
  private static final double LEAST_SHARE = 0.01;

  /** Makes a count that accounts for all nodes outvote one that often accounts for most. */
  private static final double COVERAGE_POWER = 8;

  /** The components among the nodes that are inside, of which there must be one at least. */
  static Cores of(double setting, Nodes nodes, Components components, IntPredicate inside) {
    ToDoubleFunction<int[]> share =
        part -> IntStream.of(part).mapToDouble(nodes::mass).sum() / nodes.size();
    List<int[]> parts =
        IntStream.range(0, nodes.size())
            .filter(inside)
            .boxed()
            .collect(
                Collectors.groupingBy(components::root, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(part -> part.stream().mapToInt(node -> node).toArray())
            .sorted(Comparator.comparingDouble(share).reversed())
            .toList();
    long large = parts.stream().filter(part -> share.applyAsDouble(part) >= LEAST_SHARE).count();
    List<int[]> kept = parts.subList(0, (int) Math.max(1, large));
    return new Cores(setting, kept, kept.stream().mapToDouble(share).toArray());
  }

  /**
   * Picks among the results of several settings the one whose parts, as many as are wanted, are the
   * most substantial; failing that, the one with the most parts.
   *
   * @param classes if unknown, the count above 1 that the settings agree on most
   */
  static Cores choose(List<Cores> sweep, int classes) {
    int wanted = classes == Problem.UNKNOWN ? steadiestCount(sweep) : classes;
    Comparator<Cores> merit =
        Comparator.<Cores>comparingInt(cores -> Math.min(cores.count(), wanted))
            .thenComparingDouble(cores -> cores.substance(wanted));
    return Collections.max(
        sweep.stream()
            .filter(cores -> classes != Problem.UNKNOWN || cores.count() == wanted)
            .toList(),
        merit);
  }

  int count() {
    return members.size();
  }

  /** The product of the largest shares: high if they leave out little, and none is a speck. */
  private double substance(int parts) {
    return Arrays.stream(shares).limit(parts).map(Math::log).sum();
  }

  private static int steadiestCount(List<Cores> sweep) {
    double[] votes = new double[sweep.stream().mapToInt(Cores::count).max().orElseThrow() + 1];
    for (Cores cores : sweep) {
      votes[cores.count()] +=
          cores.count() > 1 ? Math.pow(Vectors.sum(cores.shares), COVERAGE_POWER) : 0;
    }
    return Math.max(1, Vectors.highest(votes));
  }
}
