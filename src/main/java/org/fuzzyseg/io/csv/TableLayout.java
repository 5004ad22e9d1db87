package org.fuzzyseg.io.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyseg.io.csv.Table.Row;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.run.FuzzySegException;

/** Tells the header and the data of a table from the titles, units and totals around them. */
final class TableLayout {
  /** The name given to a first column that has none, as in ImageJ's and R's files. */
  static final String ROW_NAMES = "row";

  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grand total", "sum", "mean", "average");
  private static final Set<String> STATISTICS = Set.of("sd", "min", "max", "median");

  private final List<Row> rows;
  private final int width;
  private final int[] numeric;
  private final List<String> notes;

  TableLayout(List<Row> rows, List<String> notes) {
    if (rows.isEmpty()) {
      throw new FuzzySegException("The table is empty.");
    }
    this.rows = rows;
    this.notes = new ArrayList<>(notes);
    List<Row> sample = rows.subList(0, Math.min(rows.size(), RowSplitter.SNIFFED));
    width = RowSplitter.usualWidth(sample);
    List<Row> full = sample.stream().filter(row -> row.cells().size() == width).toList();
    numeric =
        IntStream.range(0, width)
            .filter(
                column ->
                    Cells.areMostly(
                        full.stream().map(row -> row.cells().get(column)).toList(),
                        Cells::isNumber))
            .toArray();
  }

  Table table(Amount headerLine) {
    int header = headerLine.isAuto() ? findHeader() : givenHeader(headerLine);
    int first = header + 1;
    while (first < rows.size()
        && (header < 0 ? isRemark(rows.get(first)) : isUnits(rows.get(first)))) {
      first++;
    }
    int end = endOfData(first);
    if (first == end) {
      throw new FuzzySegException("The table has no rows below its header.");
    }
    List<String> names =
        header < 0
            ? Collections.nCopies(width, "")
            : names(rows.get(header), rows.subList(first, end));
    if (header < 0 && headerLine.isAuto()) {
      notes.add(
          "No header was found, so the columns are numbered. If there is one, give its line with the option header.");
    }
    return named(names, dataRows(header, first, end, names), header >= 0);
  }

