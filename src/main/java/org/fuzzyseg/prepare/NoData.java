package org.fuzzyseg.prepare;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Range;

/** One entry of the {@code no-data} option, such as {@code -9999} or {@code bottom:35}. */
public record NoData(Kind kind, float number) {
  /** Which pixels an entry leaves out. */
  public enum Kind {
    AUTO,
    NONE,
    /** Those with this value. */
    VALUE,
    /** Those in and beside flat patches of this value, which real pixels may have too. */
    FLAT,
    /** So many rows. */
    TOP,
    BOTTOM
  }

  private static final Domain<Kind> KINDS = Domain.choice(Kind.class);
  private static final Domain<Double> VALUES =
      Domain.number(Range.between(-3.4028236e38, 3.4028236e38));
  private static final Domain<Integer> ROWS = Domain.integer(1, 1 << 24);

  /** Lists of entries, as users spell them. */
  static final Domain<List<NoData>> LISTS =
      Domain.listOf(
          new Domain<>(
              Domain.Kind.TEXT,
              "auto, none, a value, flat:VALUE, top:ROWS or bottom:ROWS",
              List.of("auto", "none"),
              NoData::parse));

  /** The entry as users spell it. */
  public String text() {
    String digits = Numbers.exact(Double.parseDouble(Float.toString(number)));
    return switch (kind) {
      case AUTO, NONE -> Domain.word(kind);
      case VALUE -> digits;
      case FLAT, TOP, BOTTOM -> Domain.word(kind) + ":" + digits;
    };
  }

  private static Optional<NoData> parse(String text) {
    String[] parts = text.toLowerCase(Locale.ROOT).split(":", 2);
    Optional<Kind> named = KINDS.parser().apply(parts[0].strip());
    if (parts.length == 1) {
      return named
          .filter(kind -> kind == Kind.AUTO || kind == Kind.NONE)
          .map(kind -> new NoData(kind, 0))
          .or(() -> of(Kind.VALUE, VALUES, text));
    }
    return named
        .filter(kind -> kind.compareTo(Kind.FLAT) >= 0)
        .flatMap(kind -> of(kind, kind == Kind.FLAT ? VALUES : ROWS, parts[1]));
  }

  private static Optional<NoData> of(Kind kind, Domain<? extends Number> numbers, String text) {
    return numbers
        .parser()
        .apply(text.strip())
        .map(number -> new NoData(kind, number.floatValue()));
  }
}
