package org.fuzzyseg.io.csv;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fuzzyseg.option.Spelling;
import org.fuzzyseg.run.FuzzySegException;

/**
 * Named columns of text. Numbers are written plainly, with a decimal point.
 *
 * @param columns distinct names, none of them empty
 * @param notes what the user should know about how the table was read
 */
public record Table(List<String> columns, List<Row> rows, List<String> notes) {
  /**
   * A cell for each column.
   *
   * @param line where the user finds the row, counted from 1
   */
  public record Row(long line, List<String> cells) {}

  /** A table of so many rows, with each column's cell for a row, in the map's order. */
  public static Table of(Map<String, IntFunction<String>> columns, int rows) {
    return new Table(
        List.copyOf(columns.keySet()),
        IntStream.range(0, rows)
            .mapToObj(
                row ->
                    new Row(
                        row + 1,
                        columns.values().stream().map(column -> column.apply(row)).toList()))
            .toList(),
        List.of());
  }

  public List<String> cells(int column) {
    return rows.stream().map(row -> row.cells().get(column)).toList();
  }

  /** The indices of the columns in which some cell passes the test. */
  public List<Integer> columnsWith(Predicate<String> test) {
    return IntStream.range(0, columns.size())
        .filter(column -> cells(column).stream().anyMatch(test))
        .boxed()
        .toList();
  }

  /** The index of the column with this name, in this letter case if there is a choice. */
  public int indexOf(String name) {
    return columns.indexOf(find(name).orElseThrow(() -> noColumn(name)));
  }

  /** The table's own spelling of a column's name. */
  public Optional<String> find(String name) {
    return columns.contains(name)
        ? Optional.of(name)
        : columns.stream()
            .filter(column -> comparable(column).equals(comparable(name)))
            .findFirst();
  }

  /** The error for a name that is not found. */
  public FuzzySegException noColumn(String name) {
    return new FuzzySegException(
        "The table has no column '"
            + name
            + "'."
            + Spelling.suggestion(name, columns)
            + " Its columns are "
            + Wording.list(columns)
            + ".");
  }

  private static String comparable(String name) {
    return Normalizer.normalize(Cells.unescaped(name), Normalizer.Form.NFKC)
        .strip()
        .toLowerCase(Locale.ROOT);
  }
}
