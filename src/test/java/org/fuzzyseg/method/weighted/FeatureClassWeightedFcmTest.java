package org.fuzzyseg.method.weighted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyseg.testing.Equations.fuzzy;
import static org.fuzzyseg.testing.Equations.fuzzyCMeans;
import static org.fuzzyseg.testing.Equations.gap;
import static org.fuzzyseg.testing.Equations.like;
import static org.fuzzyseg.testing.Equations.matrix;
import static org.fuzzyseg.testing.Equations.means;
import static org.fuzzyseg.testing.Equations.normalised;
import static org.fuzzyseg.testing.Equations.square;
import static org.fuzzyseg.testing.Equations.sum;
import static org.fuzzyseg.testing.Equations.vector;

import java.util.Random;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.testing.Blobs;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.MethodContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the equations of Hashemzadeh et al. (2019). */
class FeatureClassWeightedFcmTest {
  private static final Samples SAMPLES =
      new Blobs(2)
          .add(70, 0, 0, 0.1, 0.6, 0)
          .add(50, 3, 0, 0.5, 0.1, 0)
          .round(40, 1, 4, 0.2)
          .samples();
  private static final double[][] X = SAMPLES.points();
  private static final int N = X.length;

  @ParameterizedTest
  @ValueSource(doubles = {2, 5, -2})
  void followsAlgorithmTwo(double q) {
    double[][] mean = means(X, 1, (i, k) -> 1);
    double[] g = vector(2, f -> 0.8 * N / sum(N, i -> square(X[i][f] - mean[0][f])));
    State state =
        new State(
            Seeding.deterministic(SAMPLES, 3),
            matrix(3, 2, (k, f) -> 0.5),
            vector(3, k -> 1.0 / 3),
            0,
            q,
            g);
    for (int iteration = 0; iteration < 30; iteration++) {
      state = state.next();
    }

    Fitted fitted = Fitted.after(30, "fwcw-fcm", SAMPLES, 3, "saturation=0.8 weight-exponent=" + q);

    double[][] w = state.w;
    assertThat(gap(fitted.centres(), state.v)).isLessThan(1e-9);
    assertThat(gap(fitted.memberships(), state.memberships())).isLessThan(1e-4);
    assertThat(fitted.finding("class_weight")).containsExactly(state.z, within(1e-9));
    assertThat(
            gap(
                fitted.findingsByFeature("weight"),
                q > 0 ? w : normalised(like(w, (k, f) -> Math.pow(w[k][f], q)))))
        .isLessThan(1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "-2"})
  void withoutClassWeightsTheObjectiveNeverRises(String q) {
    MethodContract.of(
            new FeatureClassWeightedFcm(),
            "class-exponent",
            "0",
            "weight-memory",
            "0",
            "weight-exponent",
            q)
        .neverRaisesItsObjective(SAMPLES, 3);
  }

  @Test
  void theUnitsOfEachFeatureDoNotMatter() {
    Samples rescaled = Samples.of(like(X, (i, f) -> f == 0 ? 900 * X[i][0] + 5 : -0.01 * X[i][1]));
    assertThat(
            gap(
                Fitted.of("fwcw-fcm", rescaled, 3, "").memberships(),
                Fitted.of("fwcw-fcm", SAMPLES, 3, "").memberships()))
        .isLessThan(1e-3);
  }

  @Test
  void onOneFeatureWithoutSaturationItIsFuzzyCMeans() {
    Samples line = Samples.of(matrix(N, 1, (i, f) -> X[i][0]));
    assertThat(
            gap(
                Fitted.after(150, "fwcw-fcm", line, 2, "class-exponent=0 saturation=1e-6")
                    .centres(),
                fuzzyCMeans(line.points(), Seeding.deterministic(line, 2), 2)))
        .isLessThan(1e-4);
  }

  @Test
  void aCoarseToleranceStillLetsTheExponentRise() {
    assertThat(Fitted.of("fwcw-fcm", SAMPLES, 3, "tolerance=0.1").parameter("class-exponent")[0])
        .containsExactly(0.5);
  }

  @Test
  void classWeightsSettleWhereClassesOverlap() {
    Random random = new Random(1);
    Samples wide =
        Samples.of(matrix(300, 10, (i, f) -> (f % 3 == i % 3 ? 2.5 : 0) + random.nextGaussian()));
    Fitted fitted = Fitted.of("fwcw-fcm", wide, 3, "");
    assertThat(fitted.fit().convergence().converged()).isTrue();
    assertThat(fitted.finding("class_weight"))
        .containsExactly(vector(3, k -> 1.0 / 3), within(0.05));
  }

  @Test
  void aConstantFeatureGetsNoWeight() {
    Samples padded = Samples.of(matrix(N, 3, (i, f) -> f < 2 ? X[i][f] : 7));
    assertThat(Fitted.of("fwcw-fcm", padded, 3, "").finding("weight_3")).containsOnly(0);
  }

  private record State(double[][] v, double[][] w, double[] z, double p, double q, double[] g) {
    double kernel(double[][] centres, int i, int k, int f) {
      return Math.exp(-g[f] * square(X[i][f] - centres[k][f]));
    }

    double[][] memberships() {
      return fuzzy(
          matrix(
              N,
              3,
              (i, k) ->
                  Math.pow(z[k], p) * sum(2, f -> Math.pow(w[k][f], q) * (1 - kernel(v, i, k, f)))),
          2);
    }

    State next() {
      double[][] u = memberships();
      double[][] centres =
          like(
              v,
              (k, f) ->
                  sum(N, i -> square(u[i][k]) * kernel(v, i, k, f) * X[i][f])
                      / sum(N, i -> square(u[i][k]) * kernel(v, i, k, f)));
      double raised = p + 0.01;
      double[][] dw =
          like(v, (k, f) -> sum(N, i -> square(u[i][k]) * (1 - kernel(centres, i, k, f))));
      double[][] freshW = normalised(like(v, (k, f) -> Math.pow(dw[k][f], -1 / (q - 1))));
      double[][] weights = like(v, (k, f) -> 0.2 * w[k][f] + 0.8 * freshW[k][f]);
      double[] freshZ =
          normalised(
              vector(
                  3,
                  k ->
                      Math.pow(
                          sum(2, f -> Math.pow(weights[k][f], q) * dw[k][f]), 1 / (1 - raised))));
      return new State(
          centres, weights, vector(3, k -> 0.2 * z[k] + 0.8 * freshZ[k]), raised, q, g);
    }
  }
}
