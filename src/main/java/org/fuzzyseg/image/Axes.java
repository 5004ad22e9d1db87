package org.fuzzyseg.image;

import java.util.Arrays;
import java.util.Locale;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.view.Views;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.UsageException;

/** Rearranges ImgLib2 images into the one order used inside: XYCZT, starting at zero. */
final class Axes {
  static final String ORDER = "XYCZT";

  private Axes() {}

  /** The axes of an image that names none. */
  static String assumed(Interval image) {
    return switch (image.numDimensions()) {
      case 1 -> "X";
      case 2 -> "XY";
      case 3 -> "XYZ";
      default ->
          throw new UsageException(
              "An image of "
                  + image.numDimensions()
                  + " dimensions needs its axes named, for example \"XYCZ\".");
    };
  }

  static <T> RandomAccessibleInterval<T> arrange(RandomAccessibleInterval<T> image, String axes) {
    StringBuilder present = new StringBuilder(axes.toUpperCase(Locale.ROOT));
    long known = present.chars().distinct().filter(axis -> ORDER.indexOf(axis) >= 0).count();
    if (known != present.length() || known != image.numDimensions()) {
      throw new UsageException(
          "The axes \""
              + axes
              + "\" do not fit an image of "
              + image.numDimensions()
              + " dimensions. Give one letter for each, from X, Y, C, Z and T.");
    }
    if (Arrays.stream(image.dimensionsAsLongArray())
        .anyMatch(size -> size < 1 || size > Integer.MAX_VALUE)) {
      throw new FuzzySegException(
          "Each side of an image must be from 1 to " + Integer.MAX_VALUE + " pixels long.");
    }
    RandomAccessibleInterval<T> view = Views.isZeroMin(image) ? image : Views.zeroMin(image);
    for (int to = 0; to < ORDER.length(); to++) {
      String axis = ORDER.substring(to, to + 1);
      if (present.indexOf(axis) < 0) {
        view = Views.addDimension(view, 0, 0);
        present.append(axis);
      }
      int from = present.indexOf(axis);
      if (from != to) {
        view = Views.permute(view, from, to);
        present.setCharAt(from, present.charAt(to));
        present.setCharAt(to, axis.charAt(0));
      }
    }
    return view;
  }
}
