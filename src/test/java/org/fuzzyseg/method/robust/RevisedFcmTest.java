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
import static org.fuzzyseg.testing.Equations.meanCosts;
import static org.fuzzyseg.testing.Equations.means;
import static org.fuzzyseg.testing.Equations.square;
import static org.fuzzyseg.testing.Equations.squaredDistances;
import static org.fuzzyseg.testing.Equations.sum;
import static org.fuzzyseg.testing.Equations.vector;

import java.util.stream.Stream;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.testing.Equations;
import org.fuzzyseg.testing.Fitted;
import org.junit.jupiter.api.Test;

/** Against the equations of Askari (2021). */
class RevisedFcmTest {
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
}
