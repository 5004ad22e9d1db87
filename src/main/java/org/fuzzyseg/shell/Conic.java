package org.fuzzyseg.shell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The curve xx x² + xy x y + yy y² + x x + y y + constant = 0. Its quadratic part has Frobenius
 * norm 1 (the book's constraint v), which turning and moving the curve leave unchanged.
 */
public record Conic(double xx, double xy, double yy, double x, double y, double constant) {
  private static final int BISECTIONS = 60;
  private static final double TINY = 1e-12;
  private static final double TRACE_STEP = 0.5;

  /** The conic with these coefficients, at any scale. */
  static Conic of(double xx, double xy, double yy, double x, double y, double constant) {
    double norm = Math.copySign(Math.sqrt(xx * xx + xy * xy / 2 + yy * yy), xx + yy);
    return new Conic(xx / norm, xy / norm, yy / norm, x / norm, y / norm, constant / norm);
  }

  /** The same curve in units where a pixel has this width and height. */
  public Conic scaled(double width, double height) {
    return of(
        xx / (width * width),
        xy / (width * height),
        yy / (height * height),
        x / width,
        y / height,
        constant);
  }

  Conic moved(double right, double down) {
    Point origin = new Point(-right, -down);
    Point slope = gradient(origin);
    return new Conic(xx, xy, yy, slope.x(), slope.y(), valueAt(origin));
  }

  /** The signed algebraic distance (14.39). */
  public double valueAt(Point p) {
    return (xx * p.x() + xy * p.y() + x) * p.x() + (yy * p.y() + y) * p.y() + constant;
  }

  Point gradient(Point p) {
    return new Point(2 * xx * p.x() + xy * p.y() + x, 2 * yy * p.y() + xy * p.x() + y);
  }

  /** The signed distance to the curve, to first order. */
  double roughDistanceTo(Point p) {
    return valueAt(p) / Math.max(TINY, gradient(p).length());
  }

  /** The curve as an ellipse, if it is one. */
  public Optional<Ellipse> ellipse() {
    double determinant = 4 * xx * yy - xy * xy;
    Point centre =
        new Point((xy * y - 2 * yy * x) / determinant, (xy * x - 2 * xx * y) / determinant);
    double depth = -valueAt(centre);
    if (!(determinant > TINY && depth > 0)) {
      return Optional.empty();
    }
    return Optional.of(
        new Ellipse(
            centre.x(),
            centre.y(),
            Math.sqrt(depth / flatter()),
            Math.sqrt(depth / steeper()),
            (steepAngle() + Math.PI / 2) % Math.PI));
  }

  /**
   * The squared perpendicular distance (14.41). Of the four roots for the multiplier in (14.44),
   * the nearest foot point has the one that keeps I + lambda A positive. The conic's value is
   * monotonic there, so bisection finds it with no polynomial to solve.
   */
  double squaredDistanceTo(Point p) {
    double sign = Math.signum(valueAt(p));
    double value = sign * valueAt(p);
    double angle = steepAngle();
    Point slope = gradient(p).turned(Math.cos(angle), -Math.sin(angle));
    // On an axis two foot points tie; the floor picks one.
    double slopeU = Math.max(TINY, Math.abs(slope.x()));
    double slopeV = Math.max(TINY, Math.abs(slope.y()));
    double bendU = sign * steeper();
    double bendV = sign * flatter();
    double pole = Math.max(0, -Math.min(bendU, bendV));
    double low = 1e-30;
    double high = 1e30;
    double u = 0;
    double v = 0;
    for (int i = 0; i < BISECTIONS && value > 0; i++) {
      double excess = Math.sqrt(low * high); // 1 / lambda, beyond the pole
      u = -slopeU / (2 * (excess + (pole + bendU)));
      v = -slopeV / (2 * (excess + (pole + bendV)));
      if ((bendU * u + slopeU) * u + (bendV * v + slopeV) * v + value > 0) {
        high = excess;
      } else {
        low = excess;
      }
    }
    return u * u + v * v;
  }

  /** The stretches of the curve that lie in an image, each as points about a pixel apart. */
  public List<List<Point>> trace(int width, int height) {
    List<List<Point>> stretches = new ArrayList<>();
    for (List<Point> branch : branches(width, height)) {
      List<Point> stretch = new ArrayList<>();
      for (Point p : evenly(branch)) {
        if (p.x() >= 0 && p.y() >= 0 && p.x() < width && p.y() < height) {
          stretch.add(p);
        } else if (!stretch.isEmpty()) {
          stretches.add(stretch);
          stretch = new ArrayList<>();
        }
      }
      stretches.add(stretch);
    }
    return stretches.stream().filter(stretch -> stretch.size() > 1).toList();
  }

  /** Sweeps a line along the flatter axis; it cuts the curve on either side of that axis. */
  private List<List<Point>> branches(int width, int height) {
    Point across = new Point(Math.cos(steepAngle()), Math.sin(steepAngle()));
    double radius = Math.hypot(width, height) / 2;
    List<List<Point>> branches = new ArrayList<>();
    List<Point> left = new ArrayList<>();
    List<Point> right = new ArrayList<>();
    boolean turnsAtStart = false;
    for (double v = -radius; v <= radius; v += TRACE_STEP) {
      Point base = new Point(width / 2.0 - v * across.y(), height / 2.0 + v * across.x());
      Point slope = gradient(base);
      double middle = -(slope.x() * across.x() + slope.y() * across.y()) / (2 * steeper());
      double half = Math.sqrt(middle * middle - valueAt(base) / steeper());
      if (Double.isNaN(half)) {
        if (!left.isEmpty()) {
          branches.add(joined(left, backwards(right)));
        }
        left = new ArrayList<>();
        right = new ArrayList<>();
        turnsAtStart = true;
      } else {
        left.add(base.plus(across, Math.max(-radius, Math.min(radius, middle - half))));
        right.add(base.plus(across, Math.max(-radius, Math.min(radius, middle + half))));
      }
    }
    branches.addAll(turnsAtStart ? List.of(joined(backwards(left), right)) : List.of(left, right));
    return branches;
  }

  private static List<Point> joined(List<Point> first, List<Point> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static List<Point> backwards(List<Point> points) {
    List<Point> reversed = new ArrayList<>(points);
    Collections.reverse(reversed);
    return reversed;
  }

  private static List<Point> evenly(List<Point> line) {
    List<Point> points = new ArrayList<>();
    double next = 0;
    for (int i = 1; i < line.size(); i++) {
      Point from = line.get(i - 1);
      Point step = new Point(line.get(i).x() - from.x(), line.get(i).y() - from.y());
      double length = from.distanceTo(line.get(i));
      for (; next < length; next++) {
        points.add(from.plus(step, next / length));
      }
      next -= length;
    }
    return points;
  }

  /** The larger eigenvalue of the quadratic part, which the normalisation keeps positive. */
  private double steeper() {
    return (xx + yy + Math.sqrt((xx - yy) * (xx - yy) + xy * xy)) / 2;
  }

  private double flatter() {
    return xx + yy - steeper();
  }

  private double steepAngle() {
    return Math.atan2(xy, xx - yy) / 2;
  }
}
