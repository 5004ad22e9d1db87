package org.fuzzyseg.method.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyseg.testing.Equations.fuzzy;
import static org.fuzzyseg.testing.Equations.fuzzyCMeans;
import static org.fuzzyseg.testing.Equations.gap;
import static org.fuzzyseg.testing.Equations.like;
import static org.fuzzyseg.testing.Equations.matrix;
import static org.fuzzyseg.testing.Equations.meanCosts;
import static org.fuzzyseg.testing.Equations.means;
import static org.fuzzyseg.testing.Equations.normalised;
import static org.fuzzyseg.testing.Equations.square;
import static org.fuzzyseg.testing.Equations.squaredDistances;
import static org.fuzzyseg.testing.Equations.sum;
import static org.fuzzyseg.testing.Equations.vector;
import static org.fuzzyseg.testing.Equations.winner;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.testing.Blobs;
import org.fuzzyseg.testing.Equations;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.MethodContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The robust methods against the equations of their papers, and on the data they are meant for. */
class RobustEquationsTest {
  private static final Samples SAMPLES =
      new Blobs(3).round(120, 0, 0, 0.4).round(40, 3, 0, 0.2).round(25, 1, 3, 0.1).samples();
  private static final double[][] X = SAMPLES.points();
  private static final int N = X.length;
  private static final double[][] START = Seeding.deterministic(SAMPLES, 3);

  @ParameterizedTest
  @ValueSource(
      strings = {"pfcm", "renyi-fcm", "kernel-renyi-fcm", "sparse-fcm", "robust-sparse-fcm"})
  void theObjectiveNeverRises(String id) {
    MethodContract.of(Catalogue.find(id)).neverRaisesItsObjective(MethodContract.mixture(0.7), 4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rfcm",
        "si-rfcm",
        "pfcm",
        "noise-fcm",
        "renyi-fcm",
        "kernel-renyi-fcm",
        "sparse-fcm",
        "robust-sparse-fcm"
      })
  void shiftingTurningAndScalingChangeNoMembership(String id) {
    Samples moved =
        Samples.of(
            like(
                X,
                (i, f) -> f == 0 ? 500 + 80 * X[i][0] - 6 * X[i][1] : 6 * X[i][0] + 80 * X[i][1]));
    assertThat(
            gap(
                Fitted.after(20, id, moved, 3, "").memberships(),
                Fitted.after(20, id, SAMPLES, 3, "").memberships()))
        .isLessThan(1e-3);
  }

  @Test
  void theSizeInsensitiveStageFollowsAskari() {
    Fitted fitted = Fitted.after(100, "si-rfcm", SAMPLES, 3, "");
    assertThat(gap(fitted.centres(), sizeInsensitiveCentres())).isLessThan(1e-9);
    int[] labels = fitted.labels();
    assertThat(fitted.finding("class_weight"))
        .containsExactly(vector(3, k -> sum(N, i -> labels[i] == k ? 1 : 0) / N), within(1e-12));
  }

