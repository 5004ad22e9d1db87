package org.fuzzyseg.method.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyseg.testing.Equations.square;
import static org.fuzzyseg.testing.Equations.squaredDistances;
import static org.fuzzyseg.testing.Equations.sum;
import static org.fuzzyseg.testing.Equations.vector;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.testing.Blobs;
import org.fuzzyseg.testing.Fitted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against eqs. 89 to 99 of Wang and Lai. */
class SupportSphereTest {
  private static final Samples SAMPLES =
      new Blobs(4).round(60, 0, 0, 1).round(30, 9, 0, 1).samples();
  private static final double[][] X = SAMPLES.points();

  @ParameterizedTest
  @ValueSource(doubles = {1, 3, 20})
  void theCoefficientsMeetTheConditionsOfTheOptimum(double width) {
    Fitted fitted = Fitted.of("psvc", SAMPLES, 2, "kernel-width=" + width);
    double[][] d = squaredDistances(X, X);
    double[] remoteness =
        vector(X.length, i -> -sum(X.length, j -> Math.exp(-d[i][j] / square(width))));
    DoubleSummaryStatistics range = Arrays.stream(remoteness).summaryStatistics();
    double[] coefficients = fitted.parameter("support-coefficients")[0];
    double[][] toSupport = squaredDistances(X, fitted.parameter("support-vectors"));
    double edge = fitted.parameter("support-edge")[0][0];
    double[][] novelty = fitted.map("novelty");

    assertThat(Arrays.stream(coefficients).sum()).isCloseTo(1, within(1e-9));
    for (int i = 0; i < X.length; i++) {
      double[] distances = toSupport[i];
      double bound = (range.getMax() - remoteness[i]) / (range.getMax() - range.getMin());
      double beta = sum(coefficients.length, v -> distances[v] == 0 ? coefficients[v] : 0);
      double density =
          sum(coefficients.length, v -> coefficients[v] * Math.exp(-distances[v] / square(width)));
      assertThat(beta).isBetween(0.0, bound + 1e-9);
      assertThat(beta == 0 || density <= edge + 1e-6).as("a point inside has no weight").isTrue();
      assertThat(beta >= bound - 1e-9 || density >= edge - 1e-6)
          .as("a point outside is at its bound")
          .isTrue();
      assertThat(novelty[i][0]).isCloseTo(1 - density / edge, within(1e-4));
    }
  }

  @Test
  void aWideKernelFindsOneClassAndSaysThatItWasSplit() {
    Method method = Catalogue.find("psvc");
    Problem problem =
        Problem.of(method, SAMPLES, Problem.UNKNOWN, Options.NONE.with("kernel-width", "100"));
    assertThat(method.fit(problem).model().classes()).isEqualTo(2);
    assertThat(problem.job().notes()).singleElement().asString().contains("found 1 class,");
  }
}
