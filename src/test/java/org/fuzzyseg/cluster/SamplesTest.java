package org.fuzzyseg.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyseg.testing.Equations.gap;
import static org.fuzzyseg.testing.Equations.matrix;
import static org.fuzzyseg.testing.Equations.vector;

import org.apache.commons.math3.stat.correlation.Covariance;
import org.fuzzyseg.testing.Blobs;
import org.junit.jupiter.api.Test;

/** Weighted samples, and what is measured on them. */
class SamplesTest {
  @Test
  void thinningKeepsTheWeightAndItsPlace() {
    Samples ramp = new Samples(matrix(1000, 1, (i, f) -> i), vector(1000, i -> 1 + i));
    Samples thinned = ramp.thinned(50);
    assertThat(thinned.size()).isEqualTo(50);
    assertThat(thinned.totalWeight()).isCloseTo(ramp.totalWeight(), within(1e-6));
    assertThat(thinned.mean()).containsExactly(ramp.mean(), within(1.0));
  }

  @Test
  void aBlendGivesTheOthersTheirShare() {
    Samples first = new Samples(new double[][] {{0}, {1}}, new double[] {2, 6});
    Samples others = new Samples(new double[][] {{5}}, new double[] {100});
    assertThat(first.blend(others, 0.25).weights()).containsExactly(1.5, 4.5, 2);
  }

  @Test
  void aWeightCountsAsRepeatsInTheCovariance() {
    double[][] points = {{1, 2}, {4, 3}, {0, 7}};
    double[][] repeated = {points[0], points[1], points[1], points[1], points[2]};
    assertThat(
            gap(
                Projections.covariance(new Samples(points, new double[] {1, 3, 1})),
                new Covariance(repeated, false).getCovarianceMatrix().getData()))
        .isLessThan(1e-12);
  }

  @Test
  void aVarianceFloorIsThatOfRoundingAndAConstantTakesTheLeast() {
    double[][] points = matrix(4, 3, (i, f) -> f == 2 ? 7 : i * (6.0 + 6 * f));
    assertThat(new Columns(Samples.of(points)).varianceFloors()).containsExactly(3, 12, 3);
  }

  @Test
  void densityPeaksAreTheGroupsByFallingWeight() {
    Samples groups =
        new Blobs(1).round(200, 8, 8, 1).round(500, 0, 0, 1).round(300, 14, -3, 1).samples();
    assertThat(DensityPeaks.of(groups).stream().mapToDouble(DensityPeaks.Peak::share).toArray())
        .containsExactly(new double[] {0.5, 0.3, 0.2}, within(0.005));
    assertThat(
            gap(DensityPeaks.centres(groups, 2).orElseThrow(), new double[][] {{0, 0}, {14, -3}}))
        .isLessThan(0.2);
    assertThat(DensityPeaks.of(new Blobs(1).round(1000, 0, 0, 1).samples())).hasSize(1);
  }
}
