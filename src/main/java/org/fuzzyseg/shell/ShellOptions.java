package org.fuzzyseg.shell;

import java.util.List;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;
import org.fuzzyseg.run.UsageException;

/** The options of shell fitting. Lengths are in pixels. */
public final class ShellOptions {
  /** What the pixels of a mask that are not 0 stand for. */
  public enum Marks {
    AUTO,
    EDGES,
    OBJECTS
  }

  public static final Option<ShellMethod> METHOD =
      new Option<>(
          "method",
          "Method",
          Domain.choice(ShellMethod.class),
          "fces",
          "How the distance from an edge point to a curve is measured.");
  public static final Option<Shape> SHAPE =
      new Option<>(
          "shape",
          "Shape",
          Domain.choice(Shape.class),
          "ellipse",
          "The curves to look for; conic needs the method fcqs or mfcqs.");
  public static final Option<Amount> COUNT =
      new Option<>(
          "count",
          "Shapes per slice",
          Domain.orWords(Domain.integer(1, 100_000), Amount.AUTO),
          "auto",
          "How many curves to fit; auto takes all that reach the coverage.");
  public static final Option<Marks> MARKS =
      new Option<>(
          "marks",
          "The mask marks",
          Domain.choice(Marks.class),
          "auto",
          "Whether the mask shows edges, or filled objects whose outlines are to be fitted.");
  public static final Option<Double> MIN_RADIUS =
      new Option<>(
          "min-radius",
          "Smallest radius (pixels)",
          Domain.number(Range.atLeast(2)),
          "4",
          "The shortest half-axis that a circle or ellipse may have.");
  public static final Option<Amount> MAX_RADIUS =
      new Option<>(
          "max-radius",
          "Largest radius (pixels)",
          Domain.autoOr(Range.atLeast(2)),
          "auto",
          "The longest half-axis that it may have; auto is the longer side of the image.");
  public static final Option<Double> COVERAGE =
      new Option<>(
          "coverage",
          "Least coverage",
          Domain.number(Range.above(0).upTo(1)),
          "0.5",
          "The share of a curve that must run along edges for count=auto to take it.");
  public static final Option<Amount> BAND =
      new Option<>(
          "band",
          "Edge scatter (pixels)",
          Domain.autoOr(Range.between(1, 50)),
          "auto",
          "How far edge points stray from their curve; those beyond twice this are ignored.");
  public static final Option<Double> TOLERANCE = FitOptions.TOLERANCE.withDefault("0.001");

  public static final List<Option<?>> ALL =
      List.of(
          SHAPE,
          COUNT,
          MIN_RADIUS,
          MAX_RADIUS,
          MARKS,
          COVERAGE,
          BAND,
          METHOD,
          FitOptions.FUZZINESS,
          FitOptions.ITERATIONS,
          TOLERANCE,
          FitOptions.SEED);

  private ShellOptions() {}

  /** Throws a {@link UsageException} unless the options are valid, alone and together. */
  public static void check(Options options) {
    ALL.forEach(options::get);
    if (options.get(SHAPE) == Shape.CONIC && !options.get(METHOD).fitsOpenCurves()) {
      throw new UsageException(
          "The method "
              + options.get(METHOD).id()
              + " fits only circles and ellipses. For any conic use the method fcqs or mfcqs.");
    }
    if (options.get(MAX_RADIUS).orElse(() -> Double.MAX_VALUE) < options.get(MIN_RADIUS)) {
      throw new UsageException("Option max-radius must not be less than min-radius.");
    }
  }
}
