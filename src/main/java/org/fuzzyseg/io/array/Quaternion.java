package org.fuzzyseg.io.array;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.image.Pose;
import org.fuzzyseg.image.Xyz;

/**
 * A rotation as NIfTI stores it.
 *
 * @param vector the parts b, c and d of a unit quaternion whose part a is not negative
 * @param mirrored whether the third axis is reversed afterwards
 */
record Quaternion(Xyz vector, boolean mirrored) {
  private static final double SKEW = 1e-3;

  /** Less than this is what rounding to floats leaves of a half turn's a squared. */
  private static final double ROUNDING = 1e-7;

  /** The rotation that gives these directions; none if they are sheared or stretched. */
  static Optional<Quaternion> of(List<Xyz> directions) {
    Xyz x = directions.get(0);
    Xyz y = directions.get(1);
    boolean mirrored = x.cross(y).dot(directions.get(2)) < 0;
    Xyz z = directions.get(2).times(mirrored ? -1 : 1);
    if (Math.abs(x.length() - 1)
            + Math.abs(y.length() - 1)
            + Math.abs(x.dot(y))
            + x.cross(y).minus(z).length()
        > SKEW) {
      return Optional.empty();
    }
    // Each row is (a, b, c, d) times four times one of them. The longest loses the fewest digits.
    double[][] rows = {
      {1 + x.x() + y.y() + z.z(), y.z() - z.y(), z.x() - x.z(), x.y() - y.x()},
      {y.z() - z.y(), 1 + x.x() - y.y() - z.z(), x.y() + y.x(), z.x() + x.z()},
      {z.x() - x.z(), x.y() + y.x(), 1 - x.x() + y.y() - z.z(), y.z() + z.y()},
      {x.y() - y.x(), z.x() + x.z(), y.z() + z.y(), 1 - x.x() - y.y() + z.z()}
    };
    double[] row = Collections.max(List.of(rows), Comparator.comparingDouble(Quaternion::norm));
    Xyz vector = new Xyz(row[1], row[2], row[3]).times((row[0] < 0 ? -1 : 1) / norm(row));
    return Optional.of(new Quaternion(vector, mirrored));
  }

  List<Xyz> directions() {
    double rest = 1 - vector.dot(vector);
    double a = rest < ROUNDING ? 0 : Math.sqrt(rest);
    Xyz v = rest < ROUNDING ? vector.times(1 / vector.length()) : vector;
    List<Xyz> turned =
        Pose.UPRIGHT.stream()
            .map(axis -> axis.plus(v.cross(v.cross(axis).plus(axis.times(a))).times(2)))
            .toList();
    return List.of(turned.get(0), turned.get(1), turned.get(2).times(mirrored ? -1 : 1));
  }

  private static double norm(double[] row) {
    return Math.sqrt(Arrays.stream(row).map(part -> part * part).sum());
  }
}
