package org.fuzzyseg.method.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyseg.testing.Equations.fuzzy;
import static org.fuzzyseg.testing.Equations.gap;
import static org.fuzzyseg.testing.Equations.like;
import static org.fuzzyseg.testing.Equations.matrix;
import static org.fuzzyseg.testing.Equations.normalised;
import static org.fuzzyseg.testing.Equations.square;
import static org.fuzzyseg.testing.Equations.sum;
import static org.fuzzyseg.testing.Equations.vector;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.testing.Blobs;
import org.fuzzyseg.testing.Equations;
import org.fuzzyseg.testing.Fitted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A converged fit is a fixed point of its paper's updates, written here with full matrices. */
class KernelTranscriptionTest {
  private static final Samples SAMPLES =
      new Blobs(1).round(14, 0, 0, 1).round(14, 4, 1, 0.6).round(14, 1, 6, 1.2).samples();
  private static final double[][] X = SAMPLES.points();
  private static final int N = X.length;
  private static final double CLOSE = 2e-3;

  private static Fitted fit(String id, String options) {
    return Fitted.of(id, SAMPLES, 3, ("iterations=1000 tolerance=1e-9 " + options).strip());
  }

  /** Huang, eqs. 11 to 19, with a polynomial and a Gaussian kernel on each feature. */
  @Test
  void multipleKernelsFollowHuang() {
    Fitted fitted = fit("mkfc", "fuzziness=2 kernel-bank=mixed kernel-floors=0.2 outlier-share=0");
    double[][] u = fitted.memberships();
    DoubleBinaryOperator polynomial = (a, b) -> square(1 + a * b) / (1 + a * a) / (1 + b * b);
    List<double[][]> alpha =
        Stream.of(0, 1)
            .flatMap(
                f ->
                    Stream.of(
                        implicit(zScores(f), polynomial, u),
                        implicit(inUnitRange(f), (a, b) -> gaussian(0.2, a - b) / 0.8, u)))
            .toList();
    double[] w = normalised(vector(4, t -> 1 / sum(3, k -> dispersion(alpha.get(t), u, k))));

    assertThat(vector(4, t -> fitted.finding("kernel_weight_" + (t + 1))[0]))
        .containsExactly(w, within(CLOSE));
    assertThat(gap(u, fuzzy(like(u, (i, k) -> sum(4, t -> square(w[t]) * alpha.get(t)[i][k])), 2)))
        .isLessThan(CLOSE);
  }

  /** Wang, eqs. 20 to 32, with each kernel brought to the range 0 to 1. */
  @Test
  void compositeKernelsFollowWang() {
    Fitted fitted =
        fit(
            "cks-ewfc-k",
            "fuzziness=2 kernel-floors=0.2 outlier-share=0 weight-entropy=0.02 kernel-entropy=0.01");
    double[][] u = fitted.memberships();
    List<DoubleBinaryOperator> kernels =
        List.of(
            (a, b) -> square(a * b + 1) / 3, (a, b) -> gaussian(0.2, a - b) / 0.8, (a, b) -> a * b);
    assertWangsFixedPoint(fitted, 3, (f, t) -> implicit(inUnitRange(f), kernels.get(t), u));
  }

  /** Wang, eqs. 22 and 37 to 40, the last with the factor that the print lacks. */
  @Test
  void explicitCentresFollowWang() {
    double[] floors = {0.3, 0.001};
    Fitted fitted =
        fit(
            "cks-ewfc-f",
            "fuzziness=2 kernel-floors=0.3,0.001 outlier-share=0 weight-entropy=0.02 kernel-entropy=0.01");
    double[][] u = fitted.memberships();
    double[][] v = fitted.centres();
    Distance e =
        (f, t) -> like(u, (i, k) -> 2 - 2 * gaussian(floors[t], (X[i][f] - v[k][f]) / range(f)));
    assertWangsFixedPoint(fitted, 2, e);

    for (int f = 0; f < 2; f++) {
      List<double[][]> ofKernel = List.of(e.of(f, 0), e.of(f, 1));
      double[][] moved =
          Equations.means(
              X,
              3,
              (i, k) ->
                  square(u[i][k])
                      * sum(
                          2,
                          t ->
                              fitted.finding("kernel_weight_" + (t + 1))[k]
                                  * (1 - ofKernel.get(t)[i][k] / 2)
                                  * -Math.log(floors[t])));
      for (int k = 0; k < 3; k++) {
        assertThat(v[k][f]).isCloseTo(moved[k][f], within(1e-4));
      }
    }
  }

