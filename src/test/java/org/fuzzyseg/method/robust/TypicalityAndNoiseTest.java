package org.fuzzyseg.method.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyseg.method.robust.UnequalClasses.N;
import static org.fuzzyseg.method.robust.UnequalClasses.SAMPLES;
import static org.fuzzyseg.method.robust.UnequalClasses.START;
import static org.fuzzyseg.method.robust.UnequalClasses.X;
import static org.fuzzyseg.testing.Equations.fuzzy;
import static org.fuzzyseg.testing.Equations.fuzzyCMeans;
import static org.fuzzyseg.testing.Equations.gap;
import static org.fuzzyseg.testing.Equations.like;
import static org.fuzzyseg.testing.Equations.matrix;
import static org.fuzzyseg.testing.Equations.meanCosts;
import static org.fuzzyseg.testing.Equations.means;
import static org.fuzzyseg.testing.Equations.square;
import static org.fuzzyseg.testing.Equations.squaredDistances;
import static org.fuzzyseg.testing.Equations.sum;

import java.util.function.UnaryOperator;
import org.fuzzyseg.testing.Fitted;
import org.junit.jupiter.api.Test;

/** {@code pfcm} and {@code noise-fcm} against the equations of Pal et al. and of Dave. */
class TypicalityAndNoiseTest {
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

  private static double[][] withNoiseClass(double[][] centres) {
    double[][] d = squaredDistances(X, centres);
    double noise = 0.2 * sum(N, i -> sum(3, k -> d[i][k])) / (3 * N);
    return fuzzy(matrix(N, 4, (i, k) -> k < 3 ? d[i][k] : noise), 2);
  }
}