  /** The rows in a range but for repeated headers, with a note on all the others. */
  private List<Row> dataRows(int header, int first, int end, List<String> names) {
    List<Row> data = new ArrayList<>();
    List<Row> skipped = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (i >= first && i < end && !rows.get(i).cells().equals(names)) {
        data.add(fitted(rows.get(i), names.size()));
      } else if (i != header) {
        skipped.add(rows.get(i));
      }
    }
    if (!skipped.isEmpty()) {
      notes.add("Skipped as titles, units or totals: " + Wording.lines(skipped) + ".");
    }
    return data;
  }

  private int givenHeader(Amount headerLine) {
    if (headerLine.number().isEmpty()) {
      return -1;
    }
    long line = (long) headerLine.number().getAsDouble();
    return IntStream.range(0, rows.size())
        .filter(i -> rows.get(i).line() == line)
        .findFirst()
        .orElseThrow(
            () ->
                new FuzzySegException(
                    "Line " + line + " is empty or absent, so it cannot be the header."));
  }

  /** Of the rows above the first that is plainly data, the first with the most names; or -1. */
  private int findHeader() {
    int best = -1;
    long most = 0;
    for (int i = 0; i < Math.min(rows.size(), RowSplitter.SNIFFED); i++) {
      Row row = rows.get(i);
      if (numeric.length > 0
          && count(row, Cells::isNumber) == numeric.length
          && !isNumbering(row)) {
        break;
      }
      boolean otherWidth = row.cells().size() != width;
      boolean names =
          numeric.length == 0 || otherWidth || count(row, Cells::isText) > 0 || isNumbering(row);
      // The first cell may be empty, above the names of the rows.
      long score =
          1 + row.cells().stream().skip(1).filter(cell -> !cell.isEmpty()).distinct().count();
      if (names && !isRemark(row) && score > most) {
        best = i;
        most = score;
      }
    }
    return best;
  }

  /** The header that pandas writes for columns without names: an empty cell, then 0, 1, 2... */
  private boolean isNumbering(Row row) {
    return width > 2
        && IntStream.range(0, row.cells().size())
            .allMatch(i -> row.cells().get(i).equals(i == 0 ? "" : Integer.toString(i - 1)));
  }

  private boolean isUnits(Row row) {
    return count(row, Cells::isText) > 0 && count(row, Cells::isNumber) == 0 && numeric.length > 1;
  }

  /** A line of prose, which fills only the first cell. */
  private boolean isRemark(Row row) {
    return width > 1
        && Cells.isText(row.cells().get(0))
        && (row.cells().size() == 1
            || (width > 2 && row.cells().stream().skip(1).allMatch(String::isEmpty)));
  }

  /** Leaves off closing remarks, and the totals of a spreadsheet or of ImageJ's Summarize. */
  private int endOfData(int first) {
    int end = rows.size();
    while (end > first && rows.get(end - 1).cells().size() == 1 && isRemark(rows.get(end - 1))) {
      end--;
    }
    int beforeTotals = end;
    for (int i = end - 1; i > first && numeric.length > 0; i--) {
      String label = label(rows.get(i));
      if (TOTALS.contains(label) && !label.equals(label(rows.get(i - 1)))) {
        beforeTotals = i;
      } else if (!STATISTICS.contains(label)) {
        break;
      }
    }
    Set<String> labels =
        rows.subList(beforeTotals, end).stream()
            .map(TableLayout::label)
            .collect(Collectors.toSet());
    boolean alsoInData =
        !labels.isEmpty()
            && rows.subList(first, beforeTotals).stream()
                .map(TableLayout::label)
                .anyMatch(labels::contains);
    return alsoInData ? end : beforeTotals;
  }

  private static String label(Row row) {
    return row.cells().stream()
        .filter(Cells::isText)
        .findFirst()
        .orElse("")
        .toLowerCase(Locale.ROOT)
        .replace(":", "");
  }

  /** How many cells in the columns of numbers pass a test. */
  private long count(Row row, Predicate<String> test) {
    return row.cells().size() != width
        ? 0
        : Arrays.stream(numeric).mapToObj(row.cells()::get).filter(test).count();
  }

  /** The header's cells, with an empty one added where R or a closing separator leaves it short. */
  private List<String> names(Row header, List<Row> data) {
    List<String> names = new ArrayList<>(header.cells());
    while (names.size() > width && names.get(names.size() - 1).isEmpty()) {
      names.remove(names.size() - 1);
    }
    List<String> firsts = data.stream().map(row -> row.cells().get(0)).toList();
    boolean rowNames =
        ColumnFacts.isRowNumbers(firsts)
            || (firsts.stream().allMatch(Cells::isText)
                && Set.copyOf(firsts).size() == firsts.size());
    boolean lastIsEmpty =
        data.stream().allMatch(row -> row.cells().get(row.cells().size() - 1).isEmpty());
    if (names.size() == width - 1 && rowNames && !lastIsEmpty) {
      names.add(0, "");
    }
    return names;
  }

  private static Row fitted(Row row, int size) {
    List<String> cells = row.cells();
    if (cells.size() < size || !cells.stream().skip(size).allMatch(String::isEmpty)) {
      throw new FuzzySegException(
          "Line "
              + row.line()
              + " has "
              + Wording.count(cells.size(), "cell")
              + " but the table has "
              + Wording.count(size, "column")
              + ". Put quotation marks around cells that contain the separator, or set the options separator and header.");
    }
    return cells.size() == size ? row : new Row(row.line(), cells.subList(0, size));
  }

  /** Drops columns with neither name nor content, and gives the others distinct names. */
  private Table named(List<String> names, List<Row> data, boolean hasHeader) {
    int[] kept =
        IntStream.range(0, names.size())
            .filter(
                i ->
                    !names.get(i).isEmpty()
                        || data.stream().anyMatch(row -> !row.cells().get(i).isEmpty()))
            .toArray();
    List<String> columns = new ArrayList<>();
    for (int i : kept) {
      String unnamed = i == 0 && hasHeader ? ROW_NAMES : "column" + (i + 1);
      columns.add(ColumnFacts.unusedName(names.get(i).isEmpty() ? unnamed : names.get(i), columns));
    }
    List<Row> narrowed =
        kept.length == names.size()
            ? data
            : data.stream()
                .map(
                    row ->
                        new Row(
                            row.line(), Arrays.stream(kept).mapToObj(row.cells()::get).toList()))
                .toList();
    return new Table(columns, narrowed, notes);
  }
}
