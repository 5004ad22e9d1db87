package org.fuzzyseg.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScaleTest {
  private static final Spacing THICK = Spacing.of(0.5, 0.5, 1, "um");

  private static Derivatives derivatives(FeatureStack stack, double sigma) {
    return new Scale(stack, sigma, Job.serial()).derivatives(0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.4, 1, 2.7, 6})
  void aPointSpreadsWithTheVarianceAskedForAlongEachAxis(double sigma) {
    FeatureStack point =
        Volumes.of(91, 91, 51, THICK, (x, y, z) -> x == 45 && y == 45 && z == 25 ? 1 : 0);
    float[][] spread = new Scale(point, sigma, Job.serial()).blur(0);
    double[] moments = new double[4];
    for (int z = 0; z < 51; z++) {
      for (int i = 0; i < 91 * 91; i++) {
        int[] offsets = {i % 91 - 45, i / 91 - 45, 2 * (z - 25), 1};
        for (int m = 0; m < moments.length; m++) {
          moments[m] += spread[z][i] * offsets[m] * offsets[m];
        }
      }
    }
    double variance = sigma * sigma;
    assertThat(moments)
        .containsExactly(new double[] {variance, variance, variance, 1}, within(1e-3));
  }

  @Test
  void aWideBlurIsCloseToAGaussian() {
    FeatureStack point = Volumes.of(101, 1, 1, Spacing.PIXELS, (x, y, z) -> x == 50 ? 1 : 0);
    float[] spread = new Scale(point, 8, Job.serial()).blur(0)[0];
    double peak = 1 / (8 * Math.sqrt(2 * Math.PI));
    for (int x = 0; x < spread.length; x++) {
      assertThat((double) spread[x])
          .isCloseTo(peak * Math.exp(-(x - 50) * (x - 50) / 128.0), within(0.07 * peak));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 31})
  void aQuadraticHasTheEigenvaluesOfItsMatrix(int depth) {
    Random random = new Random(depth);
    int axes = depth == 1 ? 2 : 3;
    for (int trial = 0; trial < 8; trial++) {
      double[][] matrix = new double[axes][axes];
      for (int i = 0; i < axes; i++) {
        for (int j = 0; j <= i; j++) {
          // The first is a sheet, whose equal eigenvalues are the hard case.
          matrix[i][j] = trial == 0 ? -1 : random.nextGaussian();
          matrix[j][i] = matrix[i][j];
        }
      }
      FeatureStack bowl =
          Volumes.of(
              41,
              41,
              depth,
              THICK,
              (x, y, z) -> quadratic(matrix, x - 20, y - 20, 2 * (z - depth / 2)));
      double[] expected =
          new EigenDecomposition(MatrixUtils.createRealMatrix(matrix)).getRealEigenvalues();
      Derivatives found = derivatives(bowl, 3);
      int middle = 20 * 41 + 20;
      assertThat(found.curvatures().highest()[depth / 2][middle] / 9.0)
          .isCloseTo(expected[0], within(1e-3));
      assertThat(found.curvatures().lowest()[depth / 2][middle] / 9.0)
          .isCloseTo(expected[axes - 1], within(1e-3));
      assertThat(found.laplacian()[depth / 2][middle] / 9.0)
          .isCloseTo(Arrays.stream(expected).sum(), within(1e-3));
    }
  }

  private static double quadratic(double[][] matrix, int... place) {
    double sum = 0;
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        sum += matrix[i][j] * place[i] * place[j] / 2;
      }
    }
    return sum;
  }

  @Test
  void aRampHasItsSlopePerSigma() {
    FeatureStack ramp = Volumes.of(41, 41, 31, THICK, (x, y, z) -> x + 2 * y + 4 * z);
    assertThat(derivatives(ramp, 3).gradient()[15][20 * 41 + 20]).isCloseTo(9, within(1e-3f));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 3, 40})
  void neitherAMaskNorTheImagesEdgeGivesAResponse(double sigma) {
    FeatureStack flat =
        Volumes.of(30, 20, 5, THICK, (x, y, z) -> x + y + z < 15 || x == 22 ? Double.NaN : 1000);
    Derivatives found = derivatives(flat, sigma);
    assertThat(Volumes.largestMagnitude(found.gradient())).isLessThan(0.01f);
    assertThat(Volumes.largestMagnitude(found.curvatures().lowest())).isLessThan(0.1f);
    assertThat(found.value()[0][0]).isZero();
    assertThat(found.value()[4][21]).isCloseTo(1000, within(0.01f));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 4})
  void aBlockWithItsHaloGetsTheValuesOfTheWhole(double sigma) {
    Volumes.Voxels voxels = (x, y, z) -> (x + y) % 17 == 0 ? Double.NaN : Volumes.noise(x, y, z);
    int[] reach = Derivatives.reach(sigma, THICK);
    float[][] whole =
        derivatives(Volumes.of(70, 60, 40, THICK, voxels), sigma).curvatures().lowest();
    int width = 2 * reach[0] + 1;
    FeatureStack block =
        Volumes.of(
            width,
            reach[1] + 1,
            2 * reach[2] + 1,
            THICK,
            (x, y, z) -> voxels.at(x + 35 - reach[0], y, z + 20 - reach[2]));
    assertThat(derivatives(block, sigma).curvatures().lowest()[reach[2]][reach[0]])
        .isNotZero()
        .isCloseTo(whole[20][35], within(1e-5f));
  }
}
