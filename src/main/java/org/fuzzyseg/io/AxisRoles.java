package org.fuzzyseg.io;

import java.util.stream.Collectors;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.SampleLayout;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.io.raster.StoredImage;
import org.fuzzyseg.run.FuzzySegException;

/** Gives the axes of a file the meanings that the user names. */
final class AxisRoles {
  private AxisRoles() {}

  /** X, Y and any axis longer than 1; of an array without names, all in their stored order. */
  static String present(StoredImage image) {
    String guess = image.geometry().guessedAxes();
    return guess.isEmpty() ? longer(Dims.LETTERS, image) : guess;
  }

  /**
   * What each of the axes XYCZT becomes.
   *
   * @param letters one for each axis that is present; from the last to the first if Y comes before
   *     X, as in NumPy
   */
  static String of(StoredImage image, String letters) {
    String wanted =
        letters.indexOf('Y') < letters.indexOf('X') ? SampleLayout.reversed(letters) : letters;
    String present = present(image);
    if (image.geometry().guessedAxes().isEmpty()) {
      wanted = "XY" + wanted.replaceAll("[XY]", ""); // a file knows its own rows and columns
    }
    if (wanted.length() != present.length()) {
      present = longer(present, image);
    }
    if (wanted.length() < present.length()
        || (wanted.length() > present.length() && present.length() > 2)) {
      throw new FuzzySegException(
          "The axes "
              + letters
              + " do not fit an image of "
              + image.values().shape()
              + ", which is read as "
              + present
              + ". Give one letter for each of those.");
    }
    // The axes of length 1 take the letters that are left.
    String from = present + Dims.LETTERS.replaceAll("[" + present + "]", "");
    String to = wanted + Dims.LETTERS.replaceAll("[" + wanted + "]", "");
    return Dims.LETTERS
        .chars()
        .mapToObj(axis -> String.valueOf(to.charAt(from.indexOf(axis))))
        .collect(Collectors.joining());
  }

  /** What the file said of an axis no longer holds once that has another meaning. */
  static StoredGeometry geometry(StoredImage image, String roles) {
    StoredGeometry old = image.geometry();
    Spacing voxel = old.spacing();
    Dims shape = image.values().shape();
    boolean sameSlices =
        roles.charAt(3) == 'Z' || (shape.z() == 1 && shape.get(roles.indexOf('Z')) == 1);
    Spacing kept =
        new Spacing(
            voxel.x(),
            voxel.y(),
            sameSlices ? voxel.z() : voxel.x(),
            voxel.unit(),
            roles.endsWith("T") ? voxel.frameInterval() : 0,
            voxel.timeUnit());
    return new StoredGeometry(
        kept,
        sameSlices && old.hasDepth(),
        old.pose().filter(place -> sameSlices && roles.startsWith("XY")),
        "");
  }

  private static String longer(String axes, StoredImage image) {
    Dims shape = image.values().shape();
    return axes.chars()
        .filter(axis -> axis == 'X' || axis == 'Y' || shape.get(Dims.LETTERS.indexOf(axis)) > 1)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }
}
