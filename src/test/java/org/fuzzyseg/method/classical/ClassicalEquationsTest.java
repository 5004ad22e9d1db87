package org.fuzzyseg.method.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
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
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.MixtureMultivariateNormalDistribution;
import org.apache.commons.math3.distribution.fitting.MultivariateNormalMixtureExpectationMaximization;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.cluster.Strays;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.testing.Equations;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.MethodContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The classical methods against the equations of Theodoridis and Koutroumbas, chapter 14. */
class ClassicalEquationsTest {
  private static final Samples SAMPLES = MethodContract.mixture(0.45);
  private static final double[][] X = SAMPLES.points();
  private static final double[][] START = Seeding.deterministic(SAMPLES, 3);

  @ParameterizedTest
  @ValueSource(
      strings = {"k-means", "gmm-em", "gustafson-kessel", "minkowski-fcm", "pcm", "pcm-exp"})
  void theObjectiveNeverRises(String id) {
    MethodContract.of(Catalogue.find(id)).neverRaisesItsObjective(MethodContract.mixture(0.7), 4);
  }

  @Test
  void kmeansIsLloydsIteration() {
    double[][] centres = START;
    for (int iteration = 0; iteration < 3; iteration++) {
      double[][] u = fuzzy(squaredDistances(X, centres), 2);
      centres = means(X, 3, (i, k) -> winner(u[i]) == k ? 1 : 0);
    }
    assertThat(gap(Fitted.after(3, "k-means", SAMPLES, 3, "").centres(), centres))
        .isLessThan(1e-12);
  }

