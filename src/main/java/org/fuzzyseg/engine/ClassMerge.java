package org.fuzzyseg.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.run.UsageException;

/**
 * Joins some of the classes that were found, by adding their memberships. The fit knows nothing of
 * it, so it can be changed on a fitted model.
 *
 * @param joined the groups of two or more classes, counted from 1
 */
public record ClassMerge(List<List<Integer>> joined) {
  public static final String NONE = "none";

  public static final Option<ClassMerge> OPTION =
      new Option<>(
          "merge",
          "Merge classes",
          new Domain<>(
              Domain.Kind.TEXT,
              "none, or sums of classes such as 2+3 or 1+2,4+5 that name no class twice",
              List.of(NONE),
              ClassMerge::parse),
          NONE,
          "Joins classes, such as 2+3; those that remain are numbered from 1 again.");

  private static Optional<ClassMerge> parse(String text) {
    if (text.isEmpty() || text.equalsIgnoreCase(NONE)) {
      return Optional.of(new ClassMerge(List.of()));
    }
    List<List<Integer>> groups = new ArrayList<>();
    for (String sum : text.split(",", -1)) {
      Optional<List<Integer>> group =
          Domain.listOf(Domain.integer(1, GeneralOptions.MOST_CLASSES))
              .parser()
              .apply(sum.replace('+', ','))
              .filter(classes -> classes.size() > 1);
      if (group.isEmpty()) {
        return Optional.empty();
      }
      groups.add(group.get().stream().sorted().toList());
    }
    ClassMerge merge = new ClassMerge(List.copyOf(groups));
    return Optional.of(merge).filter(it -> it.named().distinct().count() == it.named().count());
  }

  public boolean isNone() {
    return joined.isEmpty();
  }

  /** By how many the number of classes falls. */
  public int absorbed() {
    return (int) named().count() - joined.size();
  }

  /** For each class that remains of so many, those that it is made of, all counted from 0. */
  public List<List<Integer>> groups(int found) {
    Stream<List<Integer>> alone =
        IntStream.rangeClosed(1, found)
            .filter(label -> named().noneMatch(other -> other == label))
            .mapToObj(List::of);
    return Stream.concat(joined.stream(), alone)
        .sorted(Comparator.comparing(group -> group.get(0)))
        .map(group -> group.stream().map(label -> label - 1).toList())
        .toList();
  }

  /** Throws unless it can be done to so many classes. */
  void check(int found) {
    int highest = named().max().orElse(0);
    if (highest > found) {
      throw new UsageException(
          "Option merge names class "
              + highest
              + ", but there are only "
              + found
              + " classes. Correct it, or ask for more classes.");
    }
    if (!isNone() && found - absorbed() < 2) {
      throw new UsageException(
          "Option merge joins all " + found + " classes into one. Keep at least two apart.");
    }
  }

  private IntStream named() {
    return joined.stream().flatMap(List::stream).mapToInt(label -> label);
  }
}
