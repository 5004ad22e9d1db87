package org.fuzzyseg.method.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyseg.method.robust.UnequalClasses.N;
import static org.fuzzyseg.method.robust.UnequalClasses.SAMPLES;
import static org.fuzzyseg.method.robust.UnequalClasses.X;
import static org.fuzzyseg.testing.Equations.fuzzy;
import static org.fuzzyseg.testing.Equations.gap;
import static org.fuzzyseg.testing.Equations.like;
import static org.fuzzyseg.testing.Equations.means;
import static org.fuzzyseg.testing.Equations.squaredDistances;
import static org.fuzzyseg.testing.Equations.sum;
import static org.fuzzyseg.testing.Equations.winner;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.testing.Blobs;
import org.fuzzyseg.testing.Fitted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against the equations of Xu et al., and what follows from them. */
class SparseFcmTest {
  /** Eqs. 14 to 20: at the end each centre is the mean under the corrected weights. */
  @ParameterizedTest
  @CsvSource({"sparse-fcm, 1", "robust-sparse-fcm, 0.5"})
  void sparseMembershipsAndCentresFollowXu(String id, double power) {
    Fitted fitted = Fitted.after(400, id, SAMPLES, 3, "fuzziness=1.8");
    double[][] squared = squaredDistances(X, fitted.centres());
    double[][] h = like(squared, (i, k) -> Math.pow(squared[i][k], power));
    double[][] u =
        fuzzy(like(h, (i, k) -> k == winner(h[i]) ? Double.POSITIVE_INFINITY : h[i][k]), 1.8);

    double[][] memberships = fitted.memberships();
    assertThat(gap(memberships, u)).isLessThan(1e-4);
    assertThat(Arrays.asList(memberships)).allSatisfy(row -> assertThat(row).containsOnlyOnce(0.0));
    assertThat(
            gap(
                fitted.centres(),
                means(X, 3, (i, k) -> Math.pow(u[i][k], 1.8) * h[i][k] / squared[i][k])))
        .isLessThan(1e-6);
    assertThat(fitted.objective())
        .isCloseTo(sum(N, i -> sum(3, k -> Math.pow(u[i][k], 1.8) * h[i][k])), within(1e-8));
  }

  @Test
  void oneClassForEachSampleIsKmeans() {
    assertThat(
            gap(
                Fitted.after(6, "sparse-fcm", SAMPLES, 3, "nearest-classes=1").centres(),
                Fitted.after(6, "k-means", SAMPLES, 3, "").centres()))
        .isLessThan(1e-12);
  }

  @Test
  void aCentreLeavesTheSampleItStartsOnForTheGeometricMedian() {
    Samples triangle = Samples.of(new double[][] {{-1, 0}, {1, 0}, {0, 3}});
    assertThat(Fitted.after(200, "robust-sparse-fcm", triangle, 1, "").centres()[0])
        .containsExactly(new double[] {0, 1 / Math.sqrt(3)}, within(1e-6));
  }

  @Test
  void inOneFeatureTheCentreIsTheWeightedMedian() {
    Samples line = new Samples(new double[][] {{9}, {1}, {4}, {1e6}}, new double[] {3, 2, 1, 1});
    assertThat(Fitted.of("robust-sparse-fcm", line, 1, "").centres()[0]).containsExactly(9);
  }

  @Test
  void aRecedingOutlierMovesMedianCentresNoFurther() {
    DoubleFunction<double[][]> centres =
        far ->
            Fitted.of(
                    "robust-sparse-fcm",
                    new Blobs(1)
                        .round(400, 0, 0, 0.2)
                        .round(400, 4, 0, 0.2)
                        .round(1, 2, far, 1e-9)
                        .samples(),
                    2,
                    "restarts=1")
                .centres();
    assertThat(gap(centres.apply(50), centres.apply(500))).isLessThan(1e-3);
  }
}
