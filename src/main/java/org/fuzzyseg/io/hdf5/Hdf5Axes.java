package org.fuzzyseg.io.hdf5;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Json;
import org.fuzzyseg.io.raster.SampleLayout;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.option.Units;

/**
 * What the attributes of an array say of its axes.
 *
 * @param letters one from XYCZT for each dimension, the slowest first
 */
record Hdf5Axes(String letters, StoredGeometry geometry) {
  /** A last dimension up to this long is taken to hold channels, as in a colour picture. */
  private static final int MOST_COLOURS = 4;

  /** From ilastik's tags, or HDF5's own labels, or else the shape. */
  static Hdf5Axes of(Dataset array) throws FormatException {
    long[] sizes = array.getDimensionsAsLong();
    List<Json> tags =
        attribute(array, "axistags") instanceof String text
            ? Json.parse(text, "axistags").get("axes").list()
            : List.of();
    String named = tags.stream().map(tag -> tag.get("key").text()).collect(Collectors.joining());
    if (named.isEmpty() && attribute(array, "DIMENSION_LABELS") instanceof String[] labels) {
      named = String.join("", labels);
    }
    String letters = named.toUpperCase(Locale.ROOT);
    if (letters.length() == sizes.length && letters.matches("(?!.*(.).*\\1)[XYCZT]+")) {
      return new Hdf5Axes(letters, geometry(array, tags, letters));
    }
    String usual = sizes.length > 2 && sizes[sizes.length - 1] <= MOST_COLOURS ? "TZYXC" : "TCZYX";
    String guess = usual.substring(Dims.AXES - sizes.length);
    return new Hdf5Axes(
        guess, geometry(array, List.of(), guess).withGuessedAxes(SampleLayout.reversed(guess)));
  }

  /**
   * ImageJ's HDF5 plugin lists the sides as Z, Y, X. The tags have a resolution of 0 if unknown.
   */
  private static StoredGeometry geometry(Dataset array, List<Json> tags, String letters) {
    Object stated = attribute(array, "element_size_um");
    double[] sides =
        stated instanceof float[] floats
            ? IntStream.range(0, floats.length).mapToDouble(i -> Units.decimal(floats[i])).toArray()
            : stated instanceof double[] doubles ? doubles : new double[0];
    int count = sides.length;
    if (count == 2 || count == 3) {
      return StoredGeometry.of(
          sides[count - 1], sides[count - 2], count == 3 ? sides[0] : 0, Units.MICRON);
    }
    double[] resolutions =
        "XYZ"
            .chars()
            .map(letters::indexOf)
            .mapToDouble(
                i ->
                    i < 0 || tags.size() != letters.length()
                        ? 0
                        : tags.get(i).get("resolution").number())
            .toArray();
    return StoredGeometry.of(resolutions[0], resolutions[1], resolutions[2], "");
  }

  private static Object attribute(Dataset array, String name) {
    Attribute attribute = array.getAttribute(name);
    return attribute == null ? null : attribute.getData();
  }
}
