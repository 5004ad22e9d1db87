package org.fuzzyseg.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;
import org.fuzzyseg.option.Units;
import org.fuzzyseg.prepare.NoData;
import org.fuzzyseg.prepare.NoDataStep;

/** The options with which the user corrects what a file says of its axes and its scale. */
public final class ReadingOptions {
  public static final Option<List<Double>> VOXEL_SIZE =
      new Option<>(
          "voxel-size",
          "Voxel size",
          text(
              "one to three positive numbers with commas",
              List.of(),
              text ->
                  Domain.listOf(Domain.number(Range.between(1e-15, 1e15)))
                      .parser()
                      .apply(text)
                      .filter(sides -> sides.size() <= 3)),
          "",
          "Width, height and depth of a voxel in place of the file's, as in 0.2,0.2,1; one number is a cube.");
  public static final Option<String> UNIT =
      new Option<>(
          "unit",
          "Unit",
          text(
              "a unit of length, such as nm, um or mm",
              "",
              text -> Optional.of(text).filter(Units::isLength)),
          "",
          "The unit of voxel-size and of all measurements; sizes that the file gives are converted to it.");
  public static final Option<String> AXES =
      new Option<>(
          "axes",
          "Axes",
          text(
              "X, Y and any of Z, C (channel) and T (time), each once",
              "",
              text ->
                  Optional.of(text.toUpperCase(Locale.ROOT))
                      .filter(axes -> axes.matches("(?=.*X)(?=.*Y)(?!.*(.).*\\1)[XYCZT]+"))),
          "",
          "What the axes of the file mean, as in XYT for a stack of time points or XYC for one of channels.");

  private ReadingOptions() {}

  /** The file with the axes that the options name, and with all its pixels if they ask for that. */
  public static ImageFile arranged(ImageFile file, Options options) {
    boolean allAreData =
        options.has(NoDataStep.OPTION)
            && options.get(NoDataStep.OPTION).get(0).kind() == NoData.Kind.NONE;
    ImageFile kept = allAreData ? file.withAllPixels() : file.withSomethingLeft();
    return options.get(AXES).isEmpty() ? kept : kept.withAxes(options.get(AXES));
  }

  /** The file with the unit and voxel size that the options give. */
  public static ImageFile scaled(ImageFile file, Options options) {
    ImageFile converted = options.get(UNIT).isEmpty() ? file : file.inUnit(options.get(UNIT));
    return options.get(VOXEL_SIZE).isEmpty()
        ? converted
        : converted.withVoxelSize(options.get(VOXEL_SIZE));
  }

  /**
   * The notes of a file that has been scaled, and what it took a voxel size without a unit to be.
   */
  public static List<String> notes(ImageFile file, Options options) {
    List<String> notes = new ArrayList<>(file.notes());
    String unit = file.image().spacing().unit();
    if (!options.get(VOXEL_SIZE).isEmpty() && options.get(UNIT).isEmpty() && Units.isLength(unit)) {
      notes.add(
          "The voxel size is taken to be in the file's unit, "
              + unit
              + ". If that is wrong, set unit.");
    }
    return notes;
  }

  /** Text that may be left empty. */
  private static <T> Domain<T> text(
      String description, T empty, Function<String, Optional<T>> parser) {
    return new Domain<>(
        Domain.Kind.TEXT,
        description,
        List.of(),
        text -> text.isEmpty() ? Optional.of(empty) : parser.apply(text));
  }
}
