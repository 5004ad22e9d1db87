package org.fuzzyseg.io.csv;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fuzzyseg.io.csv.FormatOptions.Decimal;

/** What the text of a cell means. */
public final class Cells {
  private static final Set<String> MISSING =
      Set.of(
          "",
          "?",
          "-",
          "--",
          ".",
          "\u2013",
          "\u2014",
          "na",
          "n/a",
          "n.a.",
          "nan",
          "null",
          "none",
          "inf",
          "-inf",
          "infinity",
          "-infinity",
          "+infinity",
          "\u221e",
          "-\u221e",
          "#n/a");
  private static final int LONGEST_MISSING = 12;
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[\\p{L}/0]+[!?]");
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern ACCOUNTANTS_MINUS = Pattern.compile("\\((.+)\\)|(.+)-");
  private static final Pattern GROUPED_BY_COMMAS = grouped(",", "\\.");
  private static final Pattern GROUPED_BY_POINTS = grouped(".", ",");

  private static final Pattern ESCAPED_FORMULA = Pattern.compile("'\\s*[-=+@]");

  private Cells() {}

  /** The text without the apostrophe that keeps a spreadsheet from taking it for a formula. */
  public static String unescaped(String cell) {
    return cell.startsWith("'") && ESCAPED_FORMULA.matcher(cell).lookingAt()
        ? cell.substring(1).strip()
        : cell;
  }

  /** Whether a cell is empty, or says that there is no finite number. */
  public static boolean isMissing(String cell) {
    return cell.length() <= LONGEST_MISSING
        && (MISSING.contains(cell.toLowerCase(Locale.ROOT))
            || (cell.startsWith("#") && SPREADSHEET_ERROR.matcher(cell).matches()));
  }

  /** Whether a cell is a number as Java writes them. */
  public static boolean isPlainNumber(String cell) {
    return PLAIN.matcher(cell).matches();
  }

  /** Whether a cell is a number with either decimal mark. */
  static boolean isNumber(String cell) {
    return plain(cell, Decimal.POINT).isPresent() || plain(cell, Decimal.COMMA).isPresent();
  }

  static boolean isText(String cell) {
    return !isMissing(cell) && !isNumber(cell);
  }

  /** Whether at least half of the cells that are not missing pass a test for numbers. */
  public static boolean areMostly(List<String> cells, Predicate<String> number) {
    long numbers = cells.stream().filter(number).count();
    return numbers > 0 && 2 * numbers >= cells.stream().filter(cell -> !isMissing(cell)).count();
  }

  /** The cell as a plain number, if it is a number with this decimal mark. */
  static Optional<String> plain(String cell, Decimal mark) {
    if (isPlainNumber(cell) && (mark == Decimal.POINT || cell.indexOf('.') < 0)) {
      return Optional.of(cell);
    }
    String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('\u2212', '-');
    Matcher negative = ACCOUNTANTS_MINUS.matcher(text);
    if (negative.matches()) {
      text = "-" + negative.group(negative.group(1) == null ? 2 : 1);
    }
    if (text.endsWith("%")) {
      text = text.substring(0, text.length() - 1).strip();
    }
    boolean point = mark == Decimal.POINT;
    if ((point ? GROUPED_BY_COMMAS : GROUPED_BY_POINTS).matcher(text).matches()) {
      text = text.replaceAll(point ? "[, '\u2019]" : "[. '\u2019]", "");
    }
    return Optional.of(text)
        .filter(number -> point || number.indexOf('.') < 0)
        .map(number -> point ? number : number.replace(',', '.'))
        .filter(Cells::isPlainNumber);
  }

  private static Pattern grouped(String thousands, String decimal) {
    return Pattern.compile(
        "[-+]?[1-9]\\d{0,2}([" + thousands + " '\u2019]\\d{3})+(" + decimal + "\\d*)?");
  }
}
