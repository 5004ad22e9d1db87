package org.fuzzyseg.io.csv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyseg.io.FileErrors;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.UsageException;

/** Reads a table from a text file, whatever its encoding, separator, decimal mark and titles. */
public final class TableReader {
  /** The text must fit one Java string. */
  private static final long MOST_BYTES = 1_000_000_000;

  private TableReader() {}

  /** Reads a file, with any {@link FormatOptions} that were given. */
  public static Table read(Path file, Options options) {
    try {
      if (Files.isDirectory(file)) {
        throw new FuzzySegException("This is a folder. Name a table file in it.");
      }
      if (Files.size(file) > MOST_BYTES) {
        throw new FuzzySegException(
            "The table is over 1 GB. Fit a model to a part, and apply it to each part.");
      }
      return parse(Files.readAllBytes(file), options);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    } catch (UsageException e) {
      throw e;
    } catch (FuzzySegException e) {
      throw new FuzzySegException(file + ": " + e.getMessage(), e);
    }
  }

  static Table parse(byte[] bytes, Options options) {
    List<String> notes = new ArrayList<>();
    String text = TextDecoder.decode(bytes, options.get(FormatOptions.ENCODING), notes::add);
    RowSplitter splitter = new RowSplitter(text, options.get(FormatOptions.SEPARATOR));
    Table table = new TableLayout(splitter.rows(), notes).table(options.get(FormatOptions.HEADER));
    return DecimalMarks.toPoints(table, options.get(FormatOptions.DECIMAL), splitter.separator());
  }
}
