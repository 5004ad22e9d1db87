package org.fuzzyseg.imagej;

import ij.WindowManager;
import ij.measure.ResultsTable;
import java.awt.GraphicsEnvironment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fuzzyseg.io.csv.Cells;
import org.fuzzyseg.io.csv.ColumnFacts;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.io.csv.Wording;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.run.FuzzySegException;

/** Finds ImageJ's tables, and converts to and from them. */
final class ResultsTables {
  private static final String RESULTS = "Results";
  private static final String LABEL = "Label";

  private ResultsTables() {}

  /** The titles of the tables that have rows, "Results" first. */
  static List<String> titles() {
    Stream<String> windows =
        GraphicsEnvironment.isHeadless()
            ? Stream.of()
            : Stream.of(WindowManager.getNonImageTitles());
    return Stream.concat(Stream.of(RESULTS), windows)
        .distinct()
        .filter(title -> find(title).isPresent())
        .toList();
  }

  /** The table with this title; "Results" needs no window. */
  static ResultsTable named(String title) {
    return find(title)
        .orElseThrow(
            () ->
                titles().isEmpty()
                    ? noneOpen()
                    : new FuzzySegException(
                        "There is no table '"
                            + title
                            + "' with rows. Choose one of "
                            + Wording.list(titles())
                            + "."));
  }

  static FuzzySegException noneOpen() {
    return new FuzzySegException("No table is open. Measure something, or open a CSV file, first.");
  }

  static Table read(ResultsTable results) {
    Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
    for (String heading : results.getHeadings()) {
      int index = results.getColumnIndex(heading);
      // File > Open keeps the nameless column of row numbers.
      String name = ColumnFacts.unusedName(heading.isBlank() ? "row" : heading, columns.keySet());
      columns.put(
          name,
          row ->
              index == ResultsTable.COLUMN_NOT_FOUND
                  ? Objects.toString(results.getLabel(row), "")
                  : cell(results, index, row));
    }
    return Table.of(columns, results.size());
  }

  static ResultsTable of(Table table) {
    ResultsTable results = new ResultsTable(table.rows().size());
    results.setNaNEmptyCells(true);
    addColumns(results, table);
    return results;
  }

  /** Sets columns of a table that has as many rows. */
  static void addColumns(ResultsTable results, Table table) {
    for (int column = 0; column < table.columns().size(); column++) {
      String name = table.columns().get(column);
      List<String> cells = table.cells(column);
      boolean numeric =
          cells.stream().allMatch(cell -> cell.isEmpty() || Cells.isPlainNumber(cell));
      for (int row = 0; row < cells.size(); row++) {
        String cell = cells.get(row);
        if (numeric) {
          results.setValue(name, row, cell.isEmpty() ? Double.NaN : Double.parseDouble(cell));
        } else if (name.equals(LABEL)) {
          results.setLabel(cell, row);
        } else {
          results.setValue(name, row, cell);
        }
      }
    }
  }

  private static String cell(ResultsTable results, int column, int row) {
    double value = results.getValueAsDouble(column, row);
    if (Double.isFinite(value)) {
      return Numbers.exact(value);
    }
    String text = Objects.toString(results.getStringValue(column, row), "").strip();
    return text.equals("NaN") ? "" : text;
  }

  private static Optional<ResultsTable> find(String title) {
    ResultsTable table =
        title.equals(RESULTS)
            ? ResultsTable.getResultsTable()
            : GraphicsEnvironment.isHeadless() ? null : ResultsTable.getResultsTable(title);
    return Optional.ofNullable(table).filter(found -> found.size() > 0);
  }
}
