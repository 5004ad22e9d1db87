package org.fuzzyseg.io;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.fuzzyseg.option.Numbers;

/**
 * Writes CSV that is the same in every locale, and whose text stays text in a spreadsheet.
 *
 * <pre>{@code
 * CsvWriter.write(path, csv -> {
 *   csv.texts(List.of("file", "pixels")).endRow();
 *   csv.text(name).number(pixels).endRow();
 * });
 * }</pre>
 */
public final class CsvWriter {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
  private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@]|[\t\r]");
  private static final Pattern NUMBER =
      Pattern.compile("\\s*[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?\\s*");

  private final Appendable out;
  private boolean rowIsEmpty = true;

  /** Writes to a stream that the caller closes. */
  public CsvWriter(Appendable out) {
    this.out = out;
  }

  /** Writes a whole file in UTF-8, as an {@link AtomicFile}. */
  public static void write(Path target, Consumer<CsvWriter> rows) {
    AtomicFile.write(target, content(rows));
  }

  /** The rows as the content of a file. */
  public static AtomicFile.Content content(Consumer<CsvWriter> rows) {
    return out -> {
      Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
      try {
        rows.accept(new CsvWriter(text));
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
      text.flush();
    };
  }

  /** Adds text, after an apostrophe if a spreadsheet would take it for a formula. */
  public CsvWriter text(String value) {
    boolean formula = FORMULA.matcher(value).lookingAt() && !NUMBER.matcher(value).matches();
    return cell(formula ? "'" + value : value);
  }

  public CsvWriter texts(List<String> values) {
    values.forEach(this::text);
    return this;
  }

  public CsvWriter number(long value) {
    return cell(Long.toString(value));
  }

  /** Adds a number that parses back to the same value, or an empty cell if it is not finite. */
  public CsvWriter number(double value) {
    return cell(Double.isFinite(value) ? Numbers.exact(value) : "");
  }

  /** Adds a number with no more digits than a float has. */
  public CsvWriter number(float value) {
    return number(Double.parseDouble(Float.toString(value)));
  }

  public void endRow() {
    try {
      FORMAT.println(out);
      rowIsEmpty = true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private CsvWriter cell(String value) {
    try {
      FORMAT.print(value, out, rowIsEmpty);
      rowIsEmpty = false;
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
