package org.fuzzyseg.scijava;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Units;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.UsageException;

/**
 * Reads the axes of ImageJ2's {@code Dataset} and {@code ImgPlus}. Their library is not on Maven
 * Central, so its methods {@code axis(d).type().getLabel()}, {@code axis(d).unit()}, {@code
 * averageScale(d)} and {@code isRGBMerged()} are called by name.
 */
final class NamedAxes {
  private static final Map<String, String> LETTERS =
      Map.of("X", "X", "Y", "Y", "Z", "Z", "Channel", "C", "Time", "T");

  private NamedAxes() {}

  /**
   * Wraps an image; if {@code given} is empty, the image's own axes count.
   *
   * @param assumptions hears what had to be assumed
   */
  static SourceImage wrap(
      RandomAccessibleInterval<?> image, String given, Consumer<String> assumptions) {
    String axes = given.isBlank() ? ownAxes(image) : given.strip().toUpperCase(Locale.ROOT);
    SourceImage source = typed(image, axes);
    if (source.channels() == 3 && call(image, "isRGBMerged").equals(Optional.of(true))) {
      source = source.asRgb();
    } else if (source.channels() == 3
        && given.isBlank()
        && image.getType() instanceof UnsignedByteType) {
      // SCIFIO opens a colour file so, and nothing tells it from three dyes.
      source = source.asRgb();
      assumptions.accept(
          "The three 8-bit channels of "
              + name(image)
              + " are taken as red, green and blue. If they are separate dyes, name the axes: \""
              + axes
              + "\".");
    }
    String unit = unit(image, axes.indexOf('X'), Spacing.PIXELS.unit());
    double x = scale(image, axes.indexOf('X'), 1);
    return source.withSpacing(
        new Spacing(
            x,
            length(image, axes.indexOf('Y'), unit, x),
            length(image, axes.indexOf('Z'), unit, x),
            unit,
            scale(image, axes.indexOf('T'), 0),
            unit(image, axes.indexOf('T'), Spacing.PIXELS.timeUnit())));
  }

  /** The image's own name without its extension, if it has one. */
  static String name(RandomAccessibleInterval<?> image) {
    return call(image, "getName")
        .map(name -> name.toString().replaceFirst("(?<=.)\\.\\w{2,5}$", ""))
        .orElse("image");
  }

  @SuppressWarnings("unchecked") // each cast follows a look at a pixel
  private static SourceImage typed(RandomAccessibleInterval<?> image, String axes) {
    Object pixel = image.getType();
    if (pixel instanceof RealType) {
      return SourceImage.of((RandomAccessibleInterval<? extends RealType<?>>) image, axes);
    }
    if (pixel instanceof ARGBType) {
      return SourceImage.ofRgb((RandomAccessibleInterval<ARGBType>) image, axes);
    }
    throw new FuzzySegException(
        "Pixels of "
            + pixel.getClass().getSimpleName()
            + " cannot be segmented. Convert them to real numbers.");
  }

  private static String ownAxes(RandomAccessibleInterval<?> image) {
    StringBuilder axes = new StringBuilder();
    for (int d = 0; d < image.numDimensions(); d++) {
      String label =
          call(image, "axis", d)
              .flatMap(axis -> call(axis, "type"))
              .flatMap(type -> call(type, "getLabel"))
              .map(Object::toString)
              .orElse("Unknown");
      boolean guessable = label.equals("Unknown") && image.numDimensions() <= 3;
      if (!LETTERS.containsKey(label) && !guessable) {
        throw new UsageException(
            "Axis "
                + (d + 1)
                + " of the image is '"
                + label
                + "'. Name the axes in order with letters from X, Y, C, Z and T, such as \"XYCZ\".");
      }
      axes.append(guessable ? "XYZ".substring(d, d + 1) : LETTERS.get(label));
    }
    return axes.toString();
  }

  /** A voxel's side in the unit of X, though each axis has its own. */
  private static double length(Object image, int dimension, String unit, double unknown) {
    double own = scale(image, dimension, Double.NaN);
    return Double.isNaN(own) ? unknown : Units.convert(own, unit(image, dimension, unit), unit);
  }

  private static double scale(Object image, int dimension, double unknown) {
    return (dimension < 0 ? Optional.empty() : call(image, "averageScale", dimension))
        .map(scale -> Math.abs(((Number) scale).doubleValue()))
        .filter(scale -> scale > 0 && Double.isFinite(scale))
        .orElse(unknown);
  }

  private static String unit(Object image, int dimension, String unknown) {
    return (dimension < 0 ? Optional.empty() : call(image, "axis", dimension))
        .flatMap(axis -> call(axis, "unit"))
        .map(unit -> Units.unescaped(unit.toString()))
        .orElse(unknown);
  }

  /** Calls a public method that takes these integers; gives nothing if there is none. */
  private static Optional<Object> call(Object target, String name, Integer... arguments) {
    Class<?>[] types = new Class<?>[arguments.length];
    Arrays.fill(types, int.class);
    try {
      Method method = target.getClass().getMethod(name, types);
      method.trySetAccessible(); // its class may not be public
      return Optional.ofNullable(method.invoke(target, (Object[]) arguments));
    } catch (NoSuchMethodException e) {
      return Optional.empty();
    } catch (ReflectiveOperationException e) {
      throw new FuzzySegException(
          "Cannot read the image's axes (" + name + " failed). Pass its plain Img and name them.",
          e);
    }
  }
}
