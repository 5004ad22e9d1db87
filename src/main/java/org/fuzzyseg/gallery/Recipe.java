package org.fuzzyseg.gallery;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.Find;

/**
 * What gives one tile of a gallery.
 *
 * @param classes empty if the look settles their number
 * @param shared the user's own options, which all tiles have
 */
public record Recipe(Find find, OptionalInt classes, Options shared) {
  /** The options that suit any look. All others would fix what the tiles are there to vary. */
  private static final Set<String> SHARED =
      Set.of("channels", "no-data", "seed", "sensitivity", "smoothness");

  /** Those worth trying. The first is quick, and gives a tile for any image that is not even. */
  static List<Recipe> all(Options asked, boolean isColour) {
    Map<String, String> kept = new TreeMap<>(asked.given());
    kept.keySet().retainAll(SHARED);
    Options shared = Options.of(kept);
    OptionalInt given =
        asked.get(GeneralOptions.CLASSES).number().stream().mapToInt(n -> (int) n).findAny();
    return Stream.of(
            Stream.of(new Recipe(Find.REGIONS, OptionalInt.of(2), shared)),
            Stream.of(Find.values())
                .filter(Find::seeksOneThing)
                .map(find -> new Recipe(find, OptionalInt.empty(), shared)),
            Stream.of(new Recipe(Find.AUTO, given, shared)),
            counted(Find.REGIONS, given, 4, shared),
            isColour ? counted(Find.COLOUR, given, 3, shared) : Stream.<Recipe>empty())
        .flatMap(recipes -> recipes)
        .distinct()
        .toList();
  }

  private static Stream<Recipe> counted(Find find, OptionalInt given, int most, Options shared) {
    return IntStream.concat(given.stream(), IntStream.rangeClosed(2, most))
        .mapToObj(classes -> new Recipe(find, OptionalInt.of(classes), shared));
  }

  /** All options of the fit. */
  public Options options() {
    Options own = shared.with(Find.OPTION, find);
    return classes.isPresent() ? own.with(GeneralOptions.CLASSES, classes.getAsInt()) : own;
  }

  /** The options of a run, with these in the place of all that are about its fit. */
  public Options replacingFitOf(Options run) {
    Options rest = run;
    for (Option<?> option : Declarations.of(run.get(GeneralOptions.METHOD))) {
      rest = option.equals(GeneralOptions.THREADS) ? rest : rest.without(option);
    }
    return rest.with(find == Find.AUTO ? options().without(Find.OPTION) : options());
  }

  /** As they are typed on the command line. */
  public String flags() {
    return Stream.concat(
            Stream.of("--find " + Domain.word(find)),
            options().without(Find.OPTION).given().entrySet().stream()
                .map(entry -> "--" + entry.getKey() + " " + entry.getValue()))
        .collect(Collectors.joining(" "));
  }

  /** A word or two, such as {@code regions 3}. */
  String name() {
    return Domain.word(find) + (classes.isPresent() ? " " + classes.getAsInt() : "");
  }
}
