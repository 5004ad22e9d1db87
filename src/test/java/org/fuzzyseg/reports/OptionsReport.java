package org.fuzzyseg.reports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
      `./fuzzyseg methods ID` lists those of one method.

      This page is made from the declarations in the code: `docs/measure options > docs/options.md`.
      """;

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
    return HEAD
        + section("Every method", general, OptionsReport::generalDefault)
        + section("Files: `segment`", BatchOptions.ALL)
        + section("Open images in ImageJ", MenuOptions.OF_IMAGES)
        + section(
            "Tables: `cluster` and Fuzzy Cluster Table",
            Stream.concat(OutputFolder.OPTIONS.stream(), TableOptions.ALL.stream()).toList())
        + section("Table files: `cluster`", FormatOptions.ALL)
        + section("Results tables: Fuzzy Cluster Table", MenuOptions.OF_TABLES)
        + section("Shells: `shells` and Fuzzy Fit Shells", ShellResults.OPTIONS)
        + Catalogue.FAMILIES.stream().map(OptionsReport::section).collect(Collectors.joining());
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

  private static String section(String title, List<Option<?>> options) {
    return section(title, options, option -> code(option.defaultText()));
  }

  private static String section(
      String title, List<Option<?>> options, Function<Option<?>, String> defaults) {
    return "\n## "
        + title
        + "\n\n| Key | Meaning | Values | Default |\n|---|---|---|---|\n"
        + options.stream()
            .map(
                option ->
                    "| "
                        + Stream.of(
                                code(option.key()),
                                option.help(),
                                option.domain().description(),
                                defaults.apply(option))
                            .map(cell -> cell.replace("|", "\\|"))
                            .collect(Collectors.joining(" | "))
                        + " |\n")
            .collect(Collectors.joining());
  }

  /** A row for each meaning of a key, with the methods that have each default. */
  private static String section(Family family) {
    Map<String, Option<?>> options = new LinkedHashMap<>();
    Map<String, Map<String, List<String>>> users = new HashMap<>();
    for (Method method : family.methods()) {
      for (Option<?> option : method.options()) {
        options.putIfAbsent(meaning(option), option);
        users
            .computeIfAbsent(meaning(option), key -> new LinkedHashMap<>())
            .computeIfAbsent(option.defaultText(), key -> new ArrayList<>())
            .add(code(method.info().id()));
      }
    }
    return section(
        "Methods: " + family.title(),
        List.copyOf(options.values()),
        option ->
            users.get(meaning(option)).entrySet().stream()
                .map(
                    entry ->
                        code(entry.getKey())
                            + (entry.getValue().size() == family.methods().size()
                                ? ""
                                : " for " + String.join(", ", entry.getValue())))
                .collect(Collectors.joining("; ")));
  }

  private static String meaning(Option<?> option) {
    return option.key() + option.help() + option.domain().description();
  }

  private static String code(String text) {
    return text.isEmpty() ? "none" : "`" + text + "`";
  }
}
