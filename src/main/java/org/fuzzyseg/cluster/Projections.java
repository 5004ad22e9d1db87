package org.fuzzyseg.cluster;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Samples seen along one direction, or in part. */
public final class Projections {
  private Projections() {}

  /** A copy of one feature of every sample. */
  public static double[] feature(Samples samples, int feature) {
    double[] values = new double[samples.size()];
    Arrays.setAll(values, i -> samples.point(i)[feature]);
    return values;
  }

  /** The dot product of each sample with an axis. */
  public static double[] onto(Samples samples, double[] axis) {
    double[] places = new double[samples.size()];
    Arrays.setAll(places, i -> dot(samples.point(i), axis));
    return places;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int f = 0; f < a.length; f++) {
      sum += a[f] * b[f];
    }
    return sum;
  }

  /** The samples whose indices pass a test, which at least one must. */
  public static Samples subset(Samples samples, IntPredicate keep) {
    double[][] points = new double[samples.size()][];
    double[] weights = new double[points.length];
    int count = 0;
    for (int i = 0; i < points.length; i++) {
      if (keep.test(i)) {
        points[count] = samples.point(i);
        weights[count++] = samples.weight(i);
      }
    }
    return new Samples(Arrays.copyOf(points, count), Arrays.copyOf(weights, count));
  }

  /** The weighted mean of the products of each two features' deviations from their means. */
  public static double[][] covariance(Samples samples) {
    double[] mean = samples.mean();
    double total = samples.totalWeight();
    double[][] covariance = new double[mean.length][mean.length];
    for (int i = 0; i < samples.size(); i++) {
      double[] point = samples.point(i);
      for (int f = 0; f < mean.length; f++) {
        for (int g = 0; g < mean.length; g++) {
          covariance[f][g] +=
              samples.weight(i) / total * ((point[f] - mean[f]) * (point[g] - mean[g]));
        }
      }
    }
    return covariance;
  }

  /** Unit vectors along which the samples spread, the widest first. */
  public static double[][] principalAxes(Samples samples) {
    return samples.features() == 1
        ? new double[][] {{1}}
        : new SingularValueDecomposition(MatrixUtils.createRealMatrix(covariance(samples)))
            .getVT()
            .getData();
  }
}
