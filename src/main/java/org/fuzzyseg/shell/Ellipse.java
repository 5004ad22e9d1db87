package org.fuzzyseg.shell;

import java.util.ArrayList;
import java.util.List;

/**
 * An ellipse.
 *
 * @param major half the long axis
 * @param minor half the short axis
 * @param angle of the long axis in radians, from the x axis towards the y axis
 */
public record Ellipse(double x, double y, double major, double minor, double angle) {
  public double area() {
    return Math.PI * major * minor;
  }

  /** Ramanujan's approximation. */
  public double perimeter() {
    return Math.PI * (3 * (major + minor) - Math.sqrt((3 * major + minor) * (major + 3 * minor)));
  }

  public Conic conic() {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double along = 1 / (major * major);
    double across = 1 / (minor * minor);
    double xx = along * cos * cos + across * sin * sin;
    double yy = along * sin * sin + across * cos * cos;
    return Conic.of(xx, 2 * (along - across) * cos * sin, yy, 0, 0, -1).moved(x, y);
  }

  /** So many points, at equal steps of the angle of the circle that this ellipse is a view of. */
  public List<Point> outline(int count) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double stepCos = Math.cos(2 * Math.PI / count);
    double stepSin = Math.sin(2 * Math.PI / count);
    List<Point> points = new ArrayList<>(count);
    Point unit = new Point(1, 0);
    for (int i = 0; i < count; i++) {
      Point offset = new Point(major * unit.x(), minor * unit.y()).turned(cos, sin);
      points.add(new Point(x + offset.x(), y + offset.y()));
      unit = unit.turned(stepCos, stepSin);
    }
    return points;
  }
}
