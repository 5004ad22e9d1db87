package org.fuzzyseg.method.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyseg.testing.Equations.matrix;
import static org.fuzzyseg.testing.Equations.square;
import static org.fuzzyseg.testing.Equations.sum;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Convergence;
import org.fuzzyseg.cluster.Fit;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.testing.Blobs;
import org.fuzzyseg.testing.Equations;
import org.fuzzyseg.testing.Fitted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Converged fits against the papers' equations, limits and constraints. */
class KernelEquationsTest {
  private static final Samples SAMPLES =
      new Blobs(1).round(25, 0, 0, 1).round(25, 4, 1, 0.6).round(25, 1, 6, 1.2).samples();
  private static final double[][] POINTS = SAMPLES.points();
  private static final int N = POINTS.length;
  private static final String SETTLED = "iterations=1000 tolerance=1e-9";

  private static Fitted fit(String id, String options) {
    return Fitted.of(id, SAMPLES, 3, (SETTLED + " " + options).strip());
  }

  /** The largest difference between memberships, with classes ordered by their first member. */
  private static double gap(Fitted first, Fitted second) {
    return Equations.gap(inOrder(first), inOrder(second));
  }

  private static double[][] inOrder(Fitted fitted) {
    int[] order = IntStream.of(fitted.labels()).distinct().toArray();
    double[][] memberships = fitted.memberships();
    return matrix(N, 3, (i, k) -> memberships[i][order[k]]);
  }

  @Test
  void withEveryPointALandmarkAkfcmIsFullKernelFcm() {
    double[][] u = fit("akfcm", "kernel-width=3 landmarks=" + N).memberships();
    double[][] kernel =
        matrix(N, N, (i, j) -> Math.exp(-Samples.squaredDistance(POINTS[i], POINTS[j]) / 9));
    double[][] shares = Equations.normalised(matrix(3, N, (k, i) -> square(u[i][k])));
    double[][] pulls = matrix(N, 3, (i, k) -> sum(N, j -> shares[k][j] * kernel[i][j]));
    double[][] costs =
        matrix(N, 3, (i, k) -> 1 - 2 * pulls[i][k] + sum(N, j -> shares[k][j] * pulls[j][k]));
    assertThat(Equations.gap(u, Equations.fuzzy(costs, 2))).isLessThan(2e-3);
  }

  @Test
  void theTypicalityOfAkpcmFallsAwayFromTheClasses() {
    Model model = fit("akpcm", "").model();
    double[][] typicality =
        new Fitted(
                new Fit(model, 0, Convergence.DIRECT, Options.NONE),
                Samples.of(new double[][] {{4, 1}, {30, 30}}))
            .map("typicality");
    assertThat(Arrays.stream(typicality[0]).max().orElseThrow()).isGreaterThan(0.9);
    assertThat(Arrays.stream(typicality[1]).max().orElseThrow()).isLessThan(0.1);
  }

  @Test
  void aLinearKernelGivesFcm() {
    assertThat(gap(fit("akfcm", "kernel=poly kernel-degree=1"), fit("fcm", ""))).isLessThan(1e-3);
  }

  @Test
  void aWideKernelAtAPowerOfMinusOneGivesFcm() {
    assertThat(
            gap(
                fit("rff-kpkm", "power=-1 annealing=1 kernel-width=100 frequencies=4096"),
                fit("fcm", "")))
        .isLessThan(0.03);
  }

