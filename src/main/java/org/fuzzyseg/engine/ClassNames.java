package org.fuzzyseg.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.UsageException;

/**
 * What the user calls the classes that remain after any merging.
 *
 * @param given one for each class, empty where it has none; or no names at all
 */
public record ClassNames(List<String> given) {
  public static final String NONE = "none";

  public static final Option<ClassNames> OPTION =
      new Option<>(
          "class-names",
          "Class names",
          new Domain<>(
              Domain.Kind.TEXT,
              "none, or a different name for each class with commas between, such as background,cell",
              List.of(NONE),
              ClassNames::parse),
          NONE,
          "A name for each class, such as background,cell, for tables, legends and ROIs.");

  private static Optional<ClassNames> parse(String text) {
    if (text.isEmpty() || text.equalsIgnoreCase(NONE)) {
      return Optional.of(new ClassNames(List.of()));
    }
    List<String> names = Stream.of(text.split(",", -1)).map(String::strip).toList();
    List<String> filled = names.stream().filter(name -> !name.isEmpty()).toList();
    boolean valid =
        names.size() > 1
            && names.size() <= GeneralOptions.MOST_CLASSES
            && filled.stream().distinct().count() == filled.size()
            && text.chars().noneMatch(Character::isISOControl);
    return valid ? Optional.of(new ClassNames(names)) : Optional.empty();
  }

  /** Whoever names the classes has also said how many there are. */
  public static Options withImpliedCount(Options given) {
    int names = given.get(OPTION).given.size();
    return names > 0 && given.get(GeneralOptions.CLASSES).isAuto()
        ? given.with(GeneralOptions.CLASSES, names + given.get(ClassMerge.OPTION).absorbed())
        : given;
  }

  /** A name for each of so many classes; {@code class 2} and so on where there is none. */
  public List<String> orNumbers(int classes) {
    return IntStream.range(0, classes)
        .mapToObj(
            k -> given.isEmpty() || given.get(k).isEmpty() ? "class " + (k + 1) : given.get(k))
        .toList();
  }

  /** Throws unless they are the names of so many classes. */
  void check(int classes, boolean merged) {
    if (!given.isEmpty() && given.size() != classes) {
      throw new UsageException(
          "Option class-names has "
              + given.size()
              + " names, but there are "
              + classes
              + (merged ? " classes after merging" : " classes")
              + ". Give one name for each.");
    }
  }
}
