package org.fuzzyseg.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.Settings;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.io.csv.TableReader;
import org.fuzzyseg.io.csv.Wording;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.UsageException;

/**
 * Dissimilarity matrices, laid side by side as one table of features. Its columns are named by
 * position, so a saved model takes any matrix from new rows to the rows that it was fitted on.
 */
record Matrices(Table features, int count) {
  private static final String DISSIMILARITY = "dissimilarity";
  private static final String PRECOMPUTED = "precomputed";
  private static final String VIEWS = "views";

  /** Whether the settings take their features as dissimilarities. */
  static boolean areUsed(Settings settings) {
    return PRECOMPUTED.equalsIgnoreCase(settings.asMap().get(DISSIMILARITY));
  }

  /** The settings, told to expect matrices. */
  static Settings expected(Settings settings) {
    for (Map.Entry<String, String> implied :
        Map.of(DISSIMILARITY, PRECOMPUTED, FitOptions.SCALING.key(), "none").entrySet()) {
      if (!implied
          .getValue()
          .equalsIgnoreCase(settings.asMap().getOrDefault(implied.getKey(), implied.getValue()))) {
        throw new UsageException(
            "Matrices are used as they are, so leave out the option " + implied.getKey() + ".");
      }
    }
    return settings.with(DISSIMILARITY, PRECOMPUTED).with(FitOptions.SCALING.key(), "none");
  }

  /** Throws unless a method can take so many matrices. */
  static void checkMethod(Method method, int count) {
    String key = count > 1 ? VIEWS : DISSIMILARITY;
    Predicate<Method> takesThem =
        candidate ->
            Stream.of(key, DISSIMILARITY)
                .allMatch(
                    needed ->
                        candidate.options().stream()
                            .anyMatch(option -> option.key().equals(needed)));
    if (!takesThem.test(method)) {
      throw new UsageException(
          (count > 1 ? "Several matrices need" : "A matrix needs")
              + " one of the methods "
              + Wording.list(
                  Catalogue.methods().stream()
                      .filter(takesThem)
                      .map(other -> other.info().id())
                      .toList())
              + ".");
    }
  }

  /**
   * Reads the files that the options name, or else takes the table itself as the matrix.
   *
   * @param allColumns how many columns all matrices have together; empty if they are square
   */
  static Matrices of(Table objects, Options options, OptionalInt allColumns) {
    List<String> files = TableOptions.items(options, TableOptions.MATRICES);
    int rows = objects.rows().size();
    int count = Math.max(1, files.size());
    int width = allColumns.isPresent() ? allColumns.getAsInt() / count : rows;
    List<Column> columns = new ArrayList<>();
    if (files.isEmpty()) {
      List<String> reserved =
          Stream.of(options.get(TableOptions.TRUTH), options.get(TableOptions.EXAMPLES))
              .filter(name -> !name.isEmpty())
              .map(name -> Column.of(objects, name).name())
              .toList();
      columns.addAll(columnsOf(objects, reserved, rows, width, allColumns.isEmpty()));
    }
    for (String file : files) {
      Table matrix = TableReader.read(Path.of(file), Options.NONE);
      // A header of numbers reads as one row too many.
      if (matrix.rows().size() == rows + 1 && matrix.columns().get(0).equals("column1")) {
        matrix = new Table(matrix.columns(), matrix.rows().subList(1, rows + 1), List.of());
      }
      try {
        columns.addAll(columnsOf(matrix, List.of(), rows, width, allColumns.isEmpty()));
      } catch (FuzzySegException e) {
        throw new FuzzySegException(file + ": " + e.getMessage(), e);
      }
    }
    List<String> names =
        IntStream.range(0, columns.size())
            .mapToObj(i -> "matrix " + (i / width + 1) + " column " + (i % width + 1))
            .toList();
    List<Table.Row> joined =
        IntStream.range(0, rows)
            .mapToObj(
                row ->
                    new Table.Row(
                        objects.rows().get(row).line(),
                        columns.stream().map(column -> column.cells().get(row)).toList()))
            .toList();
    return new Matrices(new Table(names, joined, List.of()), count);
  }

  /** The settings with a view for each matrix. */
  Settings withViews(Settings settings) {
    return count == 1
        ? settings
        : settings.with(
            VIEWS,
            String.join(
                ",",
                Collections.nCopies(count, Integer.toString(features.columns().size() / count))));
  }

  private static List<Column> columnsOf(
      Table matrix, List<String> reserved, int rows, int width, boolean square) {
    List<Column> numeric =
        matrix.columns().stream()
            .filter(name -> !reserved.contains(name))
            .map(name -> Column.of(matrix, name))
            .filter(column -> column.isNumeric())
            .toList();
    // One more column at the left numbers the rows.
    List<Column> columns = numeric.size() == width + 1 ? numeric.subList(1, width + 1) : numeric;
    if (matrix.rows().size() != rows || columns.size() != width) {
      throw new FuzzySegException(
          "The matrix has "
              + Wording.count(matrix.rows().size(), "row")
              + " and "
              + Wording.count(numeric.size(), "column")
              + " of numbers, but needs "
              + rows
              + " and "
              + width
              + ": a row for each object, and a column for each object of the fit.");
    }
    for (int j = 0; j < width; j++) {
      double[] values = columns.get(j).numbers();
      for (int row = 0; row < rows; row++) {
        if (!(values[row] >= 0) || (square && row == j && values[row] != 0)) {
          throw new FuzzySegException(
              columns.get(j).describe(row)
                  + ". Give a full matrix of dissimilarities: 0 or more, and 0 on the diagonal.");
        }
      }
    }
    return columns;
  }
}
