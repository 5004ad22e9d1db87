package org.fuzzyseg.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fuzzyseg.io.csv.Cells;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.run.FuzzySegException;

/** One column of a table. */
record Column(String name, Table table, List<String> cells) {
  /** Throws an error that lists the columns if there is none of this name. */
  static Column of(Table table, String name) {
    int index = table.indexOf(name);
    return new Column(table.columns().get(index), table, table.cells(index));
  }

  boolean isNumeric() {
    return Cells.areMostly(cells, Cells::isPlainNumber);
  }

  /** The numbers, with NaN where one is missing. Text among them is an error. */
  double[] numbers() {
    return IntStream.range(0, cells.size()).mapToDouble(this::number).toArray();
  }

  /** Each cell as a category: empty if missing, and with one spelling for 2 and 2.0. */
  List<String> categories() {
    return cells.stream().map(Column::category).toList();
  }

  /** The categories that occur, numbers by size and then words by the alphabet. */
  List<String> levels() {
    return categories().stream()
        .filter(level -> !level.isEmpty())
        .distinct()
        .sorted(
            Comparator.<String>comparingDouble(
                    level ->
                        Cells.isPlainNumber(level) ? Double.parseDouble(level) : Double.MAX_VALUE)
                .thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  /** For each row the place of its category among the {@link #levels}, from 1; 0 if missing. */
  int[] codes() {
    List<String> levels = levels();
    Map<String, Integer> codes = new HashMap<>();
    levels.forEach(level -> codes.put(level, codes.size() + 1));
    return categories().stream().mapToInt(category -> codes.getOrDefault(category, 0)).toArray();
  }

  /** The start of a sentence about a cell. */
  String describe(int row) {
    return "Line "
        + table.rows().get(row).line()
        + " has '"
        + cells.get(row)
        + "' in the column "
        + name;
  }

  private double number(int row) {
    String cell = cells.get(row);
    if (!Cells.isPlainNumber(cell)) {
      if (Cells.isMissing(cell)) {
        return Double.NaN;
      }
      throw new FuzzySegException(
          describe(row)
              + ", where a number belongs. Correct or empty the cell, or leave the column out with the option ignore.");
    }
    double value = Double.parseDouble(cell);
    if (Math.abs(value) > Float.MAX_VALUE) {
      throw new FuzzySegException(
          describe(row) + ", which is too large. Use a larger unit, or empty the cell.");
    }
    return value;
  }

  /**
   * The category of a cell, or of a model's level; either may still be escaped for spreadsheets.
   */
  static String category(String text) {
    String cell = Cells.unescaped(text);
    if (Cells.isPlainNumber(cell)) {
      return Numbers.exact(Double.parseDouble(cell));
    }
    // As categories, "none" and "-" are answers rather than gaps.
    return Cells.isMissing(cell) && !Set.of("none", "-").contains(cell.toLowerCase(Locale.ROOT))
        ? ""
        : cell;
  }
}
