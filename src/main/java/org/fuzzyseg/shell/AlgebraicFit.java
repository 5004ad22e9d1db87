package org.fuzzyseg.shell;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The conic of least weighted squared algebraic distance (14.58), in closed form. */
final class AlgebraicFit {
  private static final double ROOT_2 = Math.sqrt(2);
  private static final int LINEAR_TERMS = 3;
  private static final double SINGULAR = 1e-9;

  private AlgebraicFit() {}

  static Optional<Conic> of(List<Point> points, Shape shape) {
    double[] weights = new double[points.size()];
    Arrays.fill(weights, 1);
    return of(points, weights, shape);
  }

  /** Nothing if the points lie on a line, or if the best conic is not of the shape asked for. */
  static Optional<Conic> of(List<Point> points, double[] weights, Shape shape) {
    double total = Arrays.stream(weights).sum();
    double[] shares = Arrays.stream(weights).map(weight -> weight / total).toArray();
    Point mean = new Point(mean(points, shares, Point::x), mean(points, shares, Point::y));
    double unit = mean(points, shares, mean::distanceTo);
    if (!(unit > 0)) {
      return Optional.empty();
    }
    int quadratic = shape == Shape.CIRCLE ? 1 : 3;
    double[][] moments = new double[quadratic + LINEAR_TERMS][quadratic + LINEAR_TERMS];
    for (int i = 0; i < shares.length; i++) {
      double x = (points.get(i).x() - mean.x()) / unit;
      double y = (points.get(i).y() - mean.y()) / unit;
      double[] terms =
          shape == Shape.CIRCLE
              ? new double[] {(x * x + y * y) / ROOT_2, x, y, 1}
              : new double[] {x * x, ROOT_2 * x * y, y * y, x, y, 1};
      for (int row = 0; row < terms.length; row++) {
        for (int column = 0; column < terms.length; column++) {
          moments[row][column] += shares[i] * (terms[row] * terms[column]);
        }
      }
    }
    return solve(MatrixUtils.createRealMatrix(moments), quadratic)
        .map(conic -> conic.scaled(unit, unit).moved(mean.x(), mean.y()))
        .filter(conic -> shape == Shape.CONIC || conic.ellipse().isPresent());
  }

  /** Eliminates the linear terms; the quadratic ones are the least eigenvector of what is left. */
  private static Optional<Conic> solve(RealMatrix moments, int quadratic) {
    int last = moments.getRowDimension() - 1;
    DecompositionSolver linear =
        new LUDecomposition(moments.getSubMatrix(quadratic, last, quadratic, last), SINGULAR)
            .getSolver();
    if (!linear.isNonSingular()) {
      return Optional.empty();
    }
    RealMatrix mixed = moments.getSubMatrix(quadratic, last, 0, quadratic - 1);
    RealMatrix regression = linear.solve(mixed);
    if (quadratic == 1) {
      double[] b = regression.getColumn(0);
      return Optional.of(Conic.of(1 / ROOT_2, 0, 1 / ROOT_2, -b[0], -b[1], -b[2]));
    }
    RealMatrix rest =
        moments.getSubMatrix(0, 2, 0, 2).subtract(mixed.transpose().multiply(regression));
    RealVector a = new EigenDecomposition(rest.add(rest.transpose())).getEigenvector(2);
    double[] b = regression.operate(a).toArray();
    return Optional.of(
        Conic.of(a.getEntry(0), ROOT_2 * a.getEntry(1), a.getEntry(2), -b[0], -b[1], -b[2]));
  }

  private static double mean(List<Point> points, double[] shares, ToDoubleFunction<Point> value) {
    double sum = 0;
    for (int i = 0; i < shares.length; i++) {
      sum += shares[i] * value.applyAsDouble(points.get(i));
    }
    return sum;
  }
}
