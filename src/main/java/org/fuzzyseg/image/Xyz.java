package org.fuzzyseg.image;

/** A point or a direction in space. */
public record Xyz(double x, double y, double z) {
  public static final Xyz ZERO = new Xyz(0, 0, 0);

  public Xyz {
    // Adding zero turns -0.0 into 0.0, so that equal points are equal records.
    x += 0.0;
    y += 0.0;
    z += 0.0;
  }

  /** The coordinate along axis 0, 1 or 2. */
  public double get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public Xyz plus(Xyz other) {
    return new Xyz(x + other.x, y + other.y, z + other.z);
  }

  public Xyz minus(Xyz other) {
    return new Xyz(x - other.x, y - other.y, z - other.z);
  }

  public Xyz times(double factor) {
    return new Xyz(x * factor, y * factor, z * factor);
  }

  public double dot(Xyz other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Xyz cross(Xyz other) {
    return new Xyz(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }
}
