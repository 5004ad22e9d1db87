package org.fuzzyseg.table;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.csv.Cells;
import org.fuzzyseg.io.csv.LinkWords;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.io.csv.TableReader;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;

/** Reads must-link and cannot-link pairs of rows. */
final class RowPairs {
  private RowPairs() {}

  /** The pairs as places in the table's image, in which each row must be complete. */
  static List<PixelPair> read(Path file, SourceImage rows) {
    Table table = TableReader.read(file, Options.NONE);
    try {
      List<Integer> ends = table.columnsWith(Cells::isPlainNumber);
      List<Integer> links = table.columnsWith(LinkWords::isLink);
      if (ends.size() != 2 || links.size() != 1) {
        throw new FuzzySegException(
            "Pairs need two columns of row numbers, and one that says must or cannot.");
      }
      return table.rows().stream()
          .map(
              row ->
                  new PixelPair(
                      place(row, ends.get(0), rows),
                      place(row, ends.get(1), rows),
                      LinkWords.isSameClass(row, links.get(0))))
          .toList();
    } catch (FuzzySegException e) {
      throw new FuzzySegException(file + ": " + e.getMessage(), e);
    }
  }

  private static PixelPair.Place place(Table.Row pair, int column, SourceImage rows) {
    String cell = pair.cells().get(column);
    String start = "Line " + pair.line() + " names row '" + cell + "', ";
    int count = rows.extent().width();
    int row =
        Domain.integer(1, count)
                .parser()
                .apply(cell)
                .orElseThrow(
                    () ->
                        new FuzzySegException(
                            start + "but the table's rows are numbered from 1 to " + count + "."))
            - 1;
    if (IntStream.range(0, rows.channels())
        .anyMatch(f -> Float.isNaN(rows.pixels().getAt(row, 0, f, 0, 0).getRealFloat()))) {
      throw new FuzzySegException(
          start + "which lacks a value. Remove the pair, or set missing to median.");
    }
    return new PixelPair.Place(row, 0, 0, 0);
  }
}