  @Test
  void theNoiseResistantStageFollowsAskari() {
    double[][] centres = sizeInsensitiveCentres();
    for (int iteration = 0; iteration < 4; iteration++) {
      double[][] inside = windows(centres);
      double[][] u = fuzzy(like(inside, (i, k) -> 1 - inside[i][k]), 2);
      centres = means(X, 3, (i, k) -> square(u[i][k]) * inside[i][k]);
    }
    Fitted fitted = Fitted.after(4, "rfcm", SAMPLES, 3, "narrowness=3");
    assertThat(gap(fitted.centres(), centres)).isLessThan(1e-4);
    assertThat(gap(fitted.map("typicality"), windows(centres))).isLessThan(1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rfcm", "si-rfcm", "renyi-fcm", "kernel-renyi-fcm"})
  void aSmallClassKeepsItsCentreBesideALargeOne(String id) {
    Blobs blobs = new Blobs(1).round(1000, 1, 1, 1.5).round(30, 8, 1, 1);
    double[][] plain = fuzzyCMeans(blobs.points(), new double[][] {{1, 1}, {8, 1}}, 2);
    assertThat(plain[1][0]).as("fuzzy c-means, even from the true means").isLessThan(4);
    assertThat(Fitted.of(id, blobs.samples(), 2, "").against(blobs.truth()).accuracy())
        .isGreaterThan(0.95);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rfcm", "noise-fcm", "robust-sparse-fcm"})
  void scatteredOutliersDoNotMoveTheCentres(String id) {
    Blobs blobs = new Blobs(1).round(300, 0, 0, 0.3).round(200, 6, 0, 0.3).round(40, 3, 9, 9);
    double[][] centres = Fitted.of(id, blobs.samples(), 2, "").centres();
    Arrays.sort(centres, Arrays::compare);
    double[][] means = {{0, 0}, {6, 0}};
    assertThat(gap(fuzzyCMeans(blobs.points(), means, 2), means)).isGreaterThan(0.3);
    assertThat(gap(centres, means)).isLessThan(0.15);
  }

  @Test
  void possibilisticFuzzyCMeansFollowsPal() {
    double[][] centres = fuzzyCMeans(X, START, 2);
    double[] gamma = meanCosts(squaredDistances(X, centres), 2);
    UnaryOperator<double[][]> typicality =
        d -> like(d, (i, k) -> 1 / (1 + Math.sqrt(4 * d[i][k] / gamma[k])));
    for (int iteration = 0; iteration < 5; iteration++) {
      double[][] u = fuzzy(squaredDistances(X, centres), 2);
      double[][] t = typicality.apply(squaredDistances(X, centres));
      centres = means(X, 3, (i, k) -> 0.5 * square(u[i][k]) + 4 * Math.pow(t[i][k], 3));
    }
    Fitted fitted =
        Fitted.after(
            5,
            "pfcm",
            SAMPLES,
            3,
            "membership-weight=0.5 typicality-weight=4 typicality-fuzziness=3");
    assertThat(gap(fitted.centres(), centres)).isLessThan(1e-4);
    double[][] d = squaredDistances(X, centres);
    double[][] u = fuzzy(d, 2);
    double[][] t = typicality.apply(d);
    assertThat(gap(fitted.map("typicality"), t)).isLessThan(1e-3);
    assertThat(fitted.objective())
        .isCloseTo(
            sum(
                N,
                i ->
                    sum(
                        3,
                        k ->
                            (0.5 * square(u[i][k]) + 4 * Math.pow(t[i][k], 3)) * d[i][k]
                                + gamma[k] * Math.pow(1 - t[i][k], 3))),
            within(0.01));
  }

  @Test
  void withoutMembershipsItIsPossibilisticCMeans() {
    assertThat(
            gap(
                Fitted.after(9, "pfcm", SAMPLES, 3, "membership-weight=0").centres(),
                Fitted.after(9, "pcm", SAMPLES, 3, "fuzziness=2").centres()))
        .isLessThan(1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "pfcm, typicality-weight=1e-6",
    "noise-fcm, noise-scale=1e6",
    "sparse-fcm, nearest-classes=3"
  })
  void inTheLimitItIsFuzzyCMeans(String id, String option) {
    assertThat(gap(Fitted.after(150, id, SAMPLES, 3, option).centres(), fuzzyCMeans(X, START, 2)))
        .isLessThan(1e-4);
  }

  @Test
  void theNoiseClassFollowsDave() {
    double[][] centres = START;
    for (int iteration = 0; iteration < 5; iteration++) {
      double[][] u = withNoiseClass(centres);
      centres = means(X, 3, (i, k) -> square(u[i][k]));
    }
    Fitted fitted = Fitted.after(5, "noise-fcm", SAMPLES, 3, "");
    double[][] u = withNoiseClass(centres);
    assertThat(gap(fitted.centres(), centres)).isLessThan(1e-12);
    assertThat(gap(fitted.map("noise"), matrix(N, 1, (i, k) -> u[i][3]))).isLessThan(1e-5);
  }

  /** Eqs. 7 and 29 to 32; a width of 0 stands for plain distances. */
  @ParameterizedTest
  @CsvSource({"renyi-fcm, 0", "kernel-renyi-fcm, 3"})
  void renyiFollowsBonilla(String id, double width) {
    double m = 1.6;
    double zeta = 0.05 * N;
    double[][] centres = START;
    double[] phi = vector(3, k -> 1.0 / 3);
    double delta = 0;
    for (int iteration = 0; iteration < 300; iteration++) {
      double[][] d = renyiDistances(centres, width);
      double[][] u = renyiMemberships(d, phi, delta, m);
      double first = zeta / ((m - 1) * renyiSum(u, phi, m));
      phi =
          normalised(
              vector(
                  3, k -> Math.pow(sum(N, i -> Math.pow(u[i][k], m) * (d[i][k] + first)), 1 / m)));
      delta = zeta / ((m - 1) * renyiSum(u, phi, m));
      centres = means(X, 3, (i, k) -> Math.pow(u[i][k], m) * (width > 0 ? 1 - d[i][k] / 2 : 1));
    }

    Fitted fitted =
        Fitted.after(
            300,
            id,
            SAMPLES,
            3,
            "fuzziness=1.6 divergence-weight=0.05" + (width > 0 ? " kernel-width=3" : ""));

    double[] sizes = phi;
    double[][] d = renyiDistances(centres, width);
    double[][] u = renyiMemberships(d, sizes, delta, m);
    assertThat(gap(fitted.memberships(), u)).isLessThan(1e-4);
    assertThat(fitted.finding("class_weight")).containsExactly(sizes, within(1e-8));
    double data =
        sum(N, i -> sum(3, k -> Math.pow(sizes[k], 1 - m) * Math.pow(u[i][k], m) * d[i][k]));
    assertThat(fitted.objective())
        .isCloseTo(data + zeta / (m - 1) * Math.log(renyiSum(u, sizes, m) / N), within(1e-7));
  }

  @Test
  void aHugeDivergenceWeightGivesEverySampleTheClassSizes() {
    Fitted fitted = Fitted.of("renyi-fcm", SAMPLES, 3, "divergence-weight=1e6");
    assertThat(gap(fitted.memberships(), matrix(N, 3, (i, k) -> fitted.finding("class_weight")[k])))
        .isLessThan(1e-4);
  }

  @Test
  void aWideKernelGivesPlainRenyi() {
    Fitted kernel =
        Fitted.after(
            20, "kernel-renyi-fcm", SAMPLES, 3, "kernel-width=1000 divergence-weight=2e-7");
    assertThat(
            gap(
                kernel.memberships(),
                Fitted.after(20, "renyi-fcm", SAMPLES, 3, "divergence-weight=0.1").memberships()))
        .isLessThan(1e-4);
  }

  /** Eqs. 14 to 20: at the end each centre is the mean under the corrected weights. */
  @ParameterizedTest
  @CsvSource({"sparse-fcm, 1", "robust-sparse-fcm, 0.5"})
  void sparseMembershipsAndCentresFollowXu(String id, double power) {
    Fitted fitted = Fitted.after(400, id, SAMPLES, 3, "fuzziness=1.8");
    double[][] squared = squaredDistances(X, fitted.centres());
    double[][] h = like(squared, (i, k) -> Math.pow(squared[i][k], power));
    double[][] u =
        fuzzy(like(h, (i, k) -> k == winner(h[i]) ? Double.POSITIVE_INFINITY : h[i][k]), 1.8);

    double[][] memberships = fitted.memberships();
    assertThat(gap(memberships, u)).isLessThan(1e-4);
    assertThat(Arrays.asList(memberships)).allSatisfy(row -> assertThat(row).containsOnlyOnce(0.0));
    assertThat(
            gap(
                fitted.centres(),
                means(X, 3, (i, k) -> Math.pow(u[i][k], 1.8) * h[i][k] / squared[i][k])))
        .isLessThan(1e-6);
    assertThat(fitted.objective())
        .isCloseTo(sum(N, i -> sum(3, k -> Math.pow(u[i][k], 1.8) * h[i][k])), within(1e-8));
  }

  @Test
  void oneClassForEachSampleIsKmeans() {
    assertThat(
            gap(
                Fitted.after(6, "sparse-fcm", SAMPLES, 3, "nearest-classes=1").centres(),
                Fitted.after(6, "k-means", SAMPLES, 3, "").centres()))
        .isLessThan(1e-12);
  }

  @Test
  void aCentreLeavesTheSampleItStartsOnForTheGeometricMedian() {
    Samples triangle = Samples.of(new double[][] {{-1, 0}, {1, 0}, {0, 3}});
    assertThat(Fitted.after(200, "robust-sparse-fcm", triangle, 1, "").centres()[0])
        .containsExactly(new double[] {0, 1 / Math.sqrt(3)}, within(1e-6));
  }

  @Test
  void inOneFeatureTheCentreIsTheWeightedMedian() {
    Samples line = new Samples(new double[][] {{9}, {1}, {4}, {1e6}}, new double[] {3, 2, 1, 1});
    assertThat(Fitted.of("robust-sparse-fcm", line, 1, "").centres()[0]).containsExactly(9);
  }

  @Test
  void aRecedingOutlierMovesMedianCentresNoFurther() {
    DoubleFunction<double[][]> centres =
        far ->
            Fitted.of(
                    "robust-sparse-fcm",
                    new Blobs(1)
                        .round(400, 0, 0, 0.2)
                        .round(400, 4, 0, 0.2)
                        .round(1, 2, far, 1e-9)
                        .samples(),
                    2,
                    "restarts=1")
                .centres();
    assertThat(gap(centres.apply(50), centres.apply(500))).isLessThan(1e-3);
  }

  @Test
  void startsAreRankedByTheLikelihoodOfRoundClassesOfOneWidth() {
    RevisedFcm method = (RevisedFcm) Catalogue.find("si-rfcm");
    Problem problem = Problem.of(method, SAMPLES, 3, Options.NONE);
    Alternation start = method.starts(problem).apply(0).warmUp();
    double[][] d = squaredDistances(X, Centres.in(start.parameters()));
    int[] won = Stream.of(fuzzy(d, 2)).mapToInt(Equations::winner).toArray();
    double[] sizes = vector(3, k -> sum(N, i -> won[i] == k ? 1 : 0) / N);
    double variance = sum(N, i -> d[i][won[i]]) / (2 * N);

    double likelihood =
        sum(
            N,
            i -> Math.log(sum(3, k -> sizes[k] / variance * Math.exp(-d[i][k] / (2 * variance)))));
    assertThat(method.rank(problem, start)).isCloseTo(-likelihood, within(1e-6));
  }

  @Test
  void aWideKernelGivesPlainRenyiWithTheAutomaticWeightToo() {
    assertThat(
            gap(
                Fitted.after(20, "kernel-renyi-fcm", SAMPLES, 3, "kernel-width=1000").memberships(),
                Fitted.after(20, "renyi-fcm", SAMPLES, 3, "").memberships()))
        .isLessThan(1e-4);
  }

  /** Eqs. 61 to 64, with the sizes of the previous iteration as the paper has them. */
  private static double[][] sizeInsensitiveCentres() {
    double[][] centres = START;
    double[][] u = fuzzy(squaredDistances(X, centres), 2);
    for (int iteration = 0; iteration < 100; iteration++) {
      int[] won = Stream.of(u).mapToInt(Equations::winner).toArray();
      double[] sizes = vector(3, k -> sum(N, i -> won[i] == k ? 1 : 0) / N);
      double[][] now = fuzzy(squaredDistances(X, centres), 2);
      centres = means(X, 3, (i, k) -> square((1 - sizes[won[i]]) * now[i][k]));
      u = now;
    }
    return centres;
  }

  private static double[][] windows(double[][] centres) {
    double[][] d = squaredDistances(X, centres);
    double[] spreads = meanCosts(d, 2);
    return like(d, (i, k) -> Math.exp(-3 * d[i][k] / spreads[k]));
  }

  private static double[][] withNoiseClass(double[][] centres) {
    double[][] d = squaredDistances(X, centres);
    double noise = 0.2 * sum(N, i -> sum(3, k -> d[i][k])) / (3 * N);
    return fuzzy(matrix(N, 4, (i, k) -> k < 3 ? d[i][k] : noise), 2);
  }

  private static double[][] renyiDistances(double[][] centres, double width) {
    double[][] d = squaredDistances(X, centres);
    return width > 0 ? like(d, (i, k) -> 2 * (1 - Math.exp(-d[i][k] / square(width)))) : d;
  }

  private static double[][] renyiMemberships(double[][] d, double[] phi, double delta, double m) {
    double[][] plain = fuzzy(like(d, (i, k) -> d[i][k] + delta), m);
    return normalised(like(d, (i, k) -> phi[k] * plain[i][k]));
  }

  private static double renyiSum(double[][] u, double[] phi, double m) {
    return sum(N, i -> sum(3, k -> Math.pow(phi[k], 1 - m) * Math.pow(u[i][k], m)));
  }
}
