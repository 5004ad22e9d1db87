package org.fuzzyseg.method.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyseg.testing.Equations.gap;
import static org.fuzzyseg.testing.Equations.like;
import static org.fuzzyseg.testing.Equations.matrix;
import static org.fuzzyseg.testing.Equations.means;
import static org.fuzzyseg.testing.Equations.normalised;
import static org.fuzzyseg.testing.Equations.square;
import static org.fuzzyseg.testing.Equations.squaredDistances;
import static org.fuzzyseg.testing.Equations.sum;
import static org.fuzzyseg.testing.Equations.vector;
import static org.fuzzyseg.testing.Equations.winner;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.method.classical.KMeans;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.testing.Blobs;
import org.fuzzyseg.testing.Equations;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.MethodContract;
import org.junit.jupiter.api.Test;

/** The competitive methods against the equations of Wang and Lai. */
class CompetitiveLearningTest {
  private static final Samples SAMPLES =
      Nodes.distinct(new Blobs(4).round(60, 0, 0, 1).round(30, 4, 0, 1).samples());
  private static final double[][] X = SAMPLES.points();
  private static final int N = X.length;

  /** Eqs. 20 to 26 on the whole kernel matrix, with the same labels and order of visits. */
  @Test
  void conscienceCountsTheWinsOfTheKernelForm() {
    double[][] d = squaredDistances(X, X);
    double[][] kernel = like(d, (i, j) -> Math.exp(-d[i][j] / 16));
    double[][] toSeeds = squaredDistances(X, Seeding.deterministic(SAMPLES, 2));
    double[][] members = matrix(N, 2, (i, k) -> toSeeds[i][k] < toSeeds[i][1 - k] ? 1 : 0);
    double[][] products = means(kernel, 2, (i, k) -> members[i][k]);
    double[] norms =
        vector(
            2,
            k -> means(matrix(N, 1, (i, f) -> products[k][i]), 2, (i, c) -> members[i][c])[k][0]);
    double[] wins = vector(2, k -> 1 + sum(N, i -> members[i][k]));
    SplittableRandom random = Problem.of(KMeans.METHOD, SAMPLES, 2, Options.NONE).random(0);
    for (int epoch = 1; epoch <= 4; epoch++) {
      double eta = 1.0 / epoch;
      for (int i : Competitors.shuffled(N, random)) {
        int k = winner(vector(2, c -> -wins[c] * (1 + norms[c] - 2 * products[c][i])));
        norms[k] = square(1 - eta) * norms[k] + square(eta) + 2 * eta * (1 - eta) * products[k][i];
        products[k] = vector(N, j -> (1 - eta) * products[k][j] + eta * kernel[i][j]);
        wins[k]++;
      }
    }
    assertThat(
            Fitted.after(1, "coll", SAMPLES, 2, "kernel-width=4 epochs=4").finding("class_weight"))
        .containsExactly(normalised(wins), within(1e-12));
  }

  @Test
  void theFinishingStepsNeverRaiseTheObjective() {
    MethodContract.of(Catalogue.find("coll")).neverRaisesItsObjective(SAMPLES, 3);
  }

  @Test
  void innerProductsGiveTheSamePrototypes() {
    Samples far = Samples.of(like(X, (i, f) -> X[i][f] + 1e6));
    assertThat(
            gap(
                Fitted.of("fgmpcl", far, 2, "").parameter("exemplars"),
                Fitted.of("gmpcl", far, 2, "").parameter("exemplars")))
        .isLessThan(1e-6);
  }

  @Test
  void learningMovesThePrototypesButKeepsTheirClasses() {
    Fitted early = Fitted.of("gmpcl", SAMPLES, 2, "iterations=1");
    Fitted late = Fitted.of("gmpcl", SAMPLES, 2, "");
    assertThat(late.parameter("exemplar-classes"))
        .isDeepEqualTo(early.parameter("exemplar-classes"));
    assertThat(late.objective()).isLessThan(early.objective());
  }

  @Test
  void aSampleOfTwiceTheMassMovesItsWinnerTwice() {
    Competitors one = new Competitors.InPlace(new double[][] {{8}}, new double[][] {{0}});
    assertThat(one.epoch(new double[] {2}, 0.5, new SplittableRandom(1), sample -> 0))
        .isEqualTo(6 * 6);
  }

  /** With one neighbour, 0 and 1 choose each other, as do 10 and 12; 3 is chosen by nobody. */
  @Test
  void theWholeCoreFallsIntoThePartsOfTheMutualGraph() {
    Nodes nodes = new Nodes(Samples.of(new double[][] {{0}, {1}, {3}, {10}, {12}}));
    List<Cores> sweep = MultiPrototypeLearning.sweep(nodes, 1, DoubleStream.of(1, 0.7, 0.3));
    assertThat(sweep.get(0).members())
        .containsExactly(new int[] {0, 1}, new int[] {3, 4}, new int[] {2});
    assertThat(sweep.get(1).members()).containsExactly(new int[] {0, 1}, new int[] {3, 4});
    assertThat(sweep.get(2).members()).containsExactly(new int[] {0, 1});
  }

  /** Eq. 3, with the full kernel matrix: no class is handicapped once the epochs are over. */
  @Test
  void conscienceLearningEndsAtTheDistortionOfKernelKMeans() {
    Samples unequal = new Blobs(1).round(30, 0, 0, 0.5).round(10, 5, 0, 0.5).samples();
    Fitted fitted = Fitted.of("coll", unequal, 2, "kernel-width=3");
    int[] labels = fitted.labels();
    int n = labels.length;
    double[][] kernel =
        Equations.matrix(
            n,
            n,
            (i, j) ->
                labels[i] == labels[j]
                    ? Math.exp(-Samples.squaredDistance(unequal.point(i), unequal.point(j)) / 9)
                    : 0);
    double distortion =
        Equations.sum(
            n,
            i ->
                1
                    - Equations.sum(n, j -> kernel[i][j])
                        / Equations.sum(n, j -> labels[j] == labels[i] ? 1 : 0));
    double[][] costs = Equations.bySample(fitted.model().costsOf(unequal));

    assertThat(fitted.objective()).isCloseTo(distortion, within(0.01));
    assertThat(Equations.sum(n, i -> costs[i][labels[i]])).isCloseTo(distortion, within(0.01));
  }

  @Test
  void aPartWithUnderAHundredthOfTheMassIsNoCore() {
    Nodes nodes =
        new Nodes(new Samples(new double[][] {{0}, {1}, {2}}, new double[] {295, 700, 5}));
    assertThat(Cores.of(1, nodes, new Components(3), node -> true).shares())
        .containsExactly(new double[] {0.7, 0.295}, within(1e-12));
  }
}
