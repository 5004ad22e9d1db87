package org.fuzzyseg.method.weighted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyseg.testing.Equations.fuzzy;
import static org.fuzzyseg.testing.Equations.fuzzyCMeans;
import static org.fuzzyseg.testing.Equations.gap;
import static org.fuzzyseg.testing.Equations.like;
import static org.fuzzyseg.testing.Equations.matrix;
import static org.fuzzyseg.testing.Equations.normalised;
import static org.fuzzyseg.testing.Equations.square;
import static org.fuzzyseg.testing.Equations.sum;
import static org.fuzzyseg.testing.Equations.vector;

import java.util.Arrays;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.method.classical.KMeans;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.testing.Equations;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.MethodContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the equations of Pimentel and de Souza (2016). Cell 2k + f is feature f of class k. */
class MultivariateFcmTest {
  private static final Samples SAMPLES = MethodContract.mixture(0.3);
  private static final double[][] X = SAMPLES.points();
  private static final int N = X.length;
  private static final double[][] START = start(2);

  @ParameterizedTest
  @ValueSource(doubles = {2, 2.5})
  void thePlainFormFollowsEquations3To5(double m) {
    double[][] centres = start(m);
    for (int iteration = 0; iteration < 5; iteration++) {
      double[][] u = fuzzy(errors(centres), m);
      centres = centres((i, cell) -> Math.pow(u[i][cell], m));
    }
    assertCells(
        Fitted.after(5, "multivariate-fcm", SAMPLES, 3, "fuzziness=" + m),
        centres,
        fuzzy(errors(centres), m));
  }

  @Test
  void weightedMembershipsFollowEquations9To12() {
    double[][] centres = START;
    double[][] weights = matrix(N, 6, (i, cell) -> 1);
    for (int iteration = 0; ; iteration++) {
      double[][] e = errors(centres);
      double[][] old = weights;
      double[][] raw = like(e, (i, cell) -> square(old[i][cell]) / e[i][cell]);
      double[][] u = like(e, (i, cell) -> raw[i][cell] / sum(6, c -> raw[i][c] * old[i][c]));
      double[][] a = like(e, (i, cell) -> Math.cbrt(square(u[i][cell]) * e[i][cell]));
      double[][] g = like(e, (i, cell) -> a[i][cell] / sum(6, c -> a[i][c] * u[i][c]));
      if (iteration == 2) {
        assertCells(
            Fitted.after(2, "multivariate-fcm-wm", SAMPLES, 3, ""),
            centres,
            like(e, (i, cell) -> g[i][cell] * u[i][cell]));
        return;
      }
      centres = centres((i, cell) -> square(u[i][cell] / g[i][cell]));
      weights = g;
    }
  }

  @Test
  void weightedMembershipsStayFiniteWhereTheEquationsOverflow() {
    double[][] memberships = Fitted.after(30, "multivariate-fcm-wm", SAMPLES, 3, "").memberships();
    assertThat(gap(memberships, normalised(memberships))).isLessThan(1e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"class", "cell"})
  void weightedDistancesFollowEquations15To17(String dispersion) {
    double[][] centres = START;
    double[][] weights = matrix(3, 2, (k, f) -> 1);
    for (int iteration = 0; iteration < 2; iteration++) {
      double[][] u = weightedCells(centres, weights);
      centres = centres((i, cell) -> square(u[i][cell]));
      double[][] e = errors(centres);
      double[][] s =
          matrix(
              3,
              2,
              (k, f) ->
                  sum(
                      N,
                      i ->
                          e[i][2 * k + f]
                              * square(
                                  dispersion.equals("cell")
                                      ? u[i][2 * k + f]
                                      : u[i][2 * k] + u[i][2 * k + 1])));
      weights = like(s, (k, f) -> Math.sqrt(s[k][0] * s[k][1]) / s[k][f]);
    }
    Fitted fitted = Fitted.after(2, "multivariate-fcm-wd", SAMPLES, 3, "dispersion=" + dispersion);
    assertCells(fitted, centres, weightedCells(centres, weights));
    assertThat(gap(fitted.findingsByFeature("weight"), weights)).isLessThan(1e-6);
  }

