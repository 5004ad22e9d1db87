package org.fuzzyseg.io.csv;

import java.util.Locale;
import java.util.Set;
import org.fuzzyseg.run.FuzzySegException;

/** The words that say whether two things are in the same class. */
public final class LinkWords {
  private static final Set<String> SAME = Set.of("must", "must-link", "same");
  private static final Set<String> DIFFERENT = Set.of("cannot", "cannot-link", "different");

  private LinkWords() {}

  /** Whether the cell in a column of a row is a must-link; else it has to be a cannot-link. */
  public static boolean isSameClass(Table.Row row, int column) {
    String cell = row.cells().get(column);
    if (!isLink(cell)) {
      throw new FuzzySegException(
          "Line " + row.line() + " has the link '" + cell + "'. Write must or cannot.");
    }
    return SAME.contains(word(cell));
  }

  public static boolean isLink(String cell) {
    return SAME.contains(word(cell)) || DIFFERENT.contains(word(cell));
  }

  private static String word(String cell) {
    return cell.toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
  }
}
