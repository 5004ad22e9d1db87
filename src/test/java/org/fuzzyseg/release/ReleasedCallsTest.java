package org.fuzzyseg.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.cli.CommandLineRun;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.imagej.MenuOptions;
import org.fuzzyseg.option.Option;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A script or macro that was written for a release finds its commands, options and results. */
class ReleasedCallsTest {
  @TempDir Path out;

  static Stream<Arguments> flags() {
    return Releases.rows("flags.tsv");
  }

  static Stream<Arguments> options() {
    return Releases.rows("options.tsv");
  }

  static Stream<Arguments> results() {
    return Releases.rows("results.tsv");
  }

  static List<Path> releases() {
    return Releases.all();
  }

  @ParameterizedTest
  @MethodSource("flags")
  void aCommandTakesItsFlags(String command, String flags) {
    String refusal = "There is no option";
    assertThat(CommandLineRun.of(command, "--never-released=1").err()).contains(refusal);
    for (String flag : flags.split(" ")) {
      assertThat(CommandLineRun.of(command, flag).err()).as(flag).doesNotContain(refusal);
    }
  }

  /** Flags, macro keys and library settings all come from these declarations. */
  @ParameterizedTest
  @MethodSource("options")
  void everyKeyTakesItsWords(String scope, String keysWithWords) {
    List<Option<?>> declared =
        switch (scope) {
          case "files" -> BatchOptions.ALL;
          case "image-menus" -> MenuOptions.OF_IMAGES;
          case "table-menu" -> MenuOptions.OF_TABLES;
          default -> Declarations.of(scope);
        };
    for (String entry : keysWithWords.split(" ")) {
      List<String> words = List.of(entry.split("[=|]"));
      assertThat(declared)
          .filteredOn(option -> option.key().equals(words.get(0)))
          .as(entry)
          .isNotEmpty()
          .allSatisfy(option -> words.stream().skip(1).forEach(option::parse));
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyMenuCommandKeepsItsLabel(Path release) {
    String today = String.join("\n", Releases.lines(Path.of("src/main/resources/plugins.config")));
    assertThat(Releases.lines(release.resolve("menu.txt"))).allMatch(today::contains);
  }

  @ParameterizedTest
  @MethodSource("results")
  void aCallLeavesItsFilesAndColumns(String call, String files, Path release) throws IOException {
    Releases.succeed(call.replace("RELEASE", release.toString()), "--out", out);
    for (String file : files.split(" ")) {
      String[] nameAndColumns = file.split(":");
      assertThat(out.resolve(nameAndColumns[0])).exists();
      if (nameAndColumns.length > 1) {
        assertThat(Files.readAllLines(out.resolve(nameAndColumns[0])).get(0).split(","))
            .containsSubsequence(nameAndColumns[1].split(","));
      }
    }
  }
}
