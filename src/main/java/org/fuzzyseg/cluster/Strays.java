package org.fuzzyseg.cluster;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;

/**
 * Keeps possibilistic classes apart. Each climbs to a density peak on its own, so one that has no
 * peak ends on another's. Such a class stays where fuzzy c-means put it; the others are untouched.
 */
public final class Strays {
  /** What becomes of a class without a peak of its own. */
  public enum Fate {
    HOLD,
    MERGE
  }

  public static final Option<Fate> OPTION =
      new Option<>(
          "stray-classes",
          "Classes without a peak",
          Domain.choice(Fate.class),
          "hold",
          "Hold a class with no density peak of its own at its start, or let it merge as published.");

  private Strays() {}

  /**
   * The loop from a start, with the classes held that would stray in a trial run.
   *
   * @param fuzzy the partition of fuzzy c-means, which says where each class is at home
   * @param start gives fresh prototypes at the centres of that partition
   */
  public static Alternation alternation(
      Problem problem, Partition fuzzy, Supplier<Prototypes> start, PartitionRule rule) {
    Alternation free = new Alternation(problem, start.get(), rule);
    if (problem.get(OPTION) == Fate.MERGE) {
      return free;
    }
    double[][] pulls = free.warmUp().partition().pulls();
    int[] strays =
        IntStream.range(0, pulls.length).filter(k -> homeOf(pulls[k], fuzzy) != k).toArray();
    if (strays.length > 0) {
      problem
          .job()
          .note(
              "Some classes have no density peak of their own, so they keep the centre that fuzzy c-means gave them.");
    }
    return new Alternation(problem, new Holding(start.get(), strays), rule);
  }

  /** The fuzzy class that has most of the samples which pull so. */
  private static int homeOf(double[] pulls, Partition fuzzy) {
    return Vectors.highest(
        Stream.of(fuzzy.memberships()).mapToDouble(row -> Vectors.dot(row, pulls)).toArray());
  }

  /** A prototype that nothing pulls stays where it is. */
  private record Holding(Prototypes prototypes, int[] held) implements Prototypes {
    @Override
    public void costs(double[][] costs) {
      prototypes.costs(costs);
    }

    @Override
    public void update(Partition partition) {
      double[][] pulls = partition.pulls().clone();
      for (int k : held) {
        pulls[k] = new double[partition.size()];
      }
      prototypes.update(new Partition(partition.weights(), partition.memberships(), pulls));
    }

    @Override
    public Parameters parameters(Partition partition) {
      return prototypes.parameters(partition);
    }
  }
}
