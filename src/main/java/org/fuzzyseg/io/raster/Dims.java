package org.fuzzyseg.io.raster;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A size or a position along X, Y, channel, Z and time, which are the axes 0 to 4. */
public record Dims(int x, int y, int c, int z, int t) {
  public static final int AXES = 5;
  public static final String LETTERS = "XYCZT";
  public static final Dims ZERO = new Dims(0, 0, 0, 0, 0);

  public static Dims of(IntUnaryOperator byAxis) {
    return new Dims(
        byAxis.applyAsInt(0),
        byAxis.applyAsInt(1),
        byAxis.applyAsInt(2),
        byAxis.applyAsInt(3),
        byAxis.applyAsInt(4));
  }

  /** The size with these lengths along the lettered axes, and 1 along the others. */
  public static Dims along(String axes, long... lengths) throws FormatException {
    if (lengths.length != axes.length()) {
      throw FormatException.damaged("its array does not have the " + axes.length() + " named axes");
    }
    int[] sizes = {1, 1, 1, 1, 1};
    for (int i = 0; i < lengths.length; i++) {
      sizes[LETTERS.indexOf(axes.charAt(i))] = Limits.side(lengths[i], "length of an axis");
    }
    return of(axis -> sizes[axis]);
  }

  /** The numbers of the lettered axes. */
  public static int[] numbers(String axes) {
    return axes.chars().map(LETTERS::indexOf).toArray();
  }

  public static Dims plane(int width, int height, int channels) {
    return new Dims(width, height, channels, 1, 1);
  }

  public int get(int axis) {
    return switch (axis) {
      case 0 -> x;
      case 1 -> y;
      case 2 -> c;
      case 3 -> z;
      default -> t;
    };
  }

  /** The values along the lettered axes. */
  public int[] listed(String axes) {
    return Arrays.stream(numbers(axes)).map(this::get).toArray();
  }

  public Dims withChannels(int channels) {
    return new Dims(x, y, channels, z, t);
  }

  public Dims plus(Dims other) {
    return new Dims(x + other.x, y + other.y, c + other.c, z + other.z, t + other.t);
  }

  /** The product of the sides, as a double because a damaged header may overflow a long. */
  public double volume() {
    return (double) x * y * c * z * t;
  }

  public int[] toArray() {
    return new int[] {x, y, c, z, t};
  }

  @Override
  public String toString() {
    return x
        + "x"
        + y
        + (z == 1 ? "" : "x" + z)
        + (c == 1 ? "" : " in " + c + " channels")
        + (t == 1 ? "" : " with " + t + " frames");
  }
}
