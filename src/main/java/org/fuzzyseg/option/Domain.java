package org.fuzzyseg.option;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The values that an option accepts, and how they are read from text.
 *
 * @param kind tells a dialog which control to show
 * @param description completes "must be ..."
 * @param words the choices, or the words allowed in place of a number
 * @param parser gives nothing for text that is not allowed
 */
public record Domain<T>(
    Kind kind, String description, List<String> words, Function<String, Optional<T>> parser) {

  /** The shape of an option's values. */
  public enum Kind {
    INTEGER,
    NUMBER,
    NUMBER_OR_WORD,
    CHOICE,
    FLAG,
    TEXT,
    PATH
  }

  public static Domain<Integer> integer(int min, int max) {
    Range range = max == Integer.MAX_VALUE ? Range.atLeast(min) : Range.between(min, max);
    return new Domain<>(
        Kind.INTEGER,
        "a whole number" + range.describe(),
        List.of(),
        text ->
            number(range).parser.apply(text).filter(v -> v == v.intValue()).map(Double::intValue));
  }

  public static Domain<Double> number(Range range) {
    return new Domain<>(
        Kind.NUMBER,
        "a number" + range.describe(),
        List.of(),
        text -> Numbers.parse(text).stream().filter(range::contains).boxed().findAny());
  }

  /** A number from {@code numbers}, or one of the words. */
  public static Domain<Amount> orWords(Domain<? extends Number> numbers, String... words) {
    List<String> allowed = List.of(words);
    return new Domain<>(
        Kind.NUMBER_OR_WORD,
        String.join(", ", allowed) + " or " + numbers.description,
        allowed,
        text ->
            find(allowed, text)
                .map(word -> new Amount(word, OptionalDouble.empty()))
                .or(
                    () ->
                        numbers
                            .parser
                            .apply(text)
                            .map(v -> new Amount("", OptionalDouble.of(v.doubleValue())))));
  }

  /** A number in the range, or {@code auto}. */
  public static Domain<Amount> autoOr(Range range) {
    return orWords(number(range), Amount.AUTO);
  }

  /** The constants of an enum, spelt as by {@link #word}. */
  public static <E extends Enum<E>> Domain<E> choice(Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    List<String> words = constants.stream().map(Domain::word).toList();
    return new Domain<>(
        Kind.CHOICE,
        "one of " + String.join(", ", words),
        words,
        text -> find(words, text).map(word -> constants.get(words.indexOf(word))));
  }

  public static Domain<Boolean> flag() {
    List<String> words = List.of("true", "false");
    return new Domain<>(
        Kind.FLAG, "true or false", words, text -> find(words, text).map(Boolean::valueOf));
  }

  public static Domain<String> text(String description) {
    return new Domain<>(Kind.TEXT, description, List.of(), Optional::of);
  }

  /** The name of a file or folder; empty for none. */
  public static Domain<String> path() {
    return new Domain<>(Kind.PATH, "a path", List.of(), Optional::of);
  }

  /** One or more values of {@code item}, separated by commas. */
  public static <T> Domain<List<T>> listOf(Domain<T> item) {
    return new Domain<>(
        Kind.TEXT,
        "a list with commas, each " + item.description,
        item.words,
        text -> {
          List<Optional<T>> items =
              Stream.of(text.split(",", -1)).map(String::strip).map(item.parser).toList();
          return items.contains(Optional.<T>empty())
              ? Optional.empty()
              : Optional.of(items.stream().map(Optional::orElseThrow).toList());
        });
  }

  /** How users spell a constant: {@code GEMAN_MCCLURE} is {@code geman-mcclure}. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static Optional<String> find(List<String> words, String text) {
    return words.stream().filter(text::equalsIgnoreCase).findAny();
  }
}