  /** Ferreira, eqs. 26 to 32 and 44. */
  @ParameterizedTest
  @ValueSource(strings = {"vkfcm-k-lp", "vkfcm-f-lp"})
  void variableWiseKernelsFollowFerreira(String id) {
    Fitted fitted = fit(id, "");
    double[][] u = fitted.memberships();
    List<double[][]> e =
        Stream.of(0, 1)
            .map(
                f -> {
                  double scale = square(VariableWiseFcm.width(SAMPLES, f));
                  DoubleBinaryOperator kernel = (a, b) -> Math.exp(-square(a - b) / scale);
                  return id.contains("-f-")
                      ? implicit(column(f), kernel, u)
                      : like(
                          u,
                          (i, k) -> 2 - 2 * kernel.applyAsDouble(X[i][f], fitted.centres()[k][f]));
                })
            .toList();
    double[][] d = matrix(3, 2, (k, f) -> dispersion(e.get(f), u, k));
    double[][] weights = like(d, (k, f) -> Math.sqrt(d[k][0] * d[k][1]) / d[k][f]);

    assertThat(gap(fitted.findingsByFeature("weight"), weights)).isLessThan(CLOSE);
    assertThat(gap(u, fuzzy(like(u, (i, k) -> sum(2, f -> weights[k][f] * e.get(f)[i][k])), 2)))
        .isLessThan(CLOSE);
  }

  @Test
  void ferreirasWidthComesFromTwoQuantilesOfTheGaps() {
    double[] squares =
        IntStream.range(0, N * N)
            .filter(pair -> pair / N < pair % N)
            .mapToDouble(pair -> square(X[pair / N][1] - X[pair % N][1]))
            .sorted()
            .toArray();
    assertThat(square(VariableWiseFcm.width(SAMPLES, 1)))
        .isCloseTo(
            (squares[squares.length / 10] + squares[9 * squares.length / 10]) / 2, within(1e-6));
  }

  /** Simoes, eqs. 12 to 24: where a weight is above 0, D + T ln(1 + w) is the same. */
  @Test
  void regularisedWidthsFollowSimoes() {
    Fitted fitted = fit("kfcm-ew-local", "fuzziness=2 weight-entropy=0.8");
    double[][] u = fitted.memberships();
    double[][] w = fitted.findingsByFeature("weight");
    double[][] v = fitted.centres();
    Distance gaps = (f, t) -> like(u, (i, k) -> square((X[i][f] - v[k][f]) / deviation(f)));
    List<double[][]> squares = List.of(gaps.of(0, 0), gaps.of(1, 0));
    double[][] kernel =
        like(u, (i, k) -> Math.exp(-sum(2, f -> w[k][f] * squares.get(f)[i][k]) / 2));
    double[][] levels =
        like(
            w,
            (k, f) ->
                sum(N, i -> square(u[i][k]) * kernel[i][k] * squares.get(f)[i][k])
                    + 0.8 * N * Math.log1p(w[k][f]));

    assertThat(gap(u, fuzzy(like(u, (i, k) -> 1 - kernel[i][k]), 2))).isLessThan(CLOSE);
    assertThat(gap(v, Equations.means(X, 3, (i, k) -> square(u[i][k]) * kernel[i][k])))
        .isLessThan(CLOSE);
    assertThat(gap(levels, like(w, (k, f) -> levels[k][0]))).isLessThan(CLOSE);
    assertThat(fitted.objective())
        .isCloseTo(
            sum(N, i -> sum(3, k -> 2 * square(u[i][k]) * (1 - kernel[i][k])))
                + 0.8 * N * sum(3, k -> sum(2, f -> (1 + w[k][f]) * Math.log1p(w[k][f]))),
            within(CLOSE));
  }

  /** Chen, eq. 18, at the best of a fine grid of typicalities. */
  @Test
  void aLevelledCostIsTheLeastOverAllTypicalities() {
    double[] radii = {0.5, 4, 20};
    ComposedModel plain =
        ComposedModel.ofCentres(
            fit("fcm", "").model().parameters(), 3, 2, new MembershipRule.Power(2));
    double[][] d = Equations.bySample(plain.costsOf(SAMPLES));
    double[][] least =
        like(
            d,
            (i, k) ->
                Arrays.stream(
                        vector(
                            1001,
                            t ->
                                Math.pow(t / 1e3, 4) * d[i][k]
                                    + Math.pow(1 - t / 1e3, 4) * radii[k]))
                    .min()
                    .orElseThrow());
    Typicality typicality = new Typicality(4, radii);
    double[][] inFit = typicality.costs(matrix(3, N, (k, i) -> d[i][k]));

    assertThat(gap(like(d, (i, k) -> inFit[k][i]), least)).isLessThan(1e-4);
    assertThat(gap(Equations.bySample(typicality.levelled(plain).costsOf(SAMPLES)), least))
        .isLessThan(1e-3);
  }

