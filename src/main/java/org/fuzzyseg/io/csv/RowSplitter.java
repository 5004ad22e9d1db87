package org.fuzzyseg.io.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fuzzyseg.io.csv.FormatOptions.Separator;
import org.fuzzyseg.io.csv.Table.Row;
import org.fuzzyseg.run.FuzzySegException;

/** Splits text into rows of trimmed cells, leaving out the empty rows. */
final class RowSplitter {
  /** How many rows are looked at to tell how a file is laid out. */
  static final int SNIFFED = 200;

  private static final Map<Separator, Character> CHARACTERS =
      Map.of(
          Separator.TAB,
          '\t',
          Separator.SEMICOLON,
          ';',
          Separator.BAR,
          '|',
          Separator.COMMA,
          ',',
          Separator.SPACE,
          ' ');
  private static final Pattern EXCEL_HINT =
      Pattern.compile("\"?sep=(.)\"?(?=\\R)", Pattern.CASE_INSENSITIVE);

  private final String text;
  private final Separator separator;

  RowSplitter(String content, Separator given) {
    Matcher hint = EXCEL_HINT.matcher(content);
    boolean hinted = hint.lookingAt();
    text = hinted ? content.substring(hint.end()) : content;
    Optional<Separator> declared =
        CHARACTERS.keySet().stream()
            .filter(candidate -> hinted && CHARACTERS.get(candidate) == hint.group(1).charAt(0))
            .findAny();
    separator = given != Separator.AUTO ? given : declared.orElseGet(this::detect);
  }

  Separator separator() {
    return separator;
  }

  List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    if (!split(separator, Integer.MAX_VALUE, rows)) {
      throw new FuzzySegException(
          "A quotation mark after line "
              + (rows.isEmpty() ? 0 : rows.get(rows.size() - 1).line())
              + " is not closed where its cell ends. Close it, or double it if it is part of the text.");
    }
    return rows;
  }

  /** The row length that accounts for the most cells. */
  static int usualWidth(List<Row> rows) {
    Map<Integer, Integer> cells = new TreeMap<>();
    rows.forEach(row -> cells.merge(row.cells().size(), row.cells().size(), Integer::sum));
    return cells.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  /** The separator that gives the most rows of one length; a tie goes to the rarer in text. */
  private Separator detect() {
    Separator best = Separator.TAB;
    long most = 0;
    for (Separator candidate :
        List.of(
            Separator.TAB, Separator.SEMICOLON, Separator.BAR, Separator.COMMA, Separator.SPACE)) {
      List<Row> rows = new ArrayList<>();
      split(candidate, SNIFFED, rows);
      int width = usualWidth(rows);
      long even = rows.stream().filter(row -> row.cells().size() == width).count();
      boolean plausible = width > 1 && (candidate != Separator.SPACE || most == 0);
      if (plausible && even > most) {
        best = candidate;
        most = even;
      }
    }
    return isOneColumn() ? Separator.TAB : best;
  }

  /** A name above single numbers, whose commas and spaces are then no separators. */
  private boolean isOneColumn() {
    List<String> lines =
        text.lines().map(String::strip).filter(line -> !line.isEmpty()).limit(SNIFFED).toList();
    return lines.size() > 1
        && Cells.isText(lines.get(0))
        && lines.get(0).chars().noneMatch(c -> ",;\t|".indexOf(c) >= 0)
        && lines.stream().skip(1).noneMatch(Cells::isText);
  }

  /** Adds rows up to a limit, and tells whether the text was well formed so far. */
  private boolean split(Separator by, int limit, List<Row> rows) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(CHARACTERS.get(by))
            .setIgnoreSurroundingSpaces(true)
            .get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      long line = 1;
      for (CSVRecord record : parser) {
        List<String> cells =
            record.stream()
                .map(String::strip)
                .map(Cells::unescaped)
                .filter(cell -> by != Separator.SPACE || !cell.isEmpty())
                .toList();
        if (!cells.stream().allMatch(String::isEmpty)) {
          rows.add(new Row(line, cells));
        }
        line = parser.getCurrentLineNumber() + 1;
        if (rows.size() == limit) {
          break;
        }
      }
      return true;
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }
}
