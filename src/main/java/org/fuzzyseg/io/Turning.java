package org.fuzzyseg.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.fuzzyseg.image.Pose;
import org.fuzzyseg.image.Pose.World;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Xyz;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.run.FuzzySegException;

/** Lays a mask on an image whose grid is the same but for flips and swaps of its axes. */
final class Turning {
  /** How far, in voxels, a voxel of the mask may lie from its partner. */
  private static final double TOLERANCE = 0.1;

  private static final String SPACE = "XYZ";

  private final SourceImage image;
  private final SourceImage mask;

  /** In the image's voxels: the mask's first voxel, and one step along each of its axes. */
  private final Xyz corner;

  private final List<Xyz> steps;

  /** For each axis of the mask, the axis of the image along which it runs. */
  private final int[] along = new int[3];

  private Turning(SourceImage image, SourceImage mask) {
    this.image = image;
    this.mask = mask;
    Pose own = mask.pose().orElseThrow();
    corner = inVoxels(own.origin().minus(image.pose().orElseThrow().origin()));
    steps =
        IntStream.range(0, 3).mapToObj(axis -> inVoxels(own.step(axis, mask.spacing()))).toList();
    List<Integer> free = new ArrayList<>(List.of(0, 1, 2));
    // An axis of length 1 may point anywhere, so it takes what the others leave.
    for (int axis :
        List.copyOf(free).stream()
            .sorted(Comparator.comparing(each -> side(mask, each) == 1))
            .toList()) {
      along[axis] =
          Collections.max(
              free, Comparator.comparingDouble(each -> Math.abs(steps.get(axis).get(each))));
      free.remove(Integer.valueOf(along[axis]));
    }
  }

  /** The mask, whose lengths are in the image's unit, in the order of the image's voxels. */
  static SourceImage onto(
      SourceImage image, SourceImage mask, String role, Consumer<String> notes) {
    if (!isLocated(image) || !isLocated(mask)) {
      return mask;
    }
    Turning turning = new Turning(image, mask);
    Optional<String> misfit = turning.misfit();
    if (misfit.isEmpty()) {
      return turning.turned(role, notes);
    }
    if (isOnStage(image) != isOnStage(mask)) {
      notes.accept(
          "The "
              + role
              + " and the image give their positions in unrelated ways, so they are matched pixel by pixel.");
      return mask;
    }
    throw new FuzzySegException(
        "The "
            + role
            + " lies on another grid than the image: "
            + misfit.get()
            + ". Resample it onto the image, as 3D Slicer and FSL can; or save it as TIFF to match it pixel by pixel.");
  }

  /** Formats that must give an origin give 0 where they know none. */
  private static boolean isLocated(SourceImage image) {
    return image
        .pose()
        .filter(
            place ->
                place.world() != World.STAGE
                    || !place.origin().equals(Xyz.ZERO)
                    || !place.directions().equals(Pose.UPRIGHT))
        .isPresent();
  }

  private static boolean isOnStage(SourceImage image) {
    return image.pose().orElseThrow().world() == World.STAGE;
  }

  private static int side(SourceImage image, int axis) {
    return (int) image.pixels().dimension(Dims.LETTERS.indexOf(SPACE.charAt(axis)));
  }

  /** Solves for a way through the world in steps of the image, by Cramer's rule. */
  private Xyz inVoxels(Xyz way) {
    Pose place = image.pose().orElseThrow();
    Xyz x = place.step(0, image.spacing());
    Xyz y = place.step(1, image.spacing());
    Xyz z = place.step(2, image.spacing());
    return new Xyz(way.dot(y.cross(z)), way.dot(z.cross(x)), way.dot(x.cross(y)))
        .times(1 / x.dot(y.cross(z)));
  }

  private boolean isFlipped(int axis) {
    return side(mask, axis) > 1 && steps.get(axis).get(along[axis]) < 0;
  }

  private Optional<String> misfit() {
    Xyz shift = corner;
    for (int axis = 0; axis < 3; axis++) {
      int last = side(mask, axis) - 1;
      Xyz unit = Pose.UPRIGHT.get(along[axis]);
      Xyz error = steps.get(axis).minus(unit.times(isFlipped(axis) ? -1 : 1)).times(last);
      if (error.minus(unit.times(error.dot(unit))).length() > TOLERANCE) {
        return Optional.of("its axes are rotated against the image's");
      }
      if (error.length() > TOLERANCE) {
        return Optional.of(
            "its voxels are "
                + Numbers.exact(Numbers.round(steps.get(axis).length(), 4))
                + " times as long along "
                + SPACE.charAt(along[axis]));
      }
      // A mask of one slice serves every slice, wherever it was drawn.
      boolean anySlice = last == 0 && along[axis] == 2;
      if (!anySlice && side(mask, axis) != side(image, along[axis])) {
        return Optional.of("it is " + mask.extent() + " and the image is " + image.extent());
      }
      shift = shift.minus(unit.times(anySlice ? shift.dot(unit) : isFlipped(axis) ? last : 0));
    }
    return shift.length() > TOLERANCE
        ? Optional.of(
            "it is shifted by " + Numbers.exact(Numbers.round(shift.length(), 3)) + " voxels")
        : Optional.empty();
  }

  private SourceImage turned(String role, Consumer<String> notes) {
    RandomAccessibleInterval<? extends RealType<?>> pixels = mask.pixels();
    char[] letters = Dims.LETTERS.toCharArray();
    boolean changed = false;
    for (int axis = 0; axis < 3; axis++) {
      int dimension = Dims.LETTERS.indexOf(SPACE.charAt(axis));
      pixels = isFlipped(axis) ? Views.invertAxis(pixels, dimension) : pixels;
      letters[dimension] = SPACE.charAt(along[axis]);
      changed |= isFlipped(axis) || along[axis] != axis;
    }
    if (!changed) {
      return mask;
    }
    notes.accept(
        "The "
            + role
            + " is stored in another orientation than the image, and was turned to match.");
    return SourceImage.of(pixels, new String(letters));
  }
}
