package org.fuzzyseg.reports;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyseg.cli.CommandOptions;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.imagej.MenuOptions;
import org.fuzzyseg.imagej.window.FolderWindow;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.prepare.Steps;

/** The reference page docs/options.md, made from the declarations. */
public final class OptionsReport {
  private static final String HEAD =
      """
      # Options

      An option is spelt `--key value` on the command line, `key=value` in a macro, and
      `settings.with("key", value)` in Java. One that the chosen method does not use is an error.

      The default is **bold**. One in *italics* replaces it when you name a method, though `pmfcm`,
      `pkmfcm` and `strokes` keep their smoothness. `1..8` allows whole numbers only, a list has commas,
      and a key without values is a switch.

      `docs/measure options > docs/options.md` makes this page from the code.
      """;

  private static final List<Option<?>> OF_AUTO = Declarations.of(Amount.AUTO);

  /** A method that adds nothing of its own to the general options. */
  private static final List<Option<?>> OF_FCM = Declarations.of("fcm");

  /** The default with which each meaning was explained. */
  private final Map<String, String> explained = new HashMap<>();

  /** The keys whose values have been given, each with those values. */
  private final Set<String> listed = new HashSet<>();

  private OptionsReport() {
    MethodOptionsTable.options().forEach(option -> explained.put(meaning(option), ""));
  }

  public static void main(String[] args) {
    System.out.writeBytes(page().getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }

  static String page() {
    OptionsReport report = new OptionsReport();
    Predicate<Option<?>> prepares = hasKeyIn(Steps.options(kind -> true));
    List<Option<?>> general = where(OF_AUTO, MethodOptionsTable::isGeneral);
    StringBuilder page = new StringBuilder(HEAD);
    page.append(report.section("Classes and smoothing", where(general, prepares.negate())));
    page.append(report.section("Preparing the pixels", where(general, prepares)));
    CommandOptions.byCommand()
        .forEach((name, options) -> page.append(report.section(code(name), options)));
    page.append(report.section("Open images in ImageJ", MenuOptions.OF_IMAGES));
    page.append(
        report.section(
            "Folders and tables in ImageJ",
            Stream.concat(Stream.of(FolderWindow.INPUT), MenuOptions.OF_TABLES.stream()).toList()));
    return page.append(MethodOptionsTable.section()).toString();
  }

  /** An option that is explained elsewhere is only named, with its default if that differs. */
  private String section(String title, List<Option<?>> options) {
    StringBuilder rows = new StringBuilder();
    StringJoiner known = new StringJoiner(", ", "\nSee also ", ".\n").setEmptyValue("");
    for (Option<?> option : options) {
      String usual = explained.putIfAbsent(meaning(option), option.defaultText());
      if (usual == null) {
        rows.append(row(code(option.key()), option.help(), values(option)));
      } else {
        known.add(
            code(
                option.key()
                    + (usual.equals(option.defaultText()) ? "" : "=" + option.defaultText())));
      }
    }
    String header = "\n" + row("Key", "Meaning", "Values") + "|---|---|---|\n";
    return options.isEmpty()
        ? ""
        : "\n## " + title + "\n" + (rows.isEmpty() ? "" : header) + rows + known;
  }

  private String values(Option<?> option) {
    if (!listed.add(option.key() + option.domain().description())
        && !option.defaultText().isEmpty()) {
      return "**" + option.defaultText() + "**; as above";
    }
    String ifNamed =
        OF_FCM.stream()
            .filter(own -> meaning(own).equals(meaning(option)))
            .map(Option::defaultText)
            .findAny()
            .orElse(option.defaultText());
    return OptionValues.of(option, option.defaultText(), ifNamed);
  }

  private static List<Option<?>> where(List<Option<?>> options, Predicate<Option<?>> test) {
    return options.stream().filter(test).toList();
  }

  private static Predicate<Option<?>> hasKeyIn(List<Option<?>> options) {
    Set<String> keys = options.stream().map(Option::key).collect(Collectors.toSet());
    return option -> keys.contains(option.key());
  }

  /** What tells two options apart; their defaults do not. */
  static String meaning(Option<?> option) {
    return option.key() + " " + option.help() + " " + option.domain().description();
  }

  static String row(String... cells) {
    StringJoiner row = new StringJoiner(" | ", "| ", " |\n");
    for (String cell : cells) {
      row.add(cell.replace("|", "\\|"));
    }
    return row.toString();
  }

  static String code(String text) {
    return "`" + text + "`";
  }
}
