package org.fuzzyseg.method.weighted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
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
import static org.fuzzyseg.testing.Equations.winner;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.run.UsageException;
import org.fuzzyseg.testing.Blobs;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.MethodContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the equations of Deng et al. (2010). */
class SoftSubspaceTest {
  private static final Samples SAMPLES =
      new Blobs(2)
          .add(70, 0, 0, 0.1, 0.6, 0)
          .add(50, 3, 0, 0.5, 0.1, 0)
          .round(40, 1, 4, 0.2)
          .samples();
  private static final double[][] X = SAMPLES.points();
  private static final int N = X.length;
  private static final double[] MEAN = means(X, 1, (i, k) -> 1)[0];

  @Test
  void followsEquations16To18() {
    double eta = 0.1;
    double gamma = 0.2 * sum(N, i -> sum(2, f -> square(X[i][f] - MEAN[f]))) / 2;
    double[][] centres = Seeding.deterministic(SAMPLES, 3);
    double[][] weights = matrix(3, 2, (k, f) -> 0.5);
    for (int iteration = 0; iteration < 6; iteration++) {
      double[][] u = memberships(centres, weights, eta);
      double[][] mu = means(X, 3, (i, k) -> square(u[i][k]));
      double[][] v = like(mu, (k, f) -> (mu[k][f] - eta * MEAN[f]) / (1 - eta));
      weights =
          normalised(
              like(
                  v,
                  (k, f) ->
                      Math.exp(-sum(N, i -> square(u[i][k]) * cost(v, eta, i, k, f)) / gamma)));
      centres = v;
    }

    Fitted fitted =
        Fitted.after(6, "essc", SAMPLES, 3, "fuzziness=2 separation=0.1 weight-evenness=0.2");

    assertThat(gap(fitted.centres(), centres)).isLessThan(1e-10);
    assertThat(gap(fitted.findingsByFeature("weight"), weights)).isLessThan(1e-10);
    assertThat(gap(fitted.memberships(), memberships(centres, weights, eta))).isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "0.1", "0.5", "0.9"})
  void theObjectiveNeverRises(String separation) {
    MethodContract.of(new SoftSubspace(), "separation", separation, "weight-evenness", "0.3")
        .neverRaisesItsObjective(SAMPLES, 3);
  }

  @Test
  void withEvenWeightsAndNoRewardItIsFuzzyCMeans() {
    assertThat(
            gap(
                Fitted.after(150, "essc", SAMPLES, 3, "separation=0 weight-evenness=1e12")
                    .centres(),
                fuzzyCMeans(X, Seeding.deterministic(SAMPLES, 3), 1.5)))
        .isLessThan(1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"essc", "essc-wbpa"})
  void neitherUnitsNorThePixelCountMatter(String id) {
    Samples large = new Samples(like(X, (i, f) -> 300 * X[i][f] + 1000), vector(N, i -> 1e4));
    assertThat(
            gap(
                Fitted.of(id, large, 3, "").memberships(),
                Fitted.of(id, SAMPLES, 3, "").memberships()))
        .isLessThan(1e-3);
  }

  @Test
  void resettingLowersTheRewardUntilNoCostIsNegative() {
    Fitted fitted = Fitted.after(8, "essc", SAMPLES, 3, "separation=0.5 negative-costs=reset");
    double[][] v = fitted.centres();
    double[][] w = fitted.findingsByFeature("weight");
    double lowest =
        Stream.of(
                matrix(
                    N,
                    3,
                    (i, k) ->
                        sum(2, f -> w[k][f] * cost(v, 0, i, k, f))
                            - fitted.parameter("rewards")[0][k]))
            .flatMapToDouble(Arrays::stream)
            .min()
            .orElseThrow();
    assertThat(lowest).isCloseTo(0, within(1e-12));
  }

  /** Class k is tight in features 2k and 2k + 1, and like the others in the remaining ones. */
  @ParameterizedTest
  @ValueSource(strings = {"essc", "essc-wbpa"})
  void findsTheFeaturesOfEachClass(String id) {
    Random random = new Random(1);
    double[][] points =
        matrix(
            300,
            8,
            (i, f) -> f / 2 == i % 3 ? 3 + 0.2 * random.nextGaussian() : random.nextGaussian());
    Fitted fitted = Fitted.of(id, Samples.of(points), 3, "");

    assertThat(fitted.against(IntStream.range(0, 300).map(i -> i % 3).toArray()).accuracy())
        .isGreaterThan(0.98);
    for (int k = 0; k < 3; k++) {
      assertThat(winner(fitted.findingsByFeature("weight")[fitted.labels()[k]]) / 2).isEqualTo(k);
    }
  }

  @Test
  void anEnsembleOfOneAgreesWithItsMember() {
    Fitted ensemble = Fitted.of("essc-wbpa", SAMPLES, 3, "evenness-grid=2.5 separation-grid=0.01");
    assertThat(ensemble.against(Fitted.of("essc", SAMPLES, 3, "").labels()).accuracy())
        .isEqualTo(1);
  }

  @Test
  void anEnsembleTooLargeToCutIsRefused() {
    assertThatThrownBy(() -> Fitted.of("essc-wbpa", SAMPLES, 120, ""))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("evenness-grid");
  }

  private static double cost(double[][] v, double eta, int i, int k, int f) {
    return square(X[i][f] - v[k][f]) - eta * square(v[k][f] - MEAN[f]);
  }

  private static double[][] memberships(double[][] v, double[][] w, double eta) {
    double[][] d = matrix(N, 3, (i, k) -> sum(2, f -> w[k][f] * cost(v, eta, i, k, f)));
    double[][] u = fuzzy(d, 2);
    return like(
        d,
        (i, k) -> {
          int best = winner(vector(3, j -> -d[i][j]));
          return d[i][best] > 0 ? u[i][k] : best == k ? 1 : 0;
        });
  }
}
