package org.fuzzyseg.method.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyseg.testing.Equations.like;
import static org.fuzzyseg.testing.Equations.sum;
import static org.fuzzyseg.testing.Equations.vector;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.testing.Blobs;
import org.junit.jupiter.api.Test;

/** Affinity propagation against an exhaustive search, and against its printed messages. */
class ExemplarHierarchyTest {
  private static final int N = 7;

  @Test
  void theHierarchyIsValidAndMostlyNearTheOptimum() {
    int near = 0;
    for (int seed = 0; seed < 20; seed++) {
      double[][] s = similarities(seed, N);
      double[][] l = like(s, (i, j) -> s[i][j] / N);
      ExemplarHierarchy found = ExemplarHierarchy.of(s, l, 1000, Job.serial());

      int exemplars = mask(found.exemplars());
      int heads = mask(found.superExemplars());
      assertThat(heads & ~exemplars).as("super-exemplars are exemplars").isZero();
      double links =
          sum(found.exemplars().length, e -> l[found.exemplars()[e]][found.superExemplars()[e]]);
      assertThat(links)
          .as("each takes its best link")
          .isCloseTo(gain(l, exemplars, heads), within(1e-12));
      double optimum =
          subsets(all())
              .mapToDouble(
                  e ->
                      gain(s, all(), e)
                          + subsets(e).mapToDouble(h -> gain(l, e, h)).max().orElseThrow())
              .max()
              .orElseThrow();
      near += gain(s, all(), exemplars) + links >= 1.05 * optimum ? 1 : 0;
    }
    assertThat(near).isGreaterThanOrEqualTo(17);
  }

  @Test
  void withoutLinkageItIsPlainPropagation() {
    double[][] s = similarities(1, 40);
    assertThat(ExemplarHierarchy.of(s, new double[40][40], 500, Job.serial()).exemplars())
        .isEqualTo(Messages.representatives(s, 500, Job.serial()));
  }

  @Test
  void plainPropagationFollowsEquations38To40() {
    int n = 25;
    double[][] s = similarities(2, n);
    double[][] r = new double[n][n];
    double[][] a = new double[n][n];
    Messages messages = new Messages(s);
    for (int iteration = 0; iteration < 40; iteration++) {
      double[][] oldR = r;
      double[][] oldA = a;
      double[][] newR =
          like(
              s,
              (i, j) ->
                  0.9 * oldR[i][j]
                      + 0.1
                          * (s[i][j]
                              - IntStream.range(0, n)
                                  .filter(o -> o != j)
                                  .mapToDouble(o -> s[i][o] + oldA[i][o])
                                  .max()
                                  .orElseThrow()));
      a =
          like(
              s,
              (i, j) -> {
                double support = sum(n, o -> o == i || o == j ? 0 : Math.max(0, newR[o][j]));
                return 0.9 * oldA[i][j]
                    + 0.1 * (i == j ? support : Math.min(0, newR[j][j] + support));
              });
      r = newR;
      messages.pass(new double[n], vector(n, i -> -Float.MAX_VALUE));
    }
    for (int i = 0; i < n; i++) {
      assertThat(messages.ownBelief(i)).isCloseTo(s[i][i] + a[i][i], within(1e-12));
    }
  }

  private static double[][] similarities(int seed, int count) {
    Nodes nodes = new Nodes(new Blobs(seed).round(count, 0, 0, 1).samples());
    return Messages.similarities(
        nodes::distances,
        nodes.samples().weights(),
        nodes.medianDistance(),
        new SplittableRandom(seed));
  }

  /** What the choosers gain when the chosen take themselves, and the others their best. */
  private static double gain(double[][] s, int choosers, int chosen) {
    return members(choosers)
        .mapToDouble(
            i ->
                (chosen >> i & 1) == 1
                    ? s[i][i]
                    : members(chosen).mapToDouble(j -> s[i][j]).max().orElseThrow())
        .sum();
  }

  private static int all() {
    return (1 << N) - 1;
  }

  private static int mask(int[] members) {
    return IntStream.of(members).distinct().map(i -> 1 << i).sum();
  }

  private static IntStream members(int set) {
    return IntStream.range(0, N).filter(i -> (set >> i & 1) == 1);
  }

  private static IntStream subsets(int set) {
    return IntStream.rangeClosed(1, set).filter(subset -> (subset & ~set) == 0);
  }
}
