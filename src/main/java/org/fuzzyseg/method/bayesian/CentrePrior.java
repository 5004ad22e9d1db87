package org.fuzzyseg.method.bayesian;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.numeric.Vectors;

/**
 * The Gaussian prior on a centre: the mean of the data and a multiple of their covariance (eqs. 9
 * and 10). In units of the deviation within a class, and along its principal axes, every formula is
 * a scalar one. Immutable.
 */
final class CentrePrior {
  /** The least variance, as a share of the total, for constant or repeated features. */
  private static final double RIDGE = 1e-9;

  private final double[] mean;
  private final double[] deviations;
  private final double[][] axes;
  private final double[] variances;

  CentrePrior(Samples samples, double width, double[] classVariances) {
    mean = samples.mean();
    deviations = DoubleStream.of(classVariances).map(Math::sqrt).toArray();
    Columns columns = new Columns(samples);
    double[] shares = Vectors.shares(samples.weights());
    double[] whole = columns.variances();
    double total =
        IntStream.range(0, mean.length).mapToDouble(f -> whole[f] / classVariances[f]).sum();
    double unit = total > 0 ? total : 1;
    double[][] covariance = new double[mean.length][mean.length];
    for (int a = 0; a < mean.length; a++) {
      for (int b = 0; b <= a; b++) {
        covariance[a][b] =
            columns.scatter(mean, shares, a, b) / (deviations[a] * deviations[b] * unit);
        covariance[b][a] = covariance[a][b];
      }
      covariance[a][a] += RIDGE;
    }
    EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(covariance));
    axes = eigen.getVT().getData();
    variances = Arrays.stream(eigen.getRealEigenvalues()).map(v -> width * unit * v).toArray();
  }

  /** The squared Mahalanobis distance of a centre from the mean (R). */
  double penalty(double[] centre) {
    double[] offsets = alongAxes(centre);
    double sum = 0;
    for (int a = 0; a < offsets.length; a++) {
      sum += offsets[a] * offsets[a] / variances[a];
    }
    return sum;
  }

  /**
   * The likeliest centre: eq. 26, with the inverse covariance that the paper omits before the mean.
   *
   * @param observed the weighted mean of the class's points
   * @param precision their total weight
   */
  double[] mode(double[] observed, double precision) {
    return posterior(observed, precision, () -> 0);
  }

  /** A centre drawn from the Gaussian of which that is the mode. */
  double[] draw(double[] observed, double precision, SplittableRandom random) {
    return posterior(observed, precision, random::nextGaussian);
  }

  /** A centre drawn from the prior alone. */
  double[] draw(SplittableRandom random) {
    return draw(mean, 0, random);
  }

  private double[] posterior(double[] observed, double precision, DoubleSupplier deviate) {
    double[] offsets = alongAxes(observed);
    double[] centre = new double[mean.length];
    for (int a = 0; a < axes.length; a++) {
      double variance = 1 / (precision + 1 / variances[a]);
      double offset = variance * precision * offsets[a];
      Vectors.addScaled(centre, axes[a], offset + Math.sqrt(variance) * deviate.getAsDouble());
    }
    Arrays.setAll(centre, f -> mean[f] + deviations[f] * centre[f]);
    return centre;
  }

  private double[] alongAxes(double[] point) {
    double[] offset = new double[point.length];
    Arrays.setAll(offset, f -> (point[f] - mean[f]) / deviations[f]);
    return Stream.of(axes).mapToDouble(axis -> Vectors.dot(axis, offset)).toArray();
  }
}