  @Test
  void theObjectiveNeverRisesInThePublishedForms() {
    MethodContract.of(Catalogue.find("multivariate-fcm")).neverRaisesItsObjective(SAMPLES, 3);
    MethodContract.of(Catalogue.find("multivariate-fcm-wd"), "dispersion", "cell")
        .neverRaisesItsObjective(SAMPLES, 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"multivariate-fcm", "multivariate-fcm-wd"})
  void onOneFeatureItIsFuzzyCMeans(String id) {
    Samples line = Samples.of(matrix(N, 1, (i, f) -> X[i][0]));
    assertThat(
            gap(
                Fitted.after(100, id, line, 3, "").centres(),
                fuzzyCMeans(line.points(), Seeding.deterministic(line, 3), 2)))
        .isLessThan(1e-7);
  }

  @Test
  void theIndicesFollowEquations18To40() {
    Fitted fitted = Fitted.after(400, "multivariate-fcm", SAMPLES, 3, "");
    double[][] v = fitted.centres();
    double[][] u = fuzzy(errors(v), 2);
    double[][] mass = matrix(3, 2, (k, f) -> sum(N, i -> square(u[i][2 * k + f])));
    double[] z = vector(2, f -> sum(3, k -> mass[k][f] * v[k][f]) / sum(3, k -> mass[k][f]));
    double[][] b = like(v, (k, f) -> mass[k][f] * square(v[k][f] - z[f]));
    double[][] t = like(v, (k, f) -> sum(N, i -> square(u[i][2 * k + f] * (X[i][f] - z[f]))));
    double allB = sum(3, k -> b[k][0] + b[k][1]);
    double allT = sum(3, k -> t[k][0] + t[k][1]);

    assertThat(
            gap(fitted.findingsByFeature("cor"), like(b, (k, f) -> b[k][f] / sum(3, j -> t[j][f]))))
        .isLessThan(1e-5);
    assertThat(gap(fitted.findingsByFeature("ctr"), normalised(b))).isLessThan(1e-5);
    assertThat(gap(fitted.findingsByFeature("ce"), like(b, (k, f) -> b[k][f] / allB)))
        .isLessThan(1e-5);
    assertThat(Arrays.stream(fitted.finding("explained")).sum())
        .isCloseTo(allB / allT, within(1e-5));
    assertThat(fitted.finding("total_share"))
        .containsExactly(vector(3, k -> (t[k][0] + t[k][1]) / allT), within(1e-5));
    assertThat(fitted.finding("within_share"))
        .containsExactly(normalised(vector(3, k -> sum(2, f -> t[k][f] - b[k][f]))), within(1e-5));
    assertThat(fitted.finding("between_share"))
        .containsExactly(vector(3, k -> (b[k][0] + b[k][1]) / allB), within(1e-5));
  }

  private static double[][] start(double m) {
    return Centres.in(
        Alternation.fuzzyCMeans(Problem.of(KMeans.METHOD, SAMPLES, 3, Options.NONE), 0, m)
            .parameters());
  }

  private static void assertCells(Fitted fitted, double[][] centres, double[][] cells) {
    assertThat(gap(fitted.centres(), centres)).isLessThan(1e-6);
    assertThat(
            gap(
                fitted.memberships(),
                matrix(N, 3, (i, k) -> cells[i][2 * k] + cells[i][2 * k + 1])))
        .isLessThan(1e-3);
    assertThat(gap(fitted.map("memberships-2"), matrix(N, 3, (i, k) -> cells[i][2 * k + 1])))
        .isLessThan(1e-3);
  }

  private static double[][] errors(double[][] v) {
    return matrix(N, 6, (i, cell) -> square(X[i][cell % 2] - v[cell / 2][cell % 2]));
  }

  private static double[][] weightedCells(double[][] v, double[][] weights) {
    double[][] e = errors(v);
    return fuzzy(like(e, (i, cell) -> weights[cell / 2][cell % 2] * e[i][cell]), 2);
  }

  private static double[][] centres(Equations.Entry pull) {
    return matrix(
        3,
        2,
        (k, f) ->
            sum(N, i -> pull.at(i, 2 * k + f) * X[i][f]) / sum(N, i -> pull.at(i, 2 * k + f)));
  }
}