  @Test
  void kmeansRefillsAnEmptyClass() {
    Problem problem = Problem.of(KMeans.METHOD, SAMPLES, 3, Options.NONE);
    double[][] start = {{0, 0}, {500, 500}, {600, 600}};
    Alternation loop =
        new Alternation(problem, new Centres(new Columns(SAMPLES), start), KMeans::assign);
    assertThat(Arrays.stream(loop.warmUp().partition().wins()).min().orElseThrow())
        .isGreaterThan(40);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pcm", "pcm-exp"})
  void possibilisticCentresAndTypicalitiesFollowTheBook(String id) {
    double m = 1.7;
    boolean power = id.equals("pcm");
    double[][] centres = fuzzyCMeans(X, START, m);
    double[] eta = meanCosts(squaredDistances(X, centres), m);
    UnaryOperator<double[][]> typicality =
        d ->
            like(
                d,
                (i, k) ->
                    power
                        ? 1 / (1 + Math.pow(d[i][k] / (1.5 * eta[k]), 1 / (m - 1)))
                        : Math.exp(-d[i][k] / (1.5 * eta[k])));
    for (int iteration = 0; iteration < 5; iteration++) {
      double[][] t = typicality.apply(squaredDistances(X, centres));
      centres = means(X, 3, (i, k) -> Math.pow(t[i][k], power ? m : 1));
    }

    Fitted fitted = Fitted.after(5, id, SAMPLES, 3, "fuzziness=1.7 radius-scale=1.5");

    double[][] t = typicality.apply(squaredDistances(X, centres));
    assertThat(gap(fitted.centres(), centres)).isLessThan(1e-4);
    assertThat(gap(fitted.map("typicality"), t)).isLessThan(1e-4);
    assertThat(fitted.labels()).isEqualTo(Stream.of(t).mapToInt(Equations::winner).toArray());
    assertThat(fitted.finding("radius"))
        .containsExactly(vector(3, k -> Math.sqrt(1.5 * eta[k])), within(1e-4));
    double objective = // eqs. 14.75 and 14.77
        sum(
            3,
            k ->
                1.5 * eta[k] * sum(X.length, i -> power ? Math.pow(1 - t[i][k], m - 1) : -t[i][k]));
    assertThat(fitted.objective()).isCloseTo(objective, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({"merge, nearly the same centre", "hold, no density peak"})
  void aPossibilisticClassWithoutAPeakIsReported(String fate, String note) {
    Method method = Catalogue.find("pcm");
    Problem problem =
        Problem.of(method, MethodContract.mixture(0.3), 4, Options.NONE.with(Strays.OPTION, fate));
    method.fit(problem);
    assertThat(problem.job().notes()).singleElement().asString().contains(note);
  }

  /** A narrow background with a long, thin tail, as dim and bright nuclei give. */
  @ParameterizedTest
  @CsvSource({"pcm, fuzziness=1.5", "pcm-exp, fuzziness=1.5", "akpcm, kernel-width=100"})
  void aPossibilisticClassWithoutAPeakKeepsItsPlace(String id, String own) {
    Samples levels =
        new Samples(
            matrix(100, 1, (i, f) -> i),
            vector(100, i -> 1e4 * Math.exp(-square(i - 10) / 50) + 600 * Math.exp(-i / 25.0)));
    ToDoubleFunction<String> mostTypicalOfSecond =
        options -> {
          double[][] typicality = Fitted.of(id, levels, 2, own + options).map("typicality");
          return winner(vector(100, i -> typicality[i][1]));
        };
    assertThat(mostTypicalOfSecond.applyAsDouble(" stray-classes=merge")).isLessThan(15);
    assertThat(mostTypicalOfSecond.applyAsDouble("")).isGreaterThan(35);
  }

  @Test
  void gustafsonKesselFollowsTheBook() {
    double[][] u = fuzzy(squaredDistances(X, fuzzyCMeans(X, START, 2)), 2);
    for (int iteration = 0; iteration <= 4; iteration++) {
      double[][] a = u;
      double[][] v = means(X, 3, (i, k) -> square(a[i][k]));
      u =
          fuzzy(
              like(
                  a,
                  (i, k) -> {
                    RealMatrix s =
                        MatrixUtils.createRealMatrix(
                            matrix(
                                2,
                                2,
                                (f, g) ->
                                    sum(
                                        X.length,
                                        n ->
                                            square(a[n][k])
                                                * (X[n][f] - v[k][f])
                                                * (X[n][g] - v[k][g]))));
                    double[] z = vector(2, f -> X[i][f] - v[k][f]);
                    double[] solved = MatrixUtils.inverse(s).operate(z);
                    return Math.sqrt(new LUDecomposition(s).getDeterminant())
                        * sum(2, f -> z[f] * solved[f]);
                  }),
              2);
    }
    assertThat(gap(Fitted.after(4, "gustafson-kessel", SAMPLES, 3, "").memberships(), u))
        .isLessThan(1e-4);
  }

  @Test
  void gustafsonKesselOnOneFeatureIsFuzzyCMeans() {
    Samples line = Samples.of(matrix(X.length, 1, (i, f) -> X[i][0]));
    double[][] centres = fuzzyCMeans(line.points(), Seeding.deterministic(line, 3), 2);
    assertThat(
            gap(
                Fitted.after(100, "gustafson-kessel", line, 3, "").memberships(),
                fuzzy(squaredDistances(line.points(), centres), 2)))
        .isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gmm-em", "gustafson-kessel"})
  void ellipsoidsIgnoreAnAffineMap(String id) {
    Samples sheared =
        Samples.of(like(X, (i, f) -> f == 0 ? 2 * X[i][0] + 0.5 * X[i][1] + 7 : 1.5 * X[i][1]));
    assertThat(
            gap(
                Fitted.after(300, id, sheared, 3, "").memberships(),
                Fitted.after(300, id, SAMPLES, 3, "").memberships()))
        .isLessThan(1e-4);
  }

  @Test
  void theMixtureAgreesWithCommonsMath() {
    double[][] unit = {{0.3, 0}, {0, 0.3}};
    var peer = new MultivariateNormalMixtureExpectationMaximization(X);
    peer.fit(
        new MixtureMultivariateNormalDistribution(
            vector(3, k -> 1.0 / 3), START, new double[][][] {unit, unit, unit}),
        1000,
        1e-13);
    var components = peer.getFittedModel().getComponents();

    Fitted fitted = Fitted.after(300, "gmm-em", SAMPLES, 3, "");

    assertThat(-fitted.objective() / X.length).isCloseTo(peer.getLogLikelihood(), within(1e-9));
    assertThat(fitted.finding("prior"))
        .containsExactly(vector(3, k -> components.get(k).getFirst()), within(1e-5));
    double[][] posteriors =
        normalised(
            matrix(
                X.length,
                3,
                (i, k) ->
                    components.get(k).getFirst() * components.get(k).getSecond().density(X[i])));
    assertThat(gap(fitted.memberships(), posteriors)).isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"diagonal", "shared"})
  void restrictedCovariancesAreThoseOfThePosteriors(String shape) {
    Fitted fitted = Fitted.after(300, "gmm-em", SAMPLES, 3, "covariance=" + shape);
    double[][] r = fitted.memberships();
    double[][] v = fitted.centres();
    double[][] expected =
        matrix(
            6,
            2,
            (row, g) -> {
              int f = row % 2;
              IntToDoubleFunction scatter =
                  k -> sum(X.length, i -> r[i][k] * (X[i][f] - v[k][f]) * (X[i][g] - v[k][g]));
              if (shape.equals("shared")) {
                return sum(3, scatter) / X.length;
              }
              return f == g
                  ? scatter.applyAsDouble(row / 2) / sum(X.length, i -> r[i][row / 2])
                  : 0;
            });
    assertThat(gap(fitted.parameter("covariances"), expected)).isLessThan(1e-5);
  }

  @Test
  void aSaturatedClassIsAsWideAsOneGreyStep() {
    double[][] levels = matrix(22, 1, (i, f) -> i < 21 ? 225 + i : 255);
    Samples samples = new Samples(levels, vector(22, i -> i < 21 ? 10 : 500));
    assertThat(Fitted.of("gmm-em", samples, 2, "").parameter("covariances")[1][0])
        .isCloseTo(1.0 / 12, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 3, 4, 8})
  void minkowskiCentresMinimiseTheSumOfNorms(double p) {
    Fitted fitted = Fitted.after(1500, "minkowski-fcm", SAMPLES, 3, "norm=" + p);
    double[][] v = fitted.centres();
    double[][] u = fuzzy(norms(v, p), 1.5);
    ToDoubleFunction<double[][]> objective =
        centres -> {
          double[][] d = norms(centres, p);
          return sum(X.length, i -> sum(3, k -> Math.pow(u[i][k], 1.5) * d[i][k]));
        };

    assertThat(gap(fitted.memberships(), u)).isLessThan(1e-4);
    assertThat(gap(Equations.bySample(fitted.model().costsOf(SAMPLES)), norms(v, p)))
        .isLessThan(1e-3);
    assertThat(fitted.objective()).isCloseTo(objective.applyAsDouble(v), within(1e-9));
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      assertThat(objective.applyAsDouble(like(v, (k, f) -> v[k][f] + 1e-3 * random.nextGaussian())))
          .isGreaterThan(fitted.objective());
    }
  }

  @Test
  void eachSeedAndEachStartHasItsOwnRandomNumbers() {
    LongStream firsts =
        IntStream.range(0, 9)
            .mapToLong(
                i ->
                    Problem.of(
                            KMeans.METHOD,
                            SAMPLES,
                            3,
                            Options.NONE.with("seed", Integer.toString(i / 3)))
                        .random(i % 3)
                        .nextLong());
    assertThat(firsts).doesNotHaveDuplicates();
  }

  private static double[][] norms(double[][] centres, double p) {
    return matrix(
        X.length,
        3,
        (i, k) -> Math.pow(sum(2, f -> Math.pow(Math.abs(X[i][f] - centres[k][f]), p)), 1 / p));
  }
}
