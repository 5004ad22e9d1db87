package org.fuzzyseg.batch;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Spelling;
import org.fuzzyseg.run.UsageException;

/**
 * The results that were asked for.
 *
 * @param maps the names of single maps, which only a fitted model can confirm
 */
public record Outputs(Set<Output> kinds, Set<String> maps) {
  static final String DEFAULT = "default";

  private static final Map<String, Set<Output>> WORDS = words();

  static final Domain<Outputs> DOMAIN =
      new Domain<>(
          Domain.Kind.TEXT,
          "a list with commas from " + String.join(", ", WORDS.keySet()) + " or a map's name",
          List.copyOf(WORDS.keySet()),
          Outputs::parse);

  public boolean has(Output kind) {
    return kinds.contains(kind);
  }

  /** Whether one of a method's own maps is wanted. */
  public boolean hasMap(String name) {
    return has(Output.MAPS) || maps.contains(name);
  }

  /** Throws a {@link UsageException} if a name is neither an output nor one of these maps. */
  public void checkMaps(List<String> available) {
    List<String> known = Stream.concat(WORDS.keySet().stream(), available.stream()).toList();
    for (String name : maps) {
      if (!available.contains(name)) {
        throw new UsageException(
            "There is no output '"
                + name
                + "' with this method."
                + Spelling.suggestion(name, known)
                + " Choose from "
                + String.join(", ", known)
                + ".");
      }
    }
  }

  private static Optional<Outputs> parse(String text) {
    Set<Output> kinds = EnumSet.noneOf(Output.class);
    Set<String> maps = new TreeSet<>();
    for (String word : text.toLowerCase(Locale.ROOT).split("[,\\s]+", -1)) {
      if (WORDS.containsKey(word)) {
        kinds.addAll(WORDS.get(word));
      } else if (word.matches("[a-z][a-z0-9-]*")) {
        maps.add(word);
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(new Outputs(kinds, maps));
  }

  private static Map<String, Set<Output>> words() {
    Map<String, Set<Output>> words = new LinkedHashMap<>();
    words.put(DEFAULT, EnumSet.range(Output.LABELS, Output.MODEL));
    for (Output kind : Output.values()) {
      words.put(Domain.word(kind), EnumSet.of(kind));
    }
    words.put("plots", EnumSet.range(Output.HISTOGRAM, Output.CLASS_COUNTS));
    words.put("all", EnumSet.allOf(Output.class));
    return words;
  }
}
