package org.fuzzyseg.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fuzzyseg.Settings;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.io.csv.FormatOptions;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.TransformStep;
import org.fuzzyseg.run.UsageException;

/** The options that say what to take from a table. The others go to the segmenter. */
public final class TableOptions {
  /** What becomes of a row that lacks a number. */
  public enum Missing {
    SKIP,
    MEDIAN
  }

  /** What becomes of a number that lies far outside the rest of its column. */
  public enum Wild {
    AUTO,
    LIMIT,
    KEEP
  }

  public static final Option<List<String>> COLUMNS =
      list(
          "columns",
          "Columns",
          "The columns to cluster by, such as Area,Mean; if empty, all that hold measurements.");
  public static final Option<List<String>> IGNORE =
      list("ignore", "Columns to leave out", "Columns not to cluster by; they stay in the output.");
  public static final Option<String> TRUTH =
      column(
          "truth",
          "Column of true classes",
          "A column of known classes, which is only used to score the result.");
  public static final Option<Missing> MISSING =
      new Option<>(
          "missing",
          "Missing numbers",
          Domain.choice(Missing.class),
          "skip",
          "Whether a row that lacks a number gets cluster 0, or takes its column's median.");
  public static final Option<Wild> WILD =
      new Option<>(
          "wild-values",
          "Wild values",
          Domain.choice(Wild.class),
          "auto",
          "Whether a few numbers far outside their column count as its nearest end; auto does so unless a method is named.");
  public static final Option<String> EXAMPLES =
      column(
          "examples",
          "Column of examples",
          "A column that names the class of a few rows, to steer the fit.");
  public static final Option<String> PAIRS =
      new Option<>(
          "pairs",
          "Linked rows",
          Domain.path(),
          "",
          "For cmkipcm: a CSV of two row numbers, counted from 1, and must or cannot.");
  public static final Option<List<String>> MATRICES =
      list(
          "matrices",
          "Dissimilarity files",
          "For relational methods: CSV files, each with the dissimilarities between all rows.");
  public static final Option<String> MODEL =
      new Option<>(
          "model",
          "Model file",
          Domain.path(),
          "",
          "Apply this NAME-model.json instead of fitting.");
  public static final Option<Boolean> MAPS =
      new Option<>(
          "maps",
          "Add the method's own columns",
          Domain.flag(),
          "false",
          "Add columns for uncertainty and the method's own maps, such as typicality.");

  public static final List<Option<?>> ALL =
      List.of(COLUMNS, IGNORE, TRUTH, MISSING, WILD, EXAMPLES, PAIRS, MATRICES, MODEL, MAPS);

  /** The segmenter's options that need pixels. */
  private static final Set<String> FOR_IMAGES =
      Set.of(
          "channels",
          "filter",
          "features",
          "shading",
          "denoise",
          "superpixels",
          "sweeps",
          "no-data",
          "fading",
          "clip",
          "flatten",
          "flatten-size",
          "window",
          "stains",
          "absorbed",
          "find",
          "size",
          "cut");

  /** What still counts when a saved model is applied. */
  private static final List<Option<?>> WITH_MODEL =
      Stream.of(
              List.<Option<?>>of(MODEL, TRUTH, MATRICES, MAPS, GeneralOptions.THREADS),
              FormatOptions.ALL,
              OutputFolder.OPTIONS)
          .flatMap(List::stream)
          .toList();

  private TableOptions() {}

  /** The segmenter's options that a method accepts on a table. */
  public static List<Option<?>> ofMethod(String id) {
    return Declarations.of(id).stream()
        .filter(option -> !FOR_IMAGES.contains(option.key()))
        .<Option<?>>map(TableOptions::forTables)
        .toList();
  }

  private static Option<?> forTables(Option<?> option) {
    if (option.key().equals(GeneralOptions.NEIGHBOURS.key())) {
      return new Option<>(
          option.key(),
          option.label(),
          new Domain<>(
              Domain.Kind.CHOICE,
              "sequence",
              List.of("sequence"),
              text -> Optional.of(text).filter("sequence"::equalsIgnoreCase)),
          "sequence",
          "Consecutive rows count as neighbours, as in a time series.");
    }
    if (option.key().equals(TransformStep.OPTION.key())) {
      return TransformStep.OPTION;
    }
    return option.key().equals(GeneralOptions.SMOOTHNESS.key()) ? option.withDefault("0") : option;
  }

  /** The options that go to the segmenter; throws a {@link UsageException} if any is wrong. */
  static Settings settings(Options options) {
    Map<String, String> rest = new TreeMap<>(options.given());
    for (Option<?> option :
        Stream.of(ALL, FormatOptions.ALL, OutputFolder.OPTIONS).flatMap(List::stream).toList()) {
      options.get(option);
      rest.remove(option.key());
    }
    boolean applying = !options.get(MODEL).isEmpty();
    for (String key : options.given().keySet()) {
      if (FOR_IMAGES.contains(key)) {
        throw new UsageException(
            "Option "
                + key
                + " is for images. Leave it out; the option columns chooses the features of a table.");
      }
      if (applying && WITH_MODEL.stream().noneMatch(option -> option.key().equals(key))) {
        throw new UsageException(
            "Option " + key + " has no effect on a saved model. Leave out one of the two.");
      }
    }
    Settings settings = Settings.of(rest);
    settings.check();
    return settings;
  }

  /** The columns that a list option names; throws an error if the table lacks one. */
  public static List<String> columns(Options options, Option<List<String>> list, Table table) {
    return ColumnNames.in(options.given().getOrDefault(list.key(), ""), table);
  }

  /** The items of a list option, of which there may be none. */
  static List<String> items(Options options, Option<List<String>> list) {
    return options.get(list).stream().filter(item -> !item.isEmpty()).distinct().toList();
  }

  private static Option<List<String>> list(String key, String label, String help) {
    return new Option<>(key, label, Domain.listOf(Domain.text("a name")), "", help);
  }

  private static Option<String> column(String key, String label, String help) {
    return new Option<>(key, label, Domain.text("the name of a column"), "", help);
  }
}
