package org.fuzzyseg.method.relational;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.reports.published.RelationalFigures;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.MethodContract;
import org.fuzzyseg.testing.Uci;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FuzzyMedoidsTest {
  private static final Samples POINTS = MethodContract.mixture(0.6);
  private static final int CLASSES = 3;
  private static final int VIEWS = 2;
  private static final int PER_CLASS = 3;

  /** At the end, each of the paper's three steps must give back what the model holds. */
  @ParameterizedTest
  @CsvSource({"mfcmdd-rwl-p, 1", "mfcmdd-rwl-s, 2", "mfcmdd-rwg-p, 1", "mfcmdd-rwg-s, 2"})
  void endsAtAFixedPointOfThePapersEquations(String id, int exponent) {
    Fitted fitted =
        Fitted.of(
            id,
            POINTS,
            CLASSES,
            "dissimilarity=manhattan tolerance=1e-12" + (exponent == 2 ? " view-exponent=2" : ""));
    double[][] medoids = fitted.parameter("medoids");
    double[][] weights = fitted.parameter("view-weights");
    double[][] memberships = fitted.memberships();
    double[] totals = {overallDispersion(0), overallDispersion(1)};
    double[][] dispersions = new double[CLASSES][VIEWS];
    for (int i = 0; i < POINTS.size(); i++) {
      double[] inverseCosts = new double[CLASSES];
      for (int k = 0; k < CLASSES; k++) {
        double cost = 0;
        for (int j = 0; j < VIEWS; j++) {
          for (int m = k * PER_CLASS; m < (k + 1) * PER_CLASS; m++) {
            double distance = Math.abs(POINTS.point(i)[j] - medoids[m][j]) / totals[j];
            cost += Math.pow(weights[k][j], exponent) * distance;
            dispersions[k][j] += Math.pow(memberships[i][k], 2) * distance;
          }
        }
        inverseCosts[k] = 1 / cost;
      }
      assertThat(memberships[i][0])
          .isCloseTo(inverseCosts[0] / DoubleStream.of(inverseCosts).sum(), within(1e-5));
    }
    for (int k = 0; k < CLASSES; k++) {
      double[] own = id.contains("rwg") ? Vectors.total(dispersions) : dispersions[k];
      double first =
          exponent == 1 ? Math.sqrt(own[0] * own[1]) / own[0] : 1 / (1 + own[0] / own[1]);
      assertThat(weights[k])
          .containsExactly(
              new double[] {first, exponent == 1 ? 1 / first : 1 - first}, within(1e-5));
      double[] factors = {
        Math.pow(weights[k][0], exponent) / totals[0], Math.pow(weights[k][1], exponent) / totals[1]
      };
      assertThat(Arrays.copyOfRange(medoids, k * PER_CLASS, (k + 1) * PER_CLASS))
          .isDeepEqualTo(cheapest(memberships, k, factors));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mfcmdd", "mfcmdd-rwl-p", "mfcmdd-rwl-s", "mfcmdd-rwg-p", "mfcmdd-rwg-s"})
  void withOneViewEveryVariantIsTheSingleOne(String id) {
    assertThat(Fitted.of(id, POINTS, CLASSES, "views=2").memberships())
        .isDeepEqualTo(Fitted.of("sfcmdd", POINTS, CLASSES, "").memberships());
  }

  @Test
  void theUnitsOfAViewDoNotMatter() {
    Samples points = MethodContract.mixture(0.3);
    Samples stretched =
        Samples.of(
            Stream.of(points.points())
                .map(p -> new double[] {1000 * p[0], p[1]})
                .toArray(double[][]::new));
    assertThat(Fitted.of("mfcmdd-rwl-p", stretched, CLASSES, "restarts=50").objective())
        .isCloseTo(
            Fitted.of("mfcmdd-rwl-p", points, CLASSES, "restarts=50").objective(),
            withinPercentage(1e-6));
  }

  @Test
  void equalViewsGetEqualWeightsAndAConstantOneNone() {
    Samples samples =
        Samples.of(
            Stream.of(POINTS.points())
                .map(p -> new double[] {p[0], 7, p[0]})
                .toArray(double[][]::new));
    assertThat(Fitted.of("mfcmdd-rwl-s", samples, 2, "").findingsByFeature("weight")[0])
        .containsExactly(new double[] {0.5, 0, 0.5}, within(1e-12));
  }

  @Test
  void aLargeExponentEvensTheWeights() {
    Fitted fitted =
        Fitted.of("mfcmdd-rwl-s", MethodContract.mixture(0.15), CLASSES, "view-exponent=50");
    assertThat(fitted.findingsByFeature("weight")[0])
        .containsExactly(new double[] {0.5, 0.5}, within(0.01));
    assertThat(IntStream.of(fitted.labels()).distinct()).hasSize(CLASSES);
  }

  @Test
  void theMapIsZeroAtTheMedoidsAlone() {
    double[][] map = Fitted.of("mfcmdd", POINTS, CLASSES, "").map("medoid-distance");
    for (int k = 0; k < CLASSES; k++) {
      int layer = k;
      assertThat(Stream.of(map).filter(row -> row[layer] == 0)).hasSize(PER_CLASS);
    }
  }

  @Test
  void refusesViewsThatMissAFeatureAndMoreMedoidsThanPoints() {
    assertThatThrownBy(() -> Fitted.of("mfcmdd", POINTS, CLASSES, "views=2,1"))
        .hasMessageContaining("add up to 3");
    Samples pair = Samples.of(new double[][] {{0}, {1}});
    assertThatThrownBy(() -> Fitted.of("sfcmdd", pair, 2, ""))
        .hasMessageContaining("Lower the option medoids");
  }

  @Test
  void reproducesThePublishedRandIndices() {
    // The paper's values for mfcmdd-rwg-s do not follow from its eq. 16.
    assertThat(
            Stream.concat(RelationalFigures.iris().stream(), RelationalFigures.wine().stream())
                .filter(figure -> !figure.method().equals("mfcmdd-rwg-s")))
        .hasSize(10)
        .allSatisfy(
            figure -> assertThat(figure.obtained()).isCloseTo(figure.published(), within(3e-3)));
  }

  @Test
  void reproducesThePublishedWeights() {
    assertThat(RelationalFigures.viewWeights())
        .hasSize(4)
        .allSatisfy(
            figure -> assertThat(figure.obtained()).isCloseTo(figure.published(), within(1.5e-4)));
    Fitted local = RelationalFigures.medoids("mfcmdd-rwl-s", Uci.fisherIris(), 5);
    int setosa = local.labels()[0];
    assertThat(local.findingsByFeature("weight")[setosa])
        .containsExactly(new double[] {0.0425, 0.0083, 0.6232, 0.3258}, within(1.5e-4));
  }

  /** T of one view. */
  private static double overallDispersion(int view) {
    return Stream.of(POINTS.points())
        .mapToDouble(
            h -> Stream.of(POINTS.points()).mapToDouble(p -> Math.abs(p[view] - h[view])).sum())
        .min()
        .orElseThrow();
  }

  private static double[][] cheapest(double[][] memberships, int k, double[] factors) {
    ToDoubleFunction<double[]> cost =
        h ->
            IntStream.range(0, POINTS.size())
                .mapToDouble(
                    i ->
                        Math.pow(memberships[i][k], 2)
                            * (factors[0] * Math.abs(POINTS.point(i)[0] - h[0])
                                + factors[1] * Math.abs(POINTS.point(i)[1] - h[1])))
                .sum();
    return Stream.of(POINTS.points())
        .sorted(Comparator.comparingDouble(cost))
        .limit(PER_CLASS)
        .toArray(double[][]::new);
  }
}
