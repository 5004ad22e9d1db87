package org.fuzzyseg.method.stroke;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.fuzzyseg.numeric.Vectors;

/**
 * The normal equations of kernel ridge regression on landmarks, in which a point's target is 1 for
 * its class and 0 for the others, less their mean. Points can be added, and taken out again by a
 * negative weight.
 */
final class Ridge {
  /** Keeps the equations solvable when two landmarks are the same. */
  private static final double JITTER = 1e-3;

  private final double[][] gram;

  /** Indexed by class and then by landmark. */
  private final double[][] moments;

  /** Equations that hold nothing but the penalty on the scores' norm. */
  Ridge(LandmarkKernel kernel, int classes, double penalty) {
    gram = kernel.of(kernel.landmarks());
    for (int j = 0; j < gram.length; j++) {
      gram[j][j] += JITTER;
      gram[j] = Arrays.stream(gram[j]).map(likeness -> penalty * likeness).toArray();
    }
    moments = new double[classes][gram.length];
  }

  private Ridge(Ridge other) {
    gram = Vectors.copy(other.gram);
    moments = Vectors.copy(other.moments);
  }

  Ridge copy() {
    return new Ridge(this);
  }

  /** Adds points of one class, given by their likenesses, which share a weight. */
  Ridge add(double[][] points, int label, double weight) {
    for (double[] point : points) {
      add(point, label, weight / points.length);
    }
    return this;
  }

  void add(double[] point, int label, double weight) {
    for (int j = 0; j < gram.length; j++) {
      Vectors.addScaled(gram[j], point, weight * point[j]);
    }
    for (int k = 0; k < moments.length; k++) {
      Vectors.addScaled(moments[k], point, weight * ((k == label ? 1 : 0) - 1.0 / moments.length));
    }
  }

  /** The coefficients, by class and landmark. */
  double[][] solve() {
    // Rounding leaves the two halves slightly unequal, which is no reason to refuse them.
    return new CholeskyDecomposition(new Array2DRowRealMatrix(gram, false), 1, 0)
        .getSolver()
        .solve(new Array2DRowRealMatrix(moments, false).transpose())
        .transpose()
        .getData();
  }

  /** The score of each class for a point with these likenesses. */
  static double[] scores(double[][] coefficients, double[] point) {
    double[] scores = new double[coefficients.length];
    Arrays.setAll(scores, k -> Vectors.dot(coefficients[k], point));
    return scores;
  }
}
