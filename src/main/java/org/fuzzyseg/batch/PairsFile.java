package org.fuzzyseg.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.io.csv.Cells;
import org.fuzzyseg.io.csv.LinkWords;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.io.csv.TableReader;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;

/**
 * Reads must-link and cannot-link pairs from a table with the columns {@code x1, y1, x2, y2, link},
 * and optionally {@code z1, z2, t1, t2}. Positions count from 0, as in ImageJ's status bar.
 */
public final class PairsFile {
  private static final List<String> REQUIRED = List.of("x1", "y1", "x2", "y2", "link");
  private static final List<String> OPTIONAL = List.of("z1", "t1", "z2", "t2");

  private final Path file;
  private final List<String> columns;

  private PairsFile(Path file, List<String> columns) {
    this.file = file;
    this.columns = columns;
  }

  public static List<PixelPair> read(Path file) {
    Table table = TableReader.read(file, Options.NONE);
    List<String> columns = table.columns().stream().map(PairsFile::plain).toList();
    // Remarks do no harm, but numbers under another name may be a misspelt position.
    if (!columns.containsAll(REQUIRED)
        || !table.columnsWith(Cells::isPlainNumber).stream()
            .map(columns::get)
            .allMatch(name -> REQUIRED.contains(name) || OPTIONAL.contains(name))) {
      throw new FuzzySegException(
          file
              + ": Pairs need the columns x1, y1, x2, y2 and link, with z1, z2, t1, t2 for stacks, but these are "
              + String.join(", ", table.columns())
              + ". Correct the first line.");
    }
    return table.rows().stream().map(new PairsFile(file, columns)::pair).toList();
  }

  private PixelPair pair(Table.Row row) {
    boolean same;
    try {
      same = LinkWords.isSameClass(row, columns.indexOf("link"));
    } catch (FuzzySegException e) {
      throw new FuzzySegException(file + ": " + e.getMessage(), e);
    }
    return new PixelPair(place(row, 1), place(row, 2), same);
  }

  private Place place(Table.Row row, int end) {
    return new Place(
        position(row, "x" + end),
        position(row, "y" + end),
        position(row, "z" + end),
        position(row, "t" + end));
  }

  private int position(Table.Row row, String column) {
    if (!columns.contains(column)) {
      return 0;
    }
    // Three zeros might be a thousand.
    String cell = plain(row.cells().get(columns.indexOf(column))).replaceFirst("[.,]00?$", "");
    if (!cell.matches("\\d{1,9}")) {
      throw wrong(row, column, "a whole number of pixels, from 0");
    }
    return Integer.parseInt(cell);
  }

  private FuzzySegException wrong(Table.Row row, String column, String allowed) {
    return new FuzzySegException(
        file
            + ", line "
            + row.line()
            + ": "
            + column
            + " is '"
            + row.cells().get(columns.indexOf(column))
            + "'. Make it "
            + allowed
            + ".");
  }

  private static String plain(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }
}
