package org.fuzzyseg.image;

import java.util.List;
import org.fuzzyseg.run.FuzzySegException;

/**
 * Where an image lies in the world. With the {@link Spacing}, whose units it shares, it makes the
 * affine map from pixels to positions.
 *
 * @param origin the centre of the first voxel
 * @param directions how far a position moves for one unit of length along X, Y and Z. These are
 *     unit vectors unless the grid is sheared, as by a tilted gantry.
 * @param start the time of the first frame
 * @param axes letters from XYCZT for the axes that results should have even where they are 1 long
 */
public record Pose(World world, Xyz origin, List<Xyz> directions, double start, String axes) {
  /** The directions of an image that is not turned. */
  public static final List<Xyz> UPRIGHT =
      List.of(new Xyz(1, 0, 0), new Xyz(0, 1, 0), new Xyz(0, 0, 1));

  /**
   * What positions refer to. In all but the first they grow towards the subject's right, front and
   * head (RAS), as in NIfTI.
   */
  public enum World {
    /** The axes of an instrument, which know no anatomy. */
    STAGE,
    SCANNER,
    /** Another image, to which this one was registered. */
    ALIGNED,
    TALAIRACH,
    MNI,
    /** Any other template. */
    TEMPLATE
  }

  public Pose {
    directions = List.copyOf(directions);
    if (!isValid(origin, directions)) {
      throw new FuzzySegException(
          "An image needs a finite origin and three directions that span space.");
    }
  }

  public static Pose of(World world, Xyz origin, List<Xyz> directions) {
    return new Pose(world, origin, directions, 0, "");
  }

  /** Whether a pose can be made of these. */
  public static boolean isValid(Xyz origin, List<Xyz> directions) {
    if (directions.size() != UPRIGHT.size()) {
      return false;
    }
    double volume = directions.get(0).cross(directions.get(1)).dot(directions.get(2));
    return volume != 0 && Double.isFinite(volume + origin.length());
  }

  /** The way from one voxel to the next along axis 0, 1 or 2: a column of the affine matrix. */
  public Xyz step(int axis, Spacing voxel) {
    return directions.get(axis).times(new Xyz(voxel.x(), voxel.y(), voxel.z()).get(axis));
  }

  /** The position of a voxel's centre. */
  public Xyz position(Xyz index, Spacing voxel) {
    Xyz position = origin;
    for (int axis = 0; axis < directions.size(); axis++) {
      position = position.plus(step(axis, voxel).times(index.get(axis)));
    }
    return position;
  }

  /** The same directions from another origin and time. */
  public Pose startingAt(Xyz point, double time) {
    return new Pose(world, point, directions, time, axes);
  }
}
