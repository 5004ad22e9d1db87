package org.fuzzyseg.reports;

import static org.fuzzyseg.reports.OptionsReport.code;
import static org.fuzzyseg.reports.OptionsReport.meaning;
import static org.fuzzyseg.reports.OptionsReport.row;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.option.Option;

/** The part of the reference page about the options that only some methods have. */
final class MethodOptionsTable {
  private static final String HEAD =
      """

      ## Methods

      `./fuzzyseg methods ID` lists the options of one method, with its defaults. `auto` takes those of
      `pkmfcm`, and `vkfcm*` stands for every id whose first word is `vkfcm`.

      | Key | Meaning | Values | Methods |
      |---|---|---|---|
      """;

  /** Longer lists are left to the command. */
  private static final int MOST_NAMED = 7;

  private static final List<String> IDS =
      Declarations.methods().stream().map(method -> method.info().id()).toList();

  private static final Set<String> GENERAL_KEYS =
      IDS.stream()
          .flatMap(id -> Declarations.of(id).stream())
          .collect(Collectors.groupingBy(Option::key, Collectors.counting()))
          .entrySet()
          .stream()
          .filter(users -> users.getValue() == IDS.size())
          .map(Map.Entry::getKey)
          .collect(Collectors.toSet());

  private MethodOptionsTable() {}

  /** Whether every method takes it. */
  static boolean isGeneral(Option<?> option) {
    return GENERAL_KEYS.contains(option.key());
  }

  /** One option for each meaning of a key, in the order of the keys. */
  static List<Option<?>> options() {
    Map<String, Option<?>> byMeaning = new LinkedHashMap<>();
    Declarations.methods().stream()
        .flatMap(method -> method.options().stream())
        .filter(option -> !isGeneral(option))
        .forEach(option -> byMeaning.putIfAbsent(meaning(option), option));
    return byMeaning.values().stream().sorted(Comparator.comparing(Option::key)).toList();
  }

  static String section() {
    return HEAD + options().stream().map(MethodOptionsTable::rowOf).collect(Collectors.joining());
  }

  private static String rowOf(Option<?> option) {
    Map<String, List<String>> users = usersByDefault(option);
    String shared = users.size() == 1 ? option.defaultText() : "";
    return row(
        code(option.key()),
        option.help(),
        OptionValues.of(option, shared, shared),
        describe(users));
  }

  private static String describe(Map<String, List<String>> usersByDefault) {
    List<String> all = usersByDefault.values().stream().flatMap(List::stream).toList();
    if (names(all).size() > MOST_NAMED) {
      return all.size() + " methods";
    }
    return usersByDefault.entrySet().stream()
        .map(
            users ->
                String.join(", ", names(users.getValue()))
                    + (usersByDefault.size() > 1 ? ": **" + users.getKey() + "**" : ""))
        .collect(Collectors.joining("; "));
  }

  private static List<String> names(List<String> ids) {
    return ids.stream().map(id -> code(stemOrId(id, ids))).distinct().toList();
  }

  /** The first word of an id and a star, if all of several ids that begin so are in the list. */
  private static String stemOrId(String id, List<String> list) {
    String stem = id.split("-", -1)[0];
    List<String> kin = IDS.stream().filter(other -> (other + "-").startsWith(stem + "-")).toList();
    return kin.size() > 1 && list.containsAll(kin) ? stem + "*" : id;
  }

  private static Map<String, List<String>> usersByDefault(Option<?> option) {
    Map<String, List<String>> users = new LinkedHashMap<>();
    for (Method method : Declarations.methods()) {
      for (Option<?> own : method.options()) {
        if (meaning(own).equals(meaning(option))) {
          users
              .computeIfAbsent(own.defaultText(), key -> new ArrayList<>())
              .add(method.info().id());
        }
      }
    }
    return users;
  }
}
