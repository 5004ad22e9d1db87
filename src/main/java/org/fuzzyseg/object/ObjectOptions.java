package org.fuzzyseg.object;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;
import org.fuzzyseg.run.UsageException;

/** The options that say what counts as an object. They leave the classes as they are. */
public final class ObjectOptions {
  static final String OFF = "off";
  private static final String NONE = "none";

  public static final Option<List<Amount>> CLASS =
      new Option<>(
          "object-class",
          "Class of the objects",
          Domain.listOf(Domain.orWords(Domain.integer(1, 255), Amount.AUTO)),
          Amount.AUTO,
          "The class, or classes, of the objects; auto takes what was sought, or else all but the background.");
  public static final Option<Amount> SPLIT =
      new Option<>(
          "split",
          "Split touching objects",
          Domain.orWords(Domain.number(Range.NOT_NEGATIVE), Amount.AUTO, OFF),
          Amount.AUTO,
          "How readily touching objects are split: auto is 1, 2 splits more, 0.5 less, and off never.");
  public static final Option<Amount> MIN_SIZE =
      new Option<>(
          "min-size",
          "Least size",
          Domain.autoOr(Range.NOT_NEGATIVE),
          Amount.AUTO,
          "Drop objects of a smaller area or volume, in the image's units; auto drops debris.");
  public static final Option<Amount> MAX_SIZE =
      new Option<>(
          "max-size",
          "Greatest size",
          Domain.orWords(Domain.number(Range.POSITIVE), NONE),
          NONE,
          "Drop objects of a larger area or volume, in the image's units.");
  public static final Option<Boolean> EXCLUDE_EDGES =
      new Option<>(
          "exclude-edges",
          "Exclude objects on the edge",
          Domain.flag(),
          "false",
          "Drop objects that touch the edge of the image or of the mask.");

  public static final List<Option<?>> ALL =
      List.of(CLASS, SPLIT, MIN_SIZE, MAX_SIZE, EXCLUDE_EDGES);

  private ObjectOptions() {}

  /** Throws a {@link UsageException} if one of them is wrong, or if they contradict each other. */
  public static void check(Options options) {
    ALL.forEach(options::get);
    if (options.get(MIN_SIZE).orElse(() -> 0)
        > options.get(MAX_SIZE).orElse(() -> Double.MAX_VALUE)) {
      throw new UsageException(
          "Option min-size is above max-size, so no object would be left. Lower the one or raise the other.");
    }
  }

  /** Those of some options that are not about objects. */
  public static Options without(Options options) {
    Options rest = options;
    for (Option<?> option : ALL) {
      rest = rest.without(option);
    }
    return rest;
  }

  /** Those of some options that are about objects. */
  public static Options within(Options options) {
    Map<String, String> own = new TreeMap<>(options.given());
    own.keySet().retainAll(ALL.stream().map(Option::key).toList());
    return Options.of(own);
  }
}