  /** The squared distances, by sample and class, in one feature under one kernel. */
  private interface Distance {
    double[][] of(int feature, int kernel);
  }

  /** Ferreira, eq. 62: the overall centre is the mean under all classes' pulls. */
  @Test
  void homogeneityComparesAClassWithTheOverallCentre() {
    Fitted fitted = fit("vkfcm-f-gp", "");
    double[][] u = fitted.memberships();
    double scale = square(VariableWiseFcm.width(SAMPLES, 1));
    DoubleBinaryOperator kernel = (a, b) -> Math.exp(-square(a - b) / scale);
    double[][] own = implicit(column(1), kernel, u);
    double[][] overall =
        implicit(column(1), kernel, like(u, (i, k) -> Math.sqrt(sum(3, l -> square(u[i][l])))));

    assertThat(fitted.finding("homogeneity_2"))
        .containsExactly(
            vector(3, k -> 1 - dispersion(own, u, k) / dispersion(overall, u, k)), within(CLOSE));
  }

  private static void assertWangsFixedPoint(Fitted fitted, int kernels, Distance distance) {
    double[][] u = fitted.memberships();
    double[][] w = fitted.findingsByFeature("weight");
    double[][] a = matrix(3, kernels, (k, t) -> fitted.finding("kernel_weight_" + (t + 1))[k]);
    List<double[][]> e =
        IntStream.range(0, 2 * kernels)
            .mapToObj(j -> distance.of(j / kernels, j % kernels))
            .toList();
    double[][] s = matrix(3, e.size(), (k, j) -> dispersion(e.get(j), u, k) / N);

    double[][] ofKernels =
        like(a, (k, t) -> Math.exp(-sum(2, f -> w[k][f] * s[k][f * kernels + t]) / 0.01));
    double[][] ofFeatures =
        like(w, (k, f) -> Math.exp(-sum(kernels, t -> a[k][t] * s[k][f * kernels + t]) / 0.02));
    double[][] costs =
        like(
            u,
            (i, k) -> sum(e.size(), j -> w[k][j / kernels] * a[k][j % kernels] * e.get(j)[i][k]));
    assertThat(gap(a, normalised(ofKernels))).isLessThan(CLOSE);
    assertThat(gap(w, normalised(ofFeatures))).isLessThan(CLOSE);
    assertThat(gap(u, fuzzy(costs, 2))).isLessThan(CLOSE);
  }

  /** The squared distances from each class's mean in the kernel's feature space. */
  private static double[][] implicit(double[] values, DoubleBinaryOperator kernel, double[][] u) {
    double[][] gram = matrix(N, N, (i, j) -> kernel.applyAsDouble(values[i], values[j]));
    double[][] shares = normalised(matrix(3, N, (k, i) -> square(u[i][k])));
    double[][] pulls = like(u, (i, k) -> sum(N, j -> shares[k][j] * gram[i][j]));
    return like(
        u, (i, k) -> gram[i][i] - 2 * pulls[i][k] + sum(N, j -> shares[k][j] * pulls[j][k]));
  }

  private static double dispersion(double[][] distances, double[][] u, int k) {
    return sum(N, i -> square(u[i][k]) * distances[i][k]);
  }

  /** The kernel whose value at a gap of 1 is the floor. */
  private static double gaussian(double floor, double gap) {
    return Math.pow(floor, gap * gap);
  }

  private static double[] column(int f) {
    return vector(N, i -> X[i][f]);
  }

  private static double lowest(int f) {
    return Arrays.stream(column(f)).min().orElseThrow();
  }

  private static double range(int f) {
    return Arrays.stream(column(f)).max().orElseThrow() - lowest(f);
  }

  private static double[] inUnitRange(int f) {
    return vector(N, i -> (X[i][f] - lowest(f)) / range(f));
  }

  private static double deviation(int f) {
    return Math.sqrt(sum(N, i -> square(X[i][f] - SAMPLES.mean()[f])) / N);
  }

  private static double[] zScores(int f) {
    return vector(N, i -> (X[i][f] - SAMPLES.mean()[f]) / deviation(f));
  }
}
