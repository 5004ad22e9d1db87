package org.fuzzyseg.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.Pair;

/**
 * The distances to an ellipse along the ray from its centre, and the fits that lower them. With z
 * the offset from the centre and A = L L', phi = |L' z| is 1 on the ellipse (14.53).
 */
enum RadialDistance {
  /** phi - 1 (14.49). */
  NORMALISED,
  /** |z| (1 - 1 / phi), in pixels (14.46). */
  ABSOLUTE;

  /** Few, since the normalised distance also falls by running off to a huge ellipse. */
  private static final int STEPS = 2;

  private static final double TINY = 1e-9;

  ToDoubleFunction<Point> squaredTo(Ellipse ellipse) {
    double[] parameters = parameters(ellipse, Shape.ELLIPSE);
    double[] unused = new double[parameters.length];
    return point -> {
      double distance = signed(parameters, point, unused);
      return distance * distance;
    };
  }

  /** Takes Levenberg-Marquardt steps, which never raise the weighted sum of squares. */
  Optional<Conic> improve(Ellipse start, List<Point> points, double[] weights, Shape shape) {
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .start(parameters(start, shape))
            .target(new double[points.size()])
            .model(
                parameters -> {
                  double[] at = parameters.toArray();
                  double[] residuals = new double[points.size()];
                  double[][] jacobian = new double[points.size()][at.length];
                  for (int i = 0; i < residuals.length; i++) {
                    double root = Math.sqrt(weights[i]);
                    residuals[i] = root * signed(at, points.get(i), jacobian[i]);
                    for (int j = 0; j < at.length; j++) {
                      jacobian[i][j] *= root;
                    }
                  }
                  return new Pair<>(
                      new ArrayRealVector(residuals, false),
                      new Array2DRowRealMatrix(jacobian, false));
                })
            .checker((iteration, before, after) -> iteration >= STEPS)
            .maxIterations(Integer.MAX_VALUE)
            .maxEvaluations(Integer.MAX_VALUE)
            .build();
    double[] p = new LevenbergMarquardtOptimizer().optimize(problem).getPoint().toArray();
    double shear = p.length > 3 ? p[3] : 0;
    double second = p.length > 3 ? p[4] : p[2];
    Conic conic =
        Conic.of(p[2] * p[2], 2 * p[2] * shear, shear * shear + second * second, 0, 0, -1)
            .moved(p[0], p[1]);
    return conic.ellipse().map(ellipse -> conic);
  }

  /** The centre, then 1 / radius for a circle, or L11, L21 and L22. */
  private static double[] parameters(Ellipse ellipse, Shape shape) {
    if (shape == Shape.CIRCLE) {
      return new double[] {ellipse.x(), ellipse.y(), 1 / ellipse.major()};
    }
    Conic conic = ellipse.conic();
    double depth = -conic.valueAt(new Point(ellipse.x(), ellipse.y()));
    double first = Math.sqrt(conic.xx() / depth);
    double shear = conic.xy() / (2 * depth * first);
    double second = 1 / (ellipse.major() * ellipse.minor() * first);
    return new double[] {ellipse.x(), ellipse.y(), first, shear, second};
  }

  /** The distance, negative inside; its derivatives go into {@code slopes}. */
  private double signed(double[] p, Point point, double[] slopes) {
    boolean circle = p.length == 3;
    double shear = circle ? 0 : p[3];
    double second = circle ? p[2] : p[4];
    // The centre itself lies on no ray; the nudge gives it one.
    double x = point.x() == p[0] ? TINY : point.x() - p[0];
    double y = point.y() - p[1];
    double u = p[2] * x + shear * y;
    double v = second * y;
    double phi = Math.max(TINY * TINY, Math.sqrt(u * u + v * v));
    double length = Math.sqrt(x * x + y * y);
    double byPhi = (this == NORMALISED ? 1 : length / (phi * phi)) / phi;
    double byLength = this == NORMALISED ? 0 : (1 - 1 / phi) / length;
    slopes[0] = -byPhi * u * p[2] - byLength * x;
    slopes[1] = -byPhi * (u * shear + v * second) - byLength * y;
    if (circle) {
      slopes[2] = byPhi * (u * x + v * y);
    } else {
      slopes[2] = byPhi * u * x;
      slopes[3] = byPhi * u * y;
      slopes[4] = byPhi * v * y;
    }
    return this == NORMALISED ? phi - 1 : length * (1 - 1 / phi);
  }
}
