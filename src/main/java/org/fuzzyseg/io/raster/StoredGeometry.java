package org.fuzzyseg.io.raster;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fuzzyseg.image.Pose;
import org.fuzzyseg.image.Pose.World;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.image.Xyz;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Units;

/**
 * What a header says of the size and place of its voxels.
 *
 * @param hasDepth whether the distance between slices is stored, and not assumed
 * @param guessedAxes for an array that does not name its axes, the letters that they were given,
 *     the fastest first; empty for any other image
 */
public record StoredGeometry(
    Spacing spacing, boolean hasDepth, Optional<Pose> pose, String guessedAxes) {
  public static final StoredGeometry NONE =
      new StoredGeometry(Spacing.PIXELS, false, Optional.empty(), "");

  /** Drops the noise that a reciprocal or a change of unit leaves in the last digit. */
  private static final int DIGITS = 14;

  /** Sides from a header, which may leave them at 0 or NaN, or give them as negative. */
  public static StoredGeometry of(double x, double y, double z, String unit) {
    double width = known(x, 1);
    String name = known(x, 0) == 0 || unit.isBlank() ? Spacing.PIXELS.unit() : Units.symbol(unit);
    Spacing voxel = Spacing.of(width, known(y, width), known(z, width), name);
    return new StoredGeometry(voxel, known(z, 0) > 0, Optional.empty(), "");
  }

  /** Sides in any unit of length, as micrometres. Any other unit stays. */
  public static StoredGeometry inMicrons(double x, double y, double z, String unit) {
    double factor = Units.convert(1, unit, Units.MICRON);
    return of(x * factor, y * factor, z * factor, Units.isLength(unit) ? Units.MICRON : unit);
  }

  public StoredGeometry withInterval(double interval, String timeUnit) {
    return withSpacing(
        new Spacing(
            spacing.x(),
            spacing.y(),
            spacing.z(),
            spacing.unit(),
            known(interval, 0),
            timeUnit.isEmpty() ? spacing.timeUnit() : Units.symbol(timeUnit)));
  }

  public StoredGeometry withSpacing(Spacing voxel) {
    return new StoredGeometry(voxel, hasDepth, pose, guessedAxes);
  }

  public StoredGeometry withAssumedDepth() {
    return new StoredGeometry(spacing, false, pose, guessedAxes);
  }

  public StoredGeometry withGuessedAxes(String letters) {
    return new StoredGeometry(spacing, hasDepth, pose, letters);
  }

  public StoredGeometry withPose(Pose place) {
    return new StoredGeometry(spacing, hasDepth, Optional.of(place), guessedAxes);
  }

  /** Places the image, unless the header's numbers describe no grid. */
  public StoredGeometry facing(World world, Xyz origin, List<Xyz> directions) {
    return Pose.isValid(origin, directions) ? withPose(Pose.of(world, origin, directions)) : this;
  }

  /** The same from the columns of an affine matrix, which include the voxel size. */
  public StoredGeometry stepping(World world, Xyz origin, List<Xyz> steps) {
    return facing(
        world,
        origin,
        List.of(
            steps.get(0).times(1 / spacing.x()),
            steps.get(1).times(1 / spacing.y()),
            steps.get(2).times(1 / spacing.z())));
  }

  /** Corrects a pose that was given with these axes of the world reversed. */
  public StoredGeometry mirrored(boolean x, boolean y) {
    UnaryOperator<Xyz> mirror = v -> new Xyz(x ? -v.x() : v.x(), y ? -v.y() : v.y(), v.z());
    return pose.map(
            place ->
                facing(
                    place.world(),
                    mirror.apply(place.origin()),
                    place.directions().stream().map(mirror).toList()))
        .orElse(this);
  }

  /** Corrects a pose that was given towards left, back and head (LPS), as in DICOM. */
  public StoredGeometry fromLps() {
    return mirrored(true, true);
  }

  /** The same lengths in another unit. Where either unit is unknown, the numbers stay. */
  public StoredGeometry inUnit(String unit) {
    double factor = Units.convert(1, spacing.unit(), unit);
    Spacing voxel =
        of(spacing.x() * factor, spacing.y() * factor, spacing.z() * factor, unit)
            .withInterval(spacing.frameInterval(), spacing.timeUnit())
            .spacing;
    return new StoredGeometry(
        voxel,
        hasDepth,
        pose.map(place -> place.startingAt(place.origin().times(factor), place.start())),
        guessedAxes);
  }

  private static double known(double length, double otherwise) {
    return length != 0 && Double.isFinite(length)
        ? Numbers.round(Math.abs(length), DIGITS)
        : otherwise;
  }
}
