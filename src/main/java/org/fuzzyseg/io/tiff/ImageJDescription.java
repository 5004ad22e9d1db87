package org.fuzzyseg.io.tiff;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.io.raster.StoredImage;
import org.fuzzyseg.option.Units;

/** The lines of {@code key=value} in which ImageJ keeps axes and calibration. */
final class ImageJDescription {
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");
  private static final int MOST_COEFFICIENTS = 5;

  private final Map<String, String> values = new HashMap<>();

  /** Reads a description. One that is not ImageJ's says nothing. */
  ImageJDescription(String text) {
    for (String line : text.startsWith("ImageJ") ? text.split("\n", -1) : new String[0]) {
      int equals = line.indexOf('=');
      if (equals > 0) {
        values.putIfAbsent(line.substring(0, equals), line.substring(equals + 1).strip());
      }
    }
  }

  static byte[] encode(Dims shape, Spacing spacing) {
    StringBuilder text = new StringBuilder("ImageJ=1.54p\n");
    line(text, "images", shape.c() * shape.z() * shape.t());
    line(text, "channels", shape.c());
    line(text, "slices", shape.z());
    line(text, "frames", shape.t());
    if (shape.c() > 1 || shape.t() > 1) {
      line(text, "hyperstack", true);
    }
    if (shape.c() > 1) {
      line(text, "mode", "grayscale");
    }
    // ImageJ reads the sides of a voxel only if there is a unit.
    if (!spacing.equals(Spacing.PIXELS)) {
      line(text, "unit", spacing.unit().equals(Units.MICRON) ? "um" : spacing.unit());
      line(text, "spacing", spacing.z());
    }
    if (spacing.frameInterval() > 0) {
      line(text, "finterval", spacing.frameInterval());
      line(text, "tunit", spacing.timeUnit());
    }
    line(text, "loop", false);
    return text.append('\0').toString().getBytes(StandardCharsets.US_ASCII);
  }

  /** The number of planes; 0 if it is not given. */
  int images() {
    return count("images", 0);
  }

  /** The channels, slices and frames, if they make so many planes. */
  Optional<Dims> axes(int planes) {
    Dims axes = new Dims(1, 1, count("channels", 1), count("slices", 1), count("frames", 1));
    return axes.volume() == planes ? Optional.of(axes) : Optional.empty();
  }

  /** The calibration, with the sides that the page's resolution gives and its unit, if any. */
  StoredGeometry geometry(double x, double y, String pageUnit) {
    String unit = text("unit", pageUnit);
    // ImageJ leaves the spacing out where it is 1, which mostly means that nobody set it.
    boolean leftOut = values.containsKey("unit") && !values.containsKey("spacing");
    double z = leftOut ? 1 : number("spacing");
    StoredGeometry geometry =
        unit.isBlank()
            ? StoredGeometry.of(1, 1, z, "")
            : StoredGeometry.of(
                x,
                Units.convert(y, text("yunit", unit), unit),
                Units.convert(z, text("zunit", unit), unit),
                unit);
    return (leftOut ? geometry.withAssumedDepth() : geometry)
        .withInterval(number("finterval"), text("tunit", "sec"));
  }

  /** Applies the function that turns stored values into real ones, if there is one. */
  StoredImage calibrate(StoredImage image) throws FormatException {
    SampleType type = image.values().type();
    double[] coefficients = new double[MOST_COEFFICIENTS];
    int given = 0;
    while (given < MOST_COEFFICIENTS && Double.isFinite(number("c" + given))) {
      coefficients[given] = number("c" + given);
      given++;
    }
    int function = count("cf", -1);
    if (function < 0 || image.rgb() || (type != SampleType.UINT8 && type != SampleType.UINT16)) {
      return image;
    }
    if (function == 0 && coefficients[0] == Short.MIN_VALUE && coefficients[1] == 1) {
      return image.rescaled(1, Short.MIN_VALUE); // how ImageJ stores signed pixels
    }
    float[] table = Curves.table(function, coefficients, type, values.containsKey("zeroclip"));
    return table == null
        ? image
        : image
            .withValues(image.labels().mapped(stored -> table[(int) stored]))
            .noting("Values are calibrated, in " + text("vunit", "the file's unit") + ".");
  }

  private static void line(StringBuilder text, String key, Object value) {
    text.append(key).append('=');
    String plain = value.toString();
    for (int i = 0; i < plain.length(); i++) {
      char letter = plain.charAt(i);
      if (letter < ' ' || letter > '~' || letter == '\\') {
        text.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(letter));
      } else {
        text.append(letter);
      }
    }
    text.append('\n');
  }

  private String text(String key, String otherwise) {
    return ESCAPE
        .matcher(values.getOrDefault(key, otherwise))
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private double number(String key) {
    return Units.number(values.get(key));
  }

  private int count(String key, int otherwise) {
    return number(key) >= 0 ? (int) number(key) : otherwise;
  }

  /** Apart, so that ImageJ's classes are loaded only for files that need them. */
  private static final class Curves {
    /** The real value for each stored one; null if the function is none or unknown. */
    static float[] table(int function, double[] coefficients, SampleType type, boolean clip) {
      if (function >= Calibration.NONE && function != Calibration.UNCALIBRATED_OD) {
        return null;
      }
      ImageProcessor pixel =
          type == SampleType.UINT8 ? new ByteProcessor(1, 1) : new ShortProcessor(1, 1);
      Calibration calibration = new Calibration(new ImagePlus("", pixel));
      calibration.setFunction(function, coefficients, "", clip);
      return calibration.getCTable();
    }
  }
}
