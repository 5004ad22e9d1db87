package org.fuzzyseg.shell;

/** A place in an image. As in ImageJ, the centre of the first pixel is at (0.5, 0.5). */
public record Point(double x, double y) {
  double distanceTo(Point other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  /** The index of its pixel in a plane of this width. */
  int pixel(int width) {
    return ((int) y) * width + (int) x;
  }

  double length() {
    return Math.sqrt(x * x + y * y);
  }

  Point plus(Point direction, double times) {
    return new Point(x + times * direction.x, y + times * direction.y);
  }

  /** The point turned about the origin, from the x axis towards the y axis. */
  Point turned(double cos, double sin) {
    return new Point(x * cos - y * sin, x * sin + y * cos);
  }
}
