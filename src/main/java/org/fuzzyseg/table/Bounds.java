package org.fuzzyseg.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fuzzyseg.run.FuzzySegException;

/** The two columns of an interval; they are one and the same for a plain measurement. */
record Bounds(Column lower, Column upper) {
  private static final Pattern LOWER = word("min|minimum|low|lower|lo|from");
  private static final Pattern UPPER = word("max|maximum|high|upper|hi|up|to");

  /** Pairs columns by their names; failing that by their order, if the values bear it out. */
  static List<Bounds> pair(List<Column> columns, Consumer<String> notes) {
    List<Bounds> named = byName(columns);
    if (named.size() < columns.size()) {
      named.forEach(Bounds::check);
      return named;
    }
    List<Bounds> adjacent =
        IntStream.range(0, columns.size() / 2)
            .mapToObj(i -> new Bounds(columns.get(2 * i), columns.get(2 * i + 1)))
            .toList();
    if (columns.size() % 2 == 0
        && adjacent.stream().allMatch(bounds -> bounds.firstReversed().isEmpty())) {
      notes.accept("The columns were taken in pairs, as a lower and then an upper bound.");
      return adjacent;
    }
    notes.accept(
        "The columns are not pairs of bounds, so each value is an interval of no width. For intervals, name columns like area_min and area_max.");
    return named;
  }

  private static List<Bounds> byName(List<Column> columns) {
    List<Bounds> all = new ArrayList<>();
    for (Column column : columns) {
      if (partner(column, UPPER, columns, LOWER).isEmpty()) {
        all.add(new Bounds(column, partner(column, LOWER, columns, UPPER).orElse(column)));
      }
    }
    return all;
  }

  /** The column whose name is this one's with the other bound's word in it. */
  private static Optional<Column> partner(
      Column column, Pattern own, List<Column> columns, Pattern other) {
    return stem(column, own)
        .flatMap(
            stem ->
                columns.stream()
                    .filter(
                        candidate ->
                            stem(candidate, other).equals(Optional.of(stem))
                                && !candidate.name().equals(column.name()))
                    .findFirst());
  }

  private static Optional<String> stem(Column column, Pattern bound) {
    Matcher matcher = bound.matcher(column.name().replaceAll("(\\p{Ll})(\\p{Lu})", "$1 $2"));
    return matcher.find() ? Optional.of(matcher.replaceFirst("")) : Optional.empty();
  }

  private void check() {
    firstReversed()
        .ifPresent(
            row -> {
              throw new FuzzySegException(
                  lower.describe(row)
                      + ", which is above its upper bound in "
                      + upper.name()
                      + ". Swap the two.");
            });
  }

  private OptionalInt firstReversed() {
    double[] low = lower.numbers();
    double[] high = upper.numbers();
    return IntStream.range(0, low.length).filter(row -> low[row] > high[row]).findFirst();
  }

  private static Pattern word(String choices) {
    return Pattern.compile("(?i)(?<!\\p{L})(" + choices + ")(?!\\p{L})");
  }
}
