package org.fuzzyseg.io.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a reader found in a file.
 *
 * @param values the pixels as measurements: palettes looked up, calibration applied, no alpha
 * @param labels the pixels as class numbers, which a palette only colours
 * @param valid the pixels that are measurements, if the file says that some are not
 * @param notes sentences for the user on choices that were made
 */
public record StoredImage(
    Raster values,
    Raster labels,
    Optional<Valid> valid,
    boolean rgb,
    StoredGeometry geometry,
    List<String> notes) {

  /** One channel that is 0 for pixels without data, and a clause that says which those are. */
  public record Valid(Raster inside, String note) {}

  public static StoredImage of(Raster raster) {
    return new StoredImage(raster, raster, Optional.empty(), false, StoredGeometry.NONE, List.of());
  }

  /** Declares the channels to be red, green and blue, if there are three. */
  public StoredImage asColour() {
    return new StoredImage(values, labels, valid, values.shape().c() == 3, geometry, notes);
  }

  /** Says that the four channels are inks. No colour can be had from them without a profile. */
  public StoredImage asInks() {
    return noting("The image is CMYK: its channels are amounts of ink, so high values are dark.");
  }

  /** Says that the file wants low values shown as white. The values stay as they are. */
  public StoredImage asMinIsWhite() {
    return noting(
        "The file shows low values as white. Its stored values are used, so class 1 holds the"
            + " lowest values and looks the brightest.");
  }

  /** Drops the channels after the first so many. */
  public StoredImage withoutAlpha(int colours) throws FormatException {
    if (colours >= values.shape().c()) {
      return this;
    }
    Raster opaque = values.firstChannels(colours);
    return new StoredImage(opaque, opaque, valid, rgb, geometry, notes)
        .noting("The alpha channel is ignored.");
  }

  /** Applies a linear map that gives the real values, for labels as well. */
  public StoredImage rescaled(double slope, double intercept) throws FormatException {
    if (slope == 1 && intercept == 0) {
      return this;
    }
    if (slope == 0 || !Double.isFinite(slope) || !Double.isFinite(intercept)) {
      throw FormatException.damaged(
          "it rescales values by " + slope + " with an offset of " + intercept);
    }
    Raster real = values.mapped(stored -> stored * slope + intercept);
    return new StoredImage(real, real, valid, rgb, geometry, notes);
  }

  /** Replaces the measurements, and keeps the labels. */
  public StoredImage withValues(Raster measurements) {
    return new StoredImage(measurements, labels, valid, rgb, geometry, notes);
  }

  public StoredImage with(StoredGeometry stated) {
    return new StoredImage(values, labels, valid, rgb, stated, notes);
  }

  /** Leaves out the pixels where a raster of one channel is 0. */
  public StoredImage validWhere(Raster inside, String note) {
    return new StoredImage(
        values, labels, Optional.of(new Valid(inside, note)), rgb, geometry, notes);
  }

  public StoredImage allValid() {
    return new StoredImage(values, labels, Optional.empty(), rgb, geometry, notes);
  }

  public StoredImage noting(String sentence) {
    List<String> more = new ArrayList<>(notes);
    more.add(sentence);
    return new StoredImage(values, labels, valid, rgb, geometry, List.copyOf(more));
  }

  /** Says which series this is, where there is a choice. */
  public StoredImage asSeries(int number, int count, String name) {
    if (count == 1) {
      return this;
    }
    return noting(
        "The file holds "
            + count
            + " series; series "
            + number
            + " ("
            + (name.isBlank() ? "" : name + ", ")
            + values.shape()
            + ") was used. Choose another with the option series.");
  }

  /** Throws unless a file with so many series has the one asked for. */
  public static void requireSeries(int number, int count) throws FormatException {
    if (number < 1 || number > count) {
      throw FormatException.refused(
          "There is no series "
              + number
              + (count == 1 ? ": the file holds only one." : ". Choose from 1 to " + count + "."));
    }
  }
}
