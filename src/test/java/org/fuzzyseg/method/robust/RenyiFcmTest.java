package org.fuzzyseg.method.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyseg.method.robust.UnequalClasses.N;
import static org.fuzzyseg.method.robust.UnequalClasses.SAMPLES;
import static org.fuzzyseg.method.robust.UnequalClasses.START;
import static org.fuzzyseg.method.robust.UnequalClasses.X;
import static org.fuzzyseg.testing.Equations.fuzzy;
import static org.fuzzyseg.testing.Equations.gap;
import static org.fuzzyseg.testing.Equations.like;
import static org.fuzzyseg.testing.Equations.matrix;
import static org.fuzzyseg.testing.Equations.means;
import static org.fuzzyseg.testing.Equations.normalised;
import static org.fuzzyseg.testing.Equations.square;
import static org.fuzzyseg.testing.Equations.squaredDistances;
import static org.fuzzyseg.testing.Equations.sum;
import static org.fuzzyseg.testing.Equations.vector;

import org.fuzzyseg.testing.Fitted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against the equations of Bonilla et al. (2021). */
class RenyiFcmTest {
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

  @Test
  void aWideKernelGivesPlainRenyiWithTheAutomaticWeightToo() {
    assertThat(
            gap(
                Fitted.after(20, "kernel-renyi-fcm", SAMPLES, 3, "kernel-width=1000").memberships(),
                Fitted.after(20, "renyi-fcm", SAMPLES, 3, "").memberships()))
        .isLessThan(1e-4);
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
