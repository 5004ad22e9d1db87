package org.fuzzyseg.method.bayesian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.MethodContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BayesianMethodsTest {
  private static final Samples POINTS = MethodContract.mixture(0.5);

  static List<String> ids() {
    return BayesianMethods.ALL.stream().map(method -> method.info().id()).toList();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void keepsTheContract(String id) {
    MethodContract contract = MethodContract.of(Catalogue.find(id));
    contract.checkAll();
    contract.rejectsDamagedParameters();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void segmentsAnEasyImage(String id) {
    MethodContract.of(Catalogue.find(id)).segmentsAPhantom();
  }

  @Test
  void theModeNeverRaisesItsObjective() {
    MethodContract.of(new MapFcm()).neverRaisesItsObjective(POINTS, 4);
  }

  /** Eq. 26 with whole matrices, far from the origin, where its printed form fails. */
  @Test
  void theModeSolvesTheCentreEquation() {
    double[][] points =
        Stream.of(POINTS.points())
            .map(p -> new double[] {1000 + p[0], p[0] + 3 * p[1]})
            .toArray(double[][]::new);
    Samples samples = Samples.of(points);
    Fitted fitted =
        Fitted.of(
            "map-fcm",
            samples,
            3,
            "class-variance=0.5,2 prior-width=0.1 tolerance=1e-12 iterations=1000");
    RealMatrix prior =
        MatrixUtils.inverse(
            new Covariance(points, false).getCovarianceMatrix().scalarMultiply(0.1));
    RealMatrix noise = MatrixUtils.createRealDiagonalMatrix(new double[] {1 / 0.5, 1 / 2.0});
    double[][] memberships = fitted.memberships();
    for (int k = 0; k < 3; k++) {
      RealMatrix left = prior;
      double[] right = prior.operate(samples.mean());
      for (int i = 0; i < points.length; i++) {
        RealMatrix pull = noise.scalarMultiply(Math.pow(memberships[i][k], 2));
        left = left.add(pull);
        Vectors.addScaled(right, pull.operate(points[i]), 1);
      }
      assertThat(fitted.parameter("centres")[k])
          .containsExactly(MatrixUtils.inverse(left).operate(right), within(1e-3));
    }
  }

  @Test
  void aWidePriorGivesFuzzyCMeansAndANarrowOneTheMean() {
    Fitted wide =
        Fitted.of("map-fcm", POINTS, 3, "prior-width=1e12 class-variance=1 tolerance=1e-9");
    assertThat(wide.objective())
        .isCloseTo(
            POINTS.size() * Fitted.of("fcm", POINTS, 3, "tolerance=1e-7").objective(),
            withinPercentage(1e-3));
    for (double[] centre :
        Fitted.of("map-fcm", POINTS, 3, "prior-width=1e-12").parameter("centres")) {
      assertThat(centre).containsExactly(POINTS.mean(), within(1e-6));
    }
  }

  @Test
  void refusesVariancesThatDoNotFitTheFeatures() {
    for (String variances : List.of("1,2,3", "1,auto")) {
      assertThatThrownBy(() -> Fitted.of("map-fcm", POINTS, 3, "class-variance=" + variances))
          .isInstanceOf(FuzzySegException.class)
          .hasMessageContaining("each of the 2 features");
    }
  }
}
