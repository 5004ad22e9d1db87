package org.fuzzyseg.method.classical;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.run.FuzzySegException;

/** A centre and a covariance, and the squared Mahalanobis distance from them. Immutable. */
final class Ellipsoid {
  private final double[] centre;
  private final double[][] covariance;

  /** The inverse of the covariance's Cholesky factor; it is lower triangular. */
  private final double[][] whitening;

  Ellipsoid(double[] centre, double[][] covariance) {
    this.centre = centre;
    this.covariance = covariance;
    RealMatrix factor = choleskyFactor(covariance);
    RealMatrix inverse = MatrixUtils.createRealIdentityMatrix(centre.length);
    for (int f = 0; f < centre.length; f++) {
      RealVector column = inverse.getColumnVector(f);
      MatrixUtils.solveLowerTriangularSystem(factor, column);
      inverse.setColumnVector(f, column);
    }
    whitening = inverse.getData();
  }

  double[] centre() {
    return centre;
  }

  double[][] covariance() {
    return covariance;
  }

  double logDeterminant() {
    return -2 * IntStream.range(0, centre.length).mapToDouble(f -> Math.log(whitening[f][f])).sum();
  }

  /** Sets the target to factor * squared distance + offset. */
  void distances(Columns columns, double factor, double offset, double[] target) {
    Arrays.fill(target, offset);
    double[] axis = new double[target.length];
    for (int row = 0; row < centre.length; row++) {
      Arrays.fill(axis, 0);
      for (int f = 0; f <= row; f++) {
        addDifference(axis, columns.column(f), centre[f], whitening[row][f]);
      }
      for (int i = 0; i < axis.length; i++) {
        target[i] += factor * axis[i] * axis[i];
      }
    }
  }

  /** The same for a row of pixels; {@code axis} is scratch space. */
  void distances(
      float[][] features, int length, float factor, float offset, float[] target, float[] axis) {
    Arrays.fill(target, 0, length, offset);
    for (int row = 0; row < centre.length; row++) {
      Arrays.fill(axis, 0, length, 0);
      for (int f = 0; f <= row; f++) {
        if (whitening[row][f] != 0) {
          addDifference(axis, features[f], (float) centre[f], (float) whitening[row][f], length);
        }
      }
      Rows.addSquaredDifference(target, axis, 0, factor, length);
    }
  }

  private static RealMatrix choleskyFactor(double[][] covariance) {
    try {
      return new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance), 1e-9, 0).getL();
    } catch (MathIllegalArgumentException e) {
      throw new FuzzySegException("a class's covariance is not positive definite", e);
    }
  }

  private static void addDifference(double[] axis, double[] values, double centre, double factor) {
    for (int i = 0; i < axis.length; i++) {
      axis[i] += factor * (values[i] - centre);
    }
  }

  private static void addDifference(
      float[] axis, float[] values, float centre, float factor, int length) {
    for (int i = 0; i < length; i++) {
      axis[i] += factor * (values[i] - centre);
    }
  }
}
