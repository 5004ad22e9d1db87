package org.fuzzyseg.reports;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.imagej.MenuOptions;
import org.fuzzyseg.io.csv.FormatOptions;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.method.Family;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.table.OutputFolder;
import org.fuzzyseg.table.ShellResults;
import org.fuzzyseg.table.TableOptions;

/** The reference page docs/options.md, made from the declarations. */
public final class OptionsReport {
  private static final String HEAD =
      """
      # Options

      An option is spelt `--key value` on the command line, `key=value` in a macro, and
      `settings.with("key", value)` in Java. One that the chosen method does not use is an error.
      `./fuzzyseg methods ID` lists those of one method, with its defaults.

      This page is made from the declarations in the code: `docs/measure options > docs/options.md`.
      """;

  private static final int MOST_NAMED = 4;

  private final Set<String> printed = new HashSet<>();

  private OptionsReport() {}

  public static void main(String[] args) {
    System.out.print(page());
  }

  static String page() {
    Set<String> ofMethods =
        Catalogue.methods().stream()
            .flatMap(method -> method.options().stream())
            .map(Option::key)
            .collect(Collectors.toSet());
    List<Option<?>> general =
        Declarations.of(Amount.AUTO).stream()
            .filter(option -> !ofMethods.contains(option.key()) || isGeneral(option))
            .toList();
    OptionsReport page = new OptionsReport();
    return HEAD
        + page.section("Every method", general, OptionsReport::generalDefault)
        + page.section("Files: `segment`", BatchOptions.ALL)
        + page.section("Open images in ImageJ", MenuOptions.OF_IMAGES)
        + page.section(
            "Tables: `cluster` and Fuzzy Cluster Table",
            Stream.concat(OutputFolder.OPTIONS.stream(), TableOptions.ALL.stream()).toList())
        + page.section("Table files: `cluster`", FormatOptions.ALL)
        + page.section("Results tables: Fuzzy Cluster Table", MenuOptions.OF_TABLES)
        + page.section("Shells: `shells` and Fuzzy Fit Shells", ShellResults.OPTIONS)
        + page.sharedByFamilies()
        + Catalogue.FAMILIES.stream().map(page::section).collect(Collectors.joining());
  }

  private static boolean isGeneral(Option<?> option) {
    return Catalogue.ids().stream()
        .allMatch(
            id -> Declarations.of(id).stream().anyMatch(own -> own.key().equals(option.key())));
  }

  /** The default under auto, and the one that most named methods have if that differs. */
  private static String generalDefault(Option<?> option) {
    String usual =
        Declarations.of("fcm").stream()
            .filter(own -> own.key().equals(option.key()))
            .findAny()
            .orElse(option)
            .defaultText();
    return code(option.defaultText())
        + (usual.equals(option.defaultText())
            ? ""
            : "; "
                + code(usual)
                + " if a method is named"
                + (option.key().equals("smoothness") ? ", but for `pmfcm` and `pkmfcm`" : ""));
  }

  private String section(String title, List<Option<?>> options) {
    return section(title, options, option -> code(option.defaultText()));
  }

  /** An option that an earlier section has explained is only named. */
  private String section(
      String title, List<Option<?>> options, Function<Option<?>, String> defaults) {
    StringBuilder rows = new StringBuilder();
    StringJoiner known = new StringJoiner(", ", "\nAlso ", ", as above.\n").setEmptyValue("");
    for (Option<?> option : options) {
      String row = row(option, defaults.apply(option));
      if (printed.add(row)) {
        rows.append(row);
      } else {
        known.add(code(option.key()));
      }
    }
    String header = "\n| Key | Meaning | Values | Default |\n|---|---|---|---|\n";
    return "\n## " + title + "\n" + (rows.isEmpty() ? "" : header) + rows + known;
  }

  private static String row(Option<?> option, String defaults) {
    return Stream.of(code(option.key()), option.help(), option.domain().description(), defaults)
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private String sharedByFamilies() {
    return section(
        "Methods: common options",
        distinct(Catalogue.methods()).filter(OptionsReport::isShared).toList(),
        option -> {
          Set<String> defaults = usersByDefault(option).keySet();
          return defaults.size() == 1 ? code(option.defaultText()) : "by method";
        });
  }

  /** The options that no other family has, with the methods that take them. */
  private String section(Family family) {
    return section(
        "Methods: " + family.title(),
        distinct(family.methods()).filter(option -> !isShared(option)).toList(),
        option ->
            usersByDefault(option).entrySet().stream()
                .map(entry -> code(entry.getKey()) + " for " + list(entry.getValue()))
                .collect(Collectors.joining("; ")));
  }

  private static String list(List<String> ids) {
    return ids.size() > MOST_NAMED
        ? code(ids.get(0)) + " and " + (ids.size() - 1) + " others"
        : ids.stream().map(OptionsReport::code).collect(Collectors.joining(", "));
  }

  /** One option for each meaning of a key. */
  private static Stream<Option<?>> distinct(List<Method> methods) {
    Map<String, Option<?>> byMeaning = new LinkedHashMap<>();
    methods.forEach(
        method -> method.options().forEach(own -> byMeaning.putIfAbsent(meaning(own), own)));
    return byMeaning.values().stream();
  }

  private static boolean isShared(Option<?> option) {
    return Catalogue.FAMILIES.stream()
            .filter(
                family ->
                    distinct(family.methods())
                        .anyMatch(own -> meaning(own).equals(meaning(option))))
            .count()
        > 1;
  }

  private static Map<String, List<String>> usersByDefault(Option<?> option) {
    Map<String, List<String>> users = new LinkedHashMap<>();
    for (Method method : Catalogue.methods()) {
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

  private static String meaning(Option<?> option) {
    return option.key() + option.help() + option.domain().description();
  }

  private static String code(String text) {
    return text.isEmpty() ? "none" : "`" + text + "`";
  }
}
