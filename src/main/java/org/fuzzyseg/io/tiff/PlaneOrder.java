package org.fuzzyseg.io.tiff;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.option.Units;

/**
 * The order in which a file stores its planes.
 *
 * @param axes how many planes lie along C, Z and T
 * @param letters those axes with the fastest first; one of length 1 may be left out
 */
record PlaneOrder(Dims axes, String letters) {
  private static final String TIFFFILE_SHAPE = "\"shape\": \\[([\\d, ]{1,80})]";
  private static final String TIFFFILE_AXES = "\"axes\": \"([A-Z]{0,5})YX";

  /** The axes that Python's tifffile names in its description, if they make so many planes. */
  static Optional<PlaneOrder> ofTifffile(String description, int planes) {
    if (!description.startsWith("{")) {
      return Optional.empty();
    }
    String[] sizes = group(TIFFFILE_SHAPE, description).split(",", -1);
    String named = group(TIFFFILE_AXES, description);
    IntUnaryOperator length =
        axis -> {
          int place = named.indexOf("XYCZT".charAt(axis));
          return place < 0 || place >= sizes.length ? 1 : (int) Units.number(sizes[place]);
        };
    Dims axes = new Dims(1, 1, length.applyAsInt(2), length.applyAsInt(3), length.applyAsInt(4));
    StringBuilder letters = new StringBuilder();
    named
        .chars()
        .distinct()
        .filter(letter -> "CZT".indexOf(letter) >= 0)
        .forEach(letters::appendCodePoint);
    return axes.volume() == planes
        ? Optional.of(new PlaneOrder(axes, letters.reverse().toString()))
        : Optional.empty();
  }

  /** The place in the file of the plane that has this index in the order C, Z, T. */
  int stored(int index) {
    return stored(Region.of(axes).position(index));
  }

  int stored(Dims position) {
    int stored = 0;
    for (int i = letters.length() - 1; i >= 0; i--) {
      int axis = "XYCZT".indexOf(letters.charAt(i));
      stored = stored * axes.get(axis) + position.get(axis);
    }
    return stored;
  }

  private static String group(String pattern, String text) {
    Matcher match = Pattern.compile(pattern).matcher(text);
    return match.find() ? match.group(1) : "";
  }
}