  @Test
  void oneViewMakesTheMultipleKernelPowerMeanThePlainOne() {
    assertThat(gap(fit("rff-mkpkm", "views=all annealing=1"), fit("rff-kpkm", "annealing=1")))
        .isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vkfcm-k",
        "vkfcm-k-ls",
        "vkfcm-k-gp",
        "vkfcm-f",
        "vkfcm-f-gs",
        "vkfcm-f-lp",
        "kfcm-w-local",
        "kfcm-ew-global",
        "cks-ewfc-k",
        "cks-ewfc-f"
      })
  void theUnitsOfAFeatureDoNotMatter(String id) {
    Samples stretched =
        Samples.of(matrix(N, 2, (i, f) -> f == 0 ? POINTS[i][f] : 500 + 40 * POINTS[i][f]));
    assertThat(gap(Fitted.of(id, stretched, 3, SETTLED), fit(id, ""))).isLessThan(2e-3);
  }

  @ParameterizedTest
  @CsvSource({
    "vkfcm-k-ls, weight, false",
    "vkfcm-k-gs, weight, true",
    "vkfcm-f-ls, weight, false",
    "vkfcm-f-gs, weight, true",
    "kfcm-ew-local, weight, false",
    "kfcm-ew-global, weight, true",
    "mkfc, kernel_weight, true",
    "mkkm, kernel_weight, true",
    "rff-mkpkm, view_weight, true",
    "ip-rff-mkpkm, view_weight, true",
    "cks-ewfc-k, weight, false",
    "cks-ewfc-f, weight, false"
  })
  void weightsAddUpToOne(String id, String name, boolean shared) {
    double[][] weights = fit(id, "").findingsByFeature(name);
    for (double[] row : weights) {
      assertThat(Vectors.sum(row)).isCloseTo(1, within(1e-9));
    }
    assertThat(Arrays.equals(weights[0], weights[1])).isEqualTo(shared);
  }

  @ParameterizedTest
  @CsvSource({
    "vkfcm-k-lp, false",
    "vkfcm-k-gp, true",
    "vkfcm-f-lp, false",
    "vkfcm-f-gp, true",
    "kfcm-w-local, false",
    "kfcm-w-global, true"
  })
  void weightsMultiplyToOne(String id, boolean shared) {
    double[][] weights = fit(id, "").findingsByFeature("weight");
    for (double[] row : weights) {
      assertThat(row[0] * row[1]).isCloseTo(1, within(1e-9));
    }
    assertThat(Arrays.equals(weights[0], weights[1])).isEqualTo(shared);
  }

  @Test
  void onOneFeatureThereIsNothingToWeigh() {
    Samples line = Samples.of(matrix(N, 1, (i, f) -> POINTS[i][0] + POINTS[i][1]));
    Function<String, Fitted> fit = id -> Fitted.of(id, line, 3, SETTLED);
    assertThat(gap(fit.apply("vkfcm-k-lp"), fit.apply("vkfcm-k"))).isLessThan(1e-5);
    assertThat(gap(fit.apply("vkfcm-f-ls"), fit.apply("vkfcm-f"))).isLessThan(1e-5);
    assertThat(gap(fit.apply("kfcm-ew-local"), fit.apply("kfcm-w-global"))).isLessThan(1e-5);
  }

  @Test
  void theInterpretationIndicesAreShares() {
    Fitted fitted = fit("vkfcm-f-lp", "");
    assertThat(Vectors.sum(fitted.finding("within_share"))).isCloseTo(1, within(1e-9));
    assertThat(Vectors.sum(fitted.finding("explained"))).isStrictlyBetween(0.3, 1.0);
    assertThat(DoubleStream.of(fitted.finding("homogeneity")))
        .allMatch(index -> index > 0 && index < 1);
  }

  @ParameterizedTest
  @CsvSource({"2, true", "75, false"})
  void tooFewLandmarksAreReported(int landmarks, boolean reported) {
    Method method = Catalogue.find("akfcm");
    Options options = Options.NONE.with(Landmarks.LIMIT, landmarks).with(KernelOptions.WIDTH, 2);
    Problem problem = Problem.of(method, SAMPLES, 3, options);
    method.fit(problem);
    assertThat(problem.job().notes().toString().contains("landmarks miss")).isEqualTo(reported);
  }

  @ParameterizedTest
  @CsvSource({"mixed, 9", "gaussian, 7", "poly, 1", "linear, 1"})
  void eachBankHasItsKernels(String bank, int kernels) {
    Fitted fitted = Fitted.after(1, "cks-ewfc-k", SAMPLES, 3, "kernel-bank=" + bank);
    assertThat(fitted.parameter("kernel-weights")).hasDimensions(3, kernels);
  }

  @Test
  void theHardFormIsTheLimitOfTheFuzzyOne() {
    Fitted hard = fit("mkkm", "");
    assertThat(Arrays.stream(hard.memberships()).flatMapToDouble(Arrays::stream))
        .containsOnly(0.0, 1.0);
    assertThat(hard.objective())
        .isCloseTo(fit("mkfc", "fuzziness=1.001").objective(), within(1e-3));
  }
}
