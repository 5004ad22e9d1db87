package org.fuzzyseg.option;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Units of length and time, by the many names that files and users give them. */
public final class Units {
  public static final String MICRON = "\u00b5m";

  /** A unit with its short name, its name in OME-Zarr, and its size in metres or seconds. */
  private record Unit(String symbol, String name, double size, List<String> otherNames) {
    Unit(String symbol, String name, double size, String... otherNames) {
      this(symbol, name, size, List.of(otherNames));
    }
  }

  private static final List<Unit> LENGTHS =
      List.of(
          new Unit("pm", "picometer", 1e-12),
          new Unit("\u00c5", "angstrom", 1e-10, "\u212b", "A"),
          new Unit("nm", "nanometer", 1e-9, "nanometre"),
          new Unit(MICRON, "micrometer", 1e-6, "um", "\u03bcm", "micrometre", "\\u00B5m"),
          new Unit("micron", "micrometer", 1e-6, "microns"),
          new Unit("mm", "millimeter", 1e-3, "millimetre"),
          new Unit("cm", "centimeter", 1e-2),
          new Unit("inch", "inch", 0.0254, "in", "inches"),
          new Unit("m", "meter", 1));

  private static final List<Unit> TIMES =
      List.of(
          new Unit("\u00b5s", "microsecond", 1e-6, "us"),
          new Unit("ms", "millisecond", 1e-3, "msec"),
          new Unit("sec", "second", 1, "s"),
          new Unit("min", "minute", 60),
          new Unit("h", "hour", 3600, "hr"),
          new Unit("d", "day", 86400));

  private Units() {}

  /** The short name of a unit, or the given name if it is not known. */
  public static String symbol(String unit) {
    return find(unit).map(Unit::symbol).orElse(unit);
  }

  /** A unit's name as it was meant, where a reader has left its micro sign as an escape. */
  public static String unescaped(String unit) {
    return unit.replaceAll("(?i)\\\\u(00b5|03bc)", "\u00b5");
  }

  /** The name that OME-Zarr has for a unit. */
  public static Optional<String> omeName(String unit) {
    return find(unit).map(Unit::name);
  }

  public static boolean isLength(String unit) {
    return find(unit).filter(LENGTHS::contains).isPresent();
  }

  public static boolean isTime(String unit) {
    return find(unit).filter(TIMES::contains).isPresent();
  }

  /** A length in another unit; unchanged if either is not known. */
  public static double convert(double length, String from, String to) {
    return find(from)
        .flatMap(source -> find(to).map(target -> length * (source.size / target.size)))
        .orElse(length);
  }

  /** A number in a header's text, or NaN. */
  public static double number(String text) {
    try {
      return text == null ? Double.NaN : Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** The decimal that a float was meant as: 2.2, and not 2.200000047683716. */
  public static double decimal(float value) {
    return Double.parseDouble(Float.toString(value));
  }

  private static Optional<Unit> find(String name) {
    return Stream.concat(LENGTHS.stream(), TIMES.stream())
        .filter(
            unit ->
                unit.symbol.equals(name)
                    || unit.name.equals(name)
                    || unit.otherNames.contains(name))
        .findFirst();
  }
}
