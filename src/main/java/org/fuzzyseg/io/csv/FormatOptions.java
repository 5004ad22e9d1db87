package org.fuzzyseg.io.csv;

import java.util.List;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;

/** How a table file is written, for when that cannot be told from the file. */
public final class FormatOptions {
  /** What stands between the cells of a row. */
  public enum Separator {
    AUTO,
    TAB,
    SEMICOLON,
    BAR,
    COMMA,
    SPACE
  }

  /** What stands before the fraction of a number. */
  public enum Decimal {
    AUTO,
    POINT,
    COMMA
  }

  public static final Option<Separator> SEPARATOR =
      new Option<>(
          "separator",
          "Separator",
          Domain.choice(Separator.class),
          "auto",
          "What stands between the cells of a row.");
  public static final Option<Decimal> DECIMAL =
      new Option<>(
          "decimal",
          "Decimal mark",
          Domain.choice(Decimal.class),
          "auto",
          "The decimal mark; the other of the two groups thousands.");
  public static final Option<String> ENCODING =
      new Option<>(
          "encoding",
          "Encoding",
          Domain.text("auto or the name of a character set"),
          "auto",
          "The character set, such as windows-1251; auto knows UTF-8, UTF-16 and windows-1252.");
  public static final Option<Amount> HEADER =
      new Option<>(
          "header",
          "Header line",
          Domain.orWords(Domain.integer(1, Integer.MAX_VALUE), Amount.AUTO, "none"),
          "auto",
          "The line that names the columns.");

  public static final List<Option<?>> ALL = List.of(SEPARATOR, DECIMAL, ENCODING, HEADER);

  private FormatOptions() {}
}
