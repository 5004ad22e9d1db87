package org.fuzzyseg.method.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fuzzyseg.testing.Equations.gap;
import static org.fuzzyseg.testing.Equations.like;
import static org.fuzzyseg.testing.Equations.matrix;
import static org.fuzzyseg.testing.Equations.means;
import static org.fuzzyseg.testing.Equations.normalised;
import static org.fuzzyseg.testing.Equations.square;
import static org.fuzzyseg.testing.Equations.squaredDistances;
import static org.fuzzyseg.testing.Equations.sum;
import static org.fuzzyseg.testing.Equations.vector;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.testing.Blobs;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.MethodContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Against the equations of Chen et al., with dense matrices and the eigensolver of Commons Math.
 */
class AdaptiveFcmTest {
  private static final Samples SAMPLES =
      Nodes.distinct(
          new Blobs(4).round(30, 0, 0, 1).round(30, 3, 0, 1).round(30, 1, 3, 1).samples());
  private static final double[][] X = SAMPLES.points();
  private static final int N = X.length;

  @ParameterizedTest
  @ValueSource(strings = {"afcm-degenerate", "afcm-spectral", "afcm-graph"})
  void theObjectiveNeverRises(String id) {
    MethodContract.of(Catalogue.find(id)).neverRaisesItsObjective(SAMPLES, 3);
  }

  @Test
  void theDegenerateFormSettlesWhereEquations18To22Hold() {
    Fitted fitted = Fitted.after(500, "afcm-degenerate", SAMPLES, 3, "");
    assertThat(gap(fitted.memberships(), step(X, fitted.memberships()).u)).isLessThan(1e-5);
    assertThat(fitted.objective()).isCloseTo(step(X, fitted.memberships()).objective, within(1e-4));
  }

  @Test
  void theDegenerateFormMeasuresTheNoiseInAnyUnits() {
    Random random = new Random(1);
    Samples grey =
        Samples.of(
            matrix(
                6000,
                1,
                (i, f) -> new int[] {5000, 12000, 20000}[i % 3] + 1000 * random.nextGaussian()));
    assertThat(Fitted.of("afcm-degenerate", grey, 3, "").finding("noise_sd")[0])
        .isCloseTo(1000, withinPercentage(2));
  }

  @Test
  void theSpectralFormSettlesOnTheLowestEigenvectors() {
    Fitted fitted = Fitted.after(300, "afcm-spectral", SAMPLES, 3, "");
    Step next = step(lowest(laplacian()), fitted.memberships());
    assertThat(gap(fitted.memberships(), next.u)).isLessThan(5e-3);
    assertThat(fitted.objective()).isCloseTo(next.objective, within(0.01));
  }

  @Test
  void theGraphFormSettlesWhereEquation23Holds() {
    double lambda = 1e5;
    Fitted fitted = Fitted.after(100, "afcm-graph", SAMPLES, 3, "graph-weight=1e5");
    double[][] u = fitted.memberships();
    double[] sizes = vector(3, k -> sum(N, i -> u[i][k]));
    double[][] l = laplacian();
    double[][] y = lowest(l);
    for (int round = 0; round < 6; round++) {
      double gamma = step(y, u).gamma;
      y =
          lowest(
              like(
                  l,
                  (i, j) ->
                      gamma * ((i == j ? 1 : 0) - sum(3, k -> u[i][k] * u[j][k] / sizes[k]))
                          + lambda * l[i][j]));
    }
    double[][] axes = y;
    double trace = sum(3, a -> sum(N, i -> sum(N, j -> axes[i][a] * l[i][j] * axes[j][a])));
    assertThat(gap(u, step(axes, u).u)).isLessThan(5e-3);
    assertThat(fitted.objective())
        .isCloseTo(step(axes, u).objective + lambda * trace, within(0.05));
  }

  @Test
  void aWeakGraphLetsTheEmbeddingCollapseWithoutHarm() {
    Fitted fitted = Fitted.of("afcm-graph", SAMPLES, 3, "graph-weight=10");
    assertThat(fitted.fit().convergence().converged()).isTrue();
    assertThat(fitted.against(Fitted.of("afcm-spectral", SAMPLES, 3, "").labels()).accuracy())
        .isGreaterThan(0.9);
  }

  @Test
  void aSpeckStaysWithItsNeighbourWhenThereAreMorePartsThanClasses() {
    Blobs blobs = new Blobs(1).round(80, 0, 0, 0.2).round(80, 10, 0, 0.2).round(12, 14, 0, 0.01);
    int[] truth = IntStream.of(blobs.truth()).map(k -> Math.min(k, 1)).toArray();
    assertThat(Fitted.of("afcm-spectral", blobs.samples(), 2, "").against(truth).accuracy())
        .isEqualTo(1);
  }

  /** A cycle's eigenvalues come in pairs, and its lowest are close together. */
  @Test
  void theSolverFindsRepeatedEigenvalues() {
    int n = 300;
    UnaryOperator<double[]> cycle =
        v -> vector(n, i -> v[i] - (v[(i + 1) % n] + v[(i + n - 1) % n]) / 2);
    double[][] found =
        new LowestEigenvectors(n, 5, new SplittableRandom(1)).solve(cycle, 2, Job.serial());
    double[][] projected = matrix(5, 5, (a, b) -> Vectors.dot(found[a], cycle.apply(found[b])));
    assertThat(
            gap(
                projected,
                matrix(5, 5, (a, b) -> a == b ? 1 - Math.cos(2 * Math.PI * ((a + 1) / 2) / n) : 0)))
        .isLessThan(1e-12);
  }

  private record Step(double[][] u, double gamma, double objective) {}

  /** Eqs. 20, 22, 18 and 10. */
  private static Step step(double[][] points, double[][] u) {
    double half = N * points[0].length / 2.0;
    double[][] d = squaredDistances(points, means(points, 3, (i, k) -> u[i][k]));
    double gamma = half / sum(N, i -> sum(3, k -> u[i][k] * d[i][k]));
    double[][] next = normalised(like(d, (i, k) -> Math.exp(-gamma * d[i][k]) + 1e-300));
    return new Step(
        next,
        gamma,
        sum(N, i -> sum(3, k -> next[i][k] * (gamma * d[i][k] + Math.log(next[i][k]))))
            - half * Math.log(gamma));
  }

  /** Eq. 24. */
  private static double[][] laplacian() {
    double range =
        IntStream.range(0, 2)
            .mapToObj(f -> Stream.of(X).mapToDouble(x -> x[f]).summaryStatistics())
            .mapToDouble(s -> s.getMax() - s.getMin())
            .max()
            .orElseThrow();
    double[][] d = squaredDistances(X, X);
    double[] reach = vector(N, i -> Arrays.stream(d[i]).sorted().toArray()[10]);
    double[][] w =
        like(
            d,
            (i, j) ->
                i != j && d[i][j] <= reach[i] ? Math.exp(-d[i][j] / (2 * square(2 * range))) : 0);
    double[] degrees = vector(N, i -> sum(N, j -> w[i][j] + w[j][i]));
    return like(
        w, (i, j) -> (i == j ? 1 : 0) - (w[i][j] + w[j][i]) / Math.sqrt(degrees[i] * degrees[j]));
  }

  private static double[][] lowest(double[][] matrix) {
    EigenDecomposition eigen =
        new EigenDecomposition(
            MatrixUtils.createRealMatrix(
                like(matrix, (i, j) -> (matrix[i][j] + matrix[j][i]) / 2)));
    return matrix(N, 3, (i, axis) -> eigen.getV().getEntry(i, N - 1 - axis));
  }
}
