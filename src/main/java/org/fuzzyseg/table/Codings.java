package org.fuzzyseg.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.io.csv.Wording;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;

/** Fits the features that a kind of method needs, and lays their values out as an image. */
final class Codings {
  /** More different values are measurements or names, not categories. */
  private static final int MOST_CATEGORIES = 32;

  private static final int BINS_FOR_UNKNOWN_CLASSES = 4;

  /** A range below this share of the values would lose most of a float's digits. */
  private static final double NARROW = 1e-3;

  private Codings() {}

  static List<Coding> fit(
      List<Column> columns, Method.Input input, Options options, Consumer<String> notes) {
    TableOptions.Missing missing = options.get(TableOptions.MISSING);
    return switch (input) {
      case NUMERIC ->
          columns.stream()
              .flatMap(
                  column ->
                      column.isNumeric()
                          ? Stream.of(measurement(column, options, notes))
                          : indicators(column))
              .toList();
      case INTERVAL ->
          Bounds.pair(columns, notes).stream()
              .flatMap(
                  bounds ->
                      Stream.of(bounds.lower(), bounds.upper())
                          .map(
                              column ->
                                  quantity(column, originOf(known(bounds.lower())), missing, null)))
              .toList();
      case CATEGORICAL -> {
        int bins =
            (int)
                options
                    .get(GeneralOptions.CLASSES.withDefault(Amount.AUTO))
                    .orElse(() -> BINS_FOR_UNKNOWN_CLASSES);
        List<Coding> codings = columns.stream().map(column -> category(column, bins)).toList();
        List<String> binned =
            codings.stream().filter(Coding.Bins.class::isInstance).map(Coding::column).toList();
        if (!binned.isEmpty()) {
          notes.accept(
              "This method needs categories, so these were sorted into "
                  + bins
                  + " bins: "
                  + Wording.list(binned)
                  + ".");
        }
        yield codings;
      }
    };
  }

  /** A line with a pixel for each row and a channel for each feature. */
  static SourceImage image(List<Coding> codings, Table table, Consumer<String> notes) {
    int rows = table.rows().size();
    float[] pixels = new float[Math.multiplyExact(rows, codings.size())];
    SortedSet<Integer> incomplete = new TreeSet<>();
    Set<String> gappy = new LinkedHashSet<>();
    for (int f = 0; f < codings.size(); f++) {
      Column column = Column.of(table, codings.get(f).column());
      double[] values = codings.get(f).values(column);
      if (codings.get(f) instanceof Coding.Quantity quantity
          && quantity.limits() != null
          && Arrays.stream(column.numbers()).anyMatch(quantity.limits()::excludes)) {
        notes.accept(
            wildValues(column, quantity.limits())
                + ", clustered as the nearest end of that range. To use such values as they are, fit with wild-values set to keep.");
      }
      for (int row = 0; row < rows; row++) {
        pixels[f * rows + row] = (float) values[row];
        if (Double.isNaN(values[row])) {
          incomplete.add(row);
          gappy.add(codings.get(f).column());
        }
      }
    }
    String gaps = " a missing value of " + Wording.list(List.copyOf(gappy));
    String remedy = ". Set missing to median, or leave out such columns with the option ignore.";
    if (incomplete.size() == rows) {
      throw new FuzzySegException("Every row has" + gaps + remedy);
    }
    if (!incomplete.isEmpty()) {
      String lines = Wording.lines(incomplete.stream().map(table.rows()::get).toList());
      notes.accept(
          "Cluster 0 holds "
              + Wording.count(incomplete.size(), "row")
              + " with"
              + gaps
              + ": "
              + lines
              + remedy);
    }
    return SourceImage.of(ArrayImgs.floats(pixels, rows, 1, codings.size()), "XYC");
  }

  private static Coding measurement(Column column, Options options, Consumer<String> notes) {
    TableOptions.Wild wild = options.get(TableOptions.WILD);
    boolean limit =
        wild == TableOptions.Wild.LIMIT
            || (wild == TableOptions.Wild.AUTO
                && options.get(GeneralOptions.METHOD).equalsIgnoreCase(Amount.AUTO));
    double[] known = known(column);
    Optional<UsualRange> found =
        wild == TableOptions.Wild.KEEP ? Optional.empty() : UsualRange.of(known);
    if (found.isPresent() && !limit) {
      notes.accept(
          wildValues(column, found.get())
              + ", which may take a class or hide the others. Check the data, or set wild-values to limit.");
    }
    UsualRange limits = limit ? found.orElse(null) : null;
    double[] used = limits == null ? known : Arrays.stream(known).map(limits::clamp).toArray();
    return quantity(column, originOf(used), options.get(TableOptions.MISSING), limits);
  }

  /** The start of a sentence about the values beyond the limits. */
  private static String wildValues(Column column, UsualRange limits) {
    double[] numbers = column.numbers();
    List<Table.Row> rows =
        IntStream.range(0, numbers.length)
            .filter(row -> limits.excludes(numbers[row]))
            .mapToObj(column.table().rows()::get)
            .toList();
    return "The column "
        + column.name()
        + " has "
        + Wording.count(rows.size(), "value")
        + " outside its usual range of "
        + Numbers.exact(limits.low())
        + " to "
        + Numbers.exact(limits.high())
        + " ("
        + Wording.lines(rows)
        + ")";
  }

  private static Coding quantity(
      Column column, double origin, TableOptions.Missing missing, UsualRange limits) {
    double[] known = known(column);
    return new Coding.Quantity(
        column.name(),
        origin,
        missing == TableOptions.Missing.MEDIAN && known.length > 0
            ? new Median().evaluate(known)
            : null,
        limits);
  }

  private static double originOf(double[] known) {
    DoubleSummaryStatistics range = Arrays.stream(known).summaryStatistics();
    return range.getCount() > 0
            && range.getMax() - range.getMin() < NARROW * Math.abs(range.getMin())
        ? range.getMin()
        : 0;
  }

  private static Stream<Coding> indicators(Column column) {
    List<String> levels = column.levels();
    if (levels.isEmpty() || levels.size() > MOST_CATEGORIES) {
      throw new FuzzySegException(
          "The column "
              + column.name()
              + " holds no numbers and "
              + Wording.count(levels.size(), "different word")
              + "; categories must number 1 to "
              + MOST_CATEGORIES
              + ". Leave it out.");
    }
    return levels.stream().map(level -> new Coding.Indicator(column.name(), level));
  }

  private static Coding category(Column column, int bins) {
    List<String> levels = column.levels();
    boolean measured =
        column.isNumeric()
            && (levels.size() > MOST_CATEGORIES
                || levels.stream().anyMatch(level -> level.contains(".")));
    if (!measured || levels.size() <= bins) {
      return new Coding.Category(
          column.name(),
          column.categories().contains("")
              ? Stream.concat(levels.stream(), Stream.of("")).toList()
              : levels);
    }
    Samples values =
        Samples.of(
            Arrays.stream(known(column))
                .sorted()
                .mapToObj(value -> new double[] {value})
                .toArray(double[][]::new));
    double[] centres =
        Arrays.stream(Seeding.deterministic(values.thinned(1 << 12), bins))
            .mapToDouble(centre -> centre[0])
            .sorted()
            .toArray();
    return new Coding.Bins(
        column.name(),
        IntStream.range(1, centres.length)
            .mapToObj(i -> (centres[i - 1] + centres[i]) / 2)
            .toList());
  }

  private static double[] known(Column column) {
    return Arrays.stream(column.numbers()).filter(Double::isFinite).toArray();
  }
}
