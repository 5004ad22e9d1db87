package org.fuzzyseg.method.relational;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.Uci;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrispMedoidsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void theChangeOfASwapIsThatOfTheRecomputedTotal(int classes) {
    Samples samples = scattered(25, classes);
    Population population = new Population(samples, samples.points());
    View view = new View(Dissimilarity.EUCLIDEAN, 0, 2);
    MedoidSwaps swaps =
        new MedoidSwaps(
            samples.weights(),
            other -> population.from(view, other),
            IntStream.range(0, classes).toArray());
    double[][] medoids = Arrays.copyOf(samples.points(), classes);
    for (int candidate = 0; candidate < samples.size(); candidate++) {
      for (int k = 0; k < classes; k++) {
        assertThat(swaps.changes(candidate)[k])
            .isCloseTo(
                total(samples, swapped(medoids, k, samples.point(candidate)))
                    - total(samples, medoids),
                within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 7})
  void noSingleSwapImprovesPam(int classes) {
    Samples samples = scattered(80, classes);
    Fitted pam = Fitted.of("pam", samples, classes, "");
    double[][] medoids = pam.parameter("medoids");
    assertThat(List.of(samples.points())).contains(medoids);
    assertThat(pam.objective()).isCloseTo(total(samples, medoids), within(1e-9));
    for (double[] point : samples.points()) {
      for (int k = 0; k < classes; k++) {
        assertThat(total(samples, swapped(medoids, k, point)))
            .isGreaterThan(pam.objective() - 1e-9);
      }
    }
  }

  @Test
  void claraOnAllTheDataIsPam() {
    Samples samples = scattered(200, 0);
    assertThat(Fitted.of("clara", samples, 5, "").parameter("medoids"))
        .isDeepEqualTo(Fitted.of("pam", samples, 5, "restarts=5").parameter("medoids"));
  }

  @Test
  void claraIsJudgedOnAllTheData() {
    Samples samples = scattered(600, 0);
    Fitted clara = Fitted.of("clara", samples, 4, "subsample=48");
    assertThat(clara.objective())
        .isCloseTo(total(samples, clara.parameter("medoids")), within(1e-8));
    assertThat(clara.objective()).isLessThan(1.1 * Fitted.of("pam", samples, 4, "").objective());
  }

  @Test
  void claransComesNearPamAndFollowsTheBooksLimit() {
    Samples samples = Samples.of(scattered(1000, 0).points());
    Fitted clarans = Fitted.of("clarans", samples, 5, "");
    assertThat(clarans.fit().resolved().given()).containsEntry("swap-attempts", "597");
    assertThat(clarans.objective()).isLessThan(1.02 * Fitted.of("pam", samples, 5, "").objective());
  }

  /** The optimum was found by a separate program. */
  @Test
  void pamFindsTheBestMedoidsOfIris() {
    Uci iris = Uci.fisherIris();
    Fitted pam = Fitted.of("pam", iris.samples(), 3, "restarts=5");
    assertThat(pam.objective()).isCloseTo(98.1312, within(1e-4));
    assertThat(List.of(pam.parameter("medoids")))
        .containsExactlyInAnyOrder(iris.points()[7], iris.points()[78], iris.points()[112]);
  }

  @Test
  void claraSeeksItsMedoidsInTheSubsampleAlone() {
    Samples samples = scattered(200, 0);
    assertThat(Fitted.of("clara", samples, 4, "subsample=8 restarts=1").objective())
        .isGreaterThan(1.05 * Fitted.of("pam", samples, 4, "").objective());
  }

  @Test
  void aModelsManhattanCostIsTheSumOfTheGaps() {
    Samples samples = scattered(30, 0);
    Fitted pam = Fitted.of("pam", samples, 2, "dissimilarity=manhattan");
    double[] medoid = pam.parameter("medoids")[1];
    assertThat((double) pam.model().costsOf(Samples.of(new double[][] {{5, -3}}))[1][0])
        .isCloseTo(5 - medoid[0] + medoid[1] + 3, within(1e-5));
  }

  private static Samples scattered(int size, long seed) {
    Random random = new Random(seed);
    return new Samples(
        Stream.generate(() -> random.doubles(2).toArray()).limit(size).toArray(double[][]::new),
        random.doubles(size, 1, 3).toArray());
  }

  private static double[][] swapped(double[][] medoids, int leaving, double[] entering) {
    double[][] swapped = medoids.clone();
    swapped[leaving] = entering;
    return swapped;
  }

  /** Eq. 14.87. */
  private static double total(Samples samples, double[][] medoids) {
    double total = 0;
    for (int i = 0; i < samples.size(); i++) {
      double[] p = samples.point(i);
      total +=
          samples.weight(i)
              * Stream.of(medoids)
                  .mapToDouble(m -> Math.hypot(p[0] - m[0], p[1] - m[1]))
                  .min()
                  .orElseThrow();
    }
    return total;
  }
}
