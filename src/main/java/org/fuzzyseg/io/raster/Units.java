package org.fuzzyseg.io.raster;

import java.util.List;
import java.util.Optional;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Numbers;

/** Names of units, and voxel sizes as files give them. */
public final class Units {
  public static final String MICRON = "\u00b5m";

  /** Drops the noise that a reciprocal or a change of unit leaves in the last digit. */
  private static final int DIGITS = 14;

  /** A unit with its short name, its name in OME-Zarr, and its size in metres or seconds. */
  private record Unit(String symbol, String name, double size, List<String> otherNames) {
    Unit(String symbol, String name, double size, String... otherNames) {
      this(symbol, name, size, List.of(otherNames));
    }
  }

  private static final List<Unit> KNOWN =
      List.of(
          new Unit("pm", "picometer", 1e-12),
          new Unit("\u00c5", "angstrom", 1e-10, "\u212b"),
          new Unit("nm", "nanometer", 1e-9),
          new Unit(MICRON, "micrometer", 1e-6, "um", "\u03bcm", "micrometre"),
          new Unit("micron", "micrometer", 1e-6, "microns"),
          new Unit("mm", "millimeter", 1e-3),
          new Unit("cm", "centimeter", 1e-2),
          new Unit("inch", "inch", 0.0254, "in", "inches"),
          new Unit("m", "meter", 1),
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

  /** The name that OME-Zarr has for a unit. */
  public static Optional<String> omeName(String unit) {
    return find(unit).map(Unit::name);
  }

  /** A length in another unit; unchanged if either is not known. */
  public static double convert(double length, String from, String to) {
    return find(from)
        .flatMap(source -> find(to).map(target -> length * (source.size / target.size)))
        .orElse(length);
  }

  /** A spacing from a header, which may leave sides at 0 or NaN, or give them as negative. */
  public static Spacing spacing(
      double x, double y, double z, String unit, double interval, String timeUnit) {
    double width = known(x, 1);
    return new Spacing(
        width,
        known(y, width),
        known(z, width),
        known(x, 0) == 0 || unit.isBlank() ? Spacing.PIXELS.unit() : symbol(unit),
        known(interval, 0),
        symbol(timeUnit));
  }

  /** A number in a header's text, or NaN. */
  public static double number(String text) {
    try {
      return text == null ? Double.NaN : Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static double known(double length, double otherwise) {
    return length != 0 && Double.isFinite(length)
        ? Numbers.round(Math.abs(length), DIGITS)
        : otherwise;
  }

  private static Optional<Unit> find(String name) {
    for (Unit unit : KNOWN) {
      if (unit.symbol.equals(name) || unit.name.equals(name) || unit.otherNames.contains(name)) {
        return Optional.of(unit);
      }
    }
    return Optional.empty();
  }
}
