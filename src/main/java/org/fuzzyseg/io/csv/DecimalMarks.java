package org.fuzzyseg.io.csv;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fuzzyseg.io.csv.FormatOptions.Decimal;
import org.fuzzyseg.io.csv.FormatOptions.Separator;
import org.fuzzyseg.io.csv.Table.Row;
import org.fuzzyseg.run.FuzzySegException;

/**
 * Rewrites the numbers of a table plainly. A number such as 1,234 is read as the rest of its column
 * is, or else as the rest of the table, and is never guessed.
 */
final class DecimalMarks {
  private DecimalMarks() {}

  static Table toPoints(Table table, Decimal given, Separator separator) {
    int width = table.columns().size();
    List<Optional<Decimal>> shown =
        IntStream.range(0, width).mapToObj(column -> shownBy(table.cells(column))).toList();
    Set<Decimal> inTable = EnumSet.noneOf(Decimal.class);
    shown.forEach(mark -> mark.ifPresent(inTable::add));
    List<UnaryOperator<String>> rewriters = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      if (!Cells.areMostly(table.cells(column), Cells::isNumber)) {
        rewriters.add(UnaryOperator.identity());
        continue;
      }
      Decimal mark = given != Decimal.AUTO ? given : shown.get(column).orElse(Decimal.AUTO);
      if (mark == Decimal.AUTO) {
        mark =
            inTable.size() == 1
                ? inTable.iterator().next()
                : withoutEvidence(table, column, separator);
      }
      rewriters.add(rewriter(mark));
    }
    List<Row> rows =
        table.rows().stream()
            .map(
                row ->
                    new Row(
                        row.line(),
                        IntStream.range(0, width)
                            .mapToObj(i -> rewriters.get(i).apply(row.cells().get(i)))
                            .toList()))
            .toList();
    return new Table(table.columns(), rows, table.notes());
  }

  private static UnaryOperator<String> rewriter(Decimal mark) {
    return cell -> Cells.plain(cell, mark).orElse(cell);
  }

  /** The mark under which more of a column's cells are numbers. */
  private static Optional<Decimal> shownBy(List<String> cells) {
    long points =
        cells.stream().filter(cell -> Cells.plain(cell, Decimal.POINT).isPresent()).count();
    long commas =
        cells.stream().filter(cell -> Cells.plain(cell, Decimal.COMMA).isPresent()).count();
    return points == commas || !Cells.areMostly(cells, Cells::isNumber)
        ? Optional.empty()
        : Optional.of(points > commas ? Decimal.POINT : Decimal.COMMA);
  }

  /** Points are decimal points, except beside the semicolons that go with decimal commas. */
  private static Decimal withoutEvidence(Table table, int column, Separator separator) {
    for (Row row : table.rows()) {
      String cell = row.cells().get(column);
      boolean doubtful =
          cell.contains(",") || (cell.contains(".") && separator == Separator.SEMICOLON);
      if (doubtful && Cells.isNumber(cell)) {
        throw new FuzzySegException(
            "Line "
                + row.line()
                + " has '"
                + cell
                + "' in the column "
                + table.columns().get(column)
                + ", and the table does not show which mark is the decimal one. Set the option decimal to point or comma.");
      }
    }
    return Decimal.POINT;
  }
}
