package org.fuzzyseg.io.tiff;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.option.Units;

/**
 * One series in OME-XML.
 *
 * @param pixels the attributes of its Pixels element
 */
record OmeImage(String name, Map<String, String> pixels, List<Run> runs) {
  /**
   * A TiffData element: planes that follow each other in one file.
   *
   * @param count the number of planes, or -1 for all that the file has
   * @param file the name of the file, empty for the one that holds the XML
   */
  record Run(Dims first, int page, int count, String file, String uuid) {}

  /** How many pages lie along C, Z and T, where each page has so many samples a pixel. */
  Dims axes(int samples) throws FormatException {
    return Limits.image(
        new Dims(1, 1, Math.max(1, size("SizeC") / samples), size("SizeZ"), size("SizeT")));
  }

  PlaneOrder order(int samples) throws FormatException {
    String order = pixels.getOrDefault("DimensionOrder", "");
    if (!order.matches("XY(CZT|CTZ|ZCT|ZTC|TCZ|TZC)")) {
      throw FormatException.damaged("its OME metadata give no valid order of axes");
    }
    return new PlaneOrder(axes(samples), order.substring(2));
  }

  Optional<StoredGeometry> geometry() {
    String unit = unit("X");
    double x = length("X", unit);
    double interval = Units.number(pixels.get("TimeIncrement"));
    String timeUnit = pixels.getOrDefault("TimeIncrementUnit", "s");
    return x > 0 || interval > 0
        ? Optional.of(
            StoredGeometry.of(x, length("Y", unit), length("Z", unit), unit)
                .withInterval(interval, timeUnit))
        : Optional.empty();
  }

  private double length(String axis, String unit) {
    return Units.convert(Units.number(pixels.get("PhysicalSize" + axis)), unit(axis), unit);
  }

  private String unit(String axis) {
    return pixels.getOrDefault("PhysicalSize" + axis + "Unit", Units.MICRON);
  }

  private int size(String name) throws FormatException {
    return Limits.side((long) Units.number(pixels.get(name)), name);
  }
}
