package org.fuzzyseg.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.fuzzyseg.cli.CommandLineRun;
import org.fuzzyseg.testing.Disk;
import org.junit.jupiter.params.provider.Arguments;

/** The records of what each release offered. They are never edited; a release adds a folder. */
final class Releases {
  private static final Path ROOT = Path.of("src/test/resources/releases");

  private Releases() {}

  static List<Path> all() {
    return Disk.names(ROOT).stream().map(ROOT::resolve).toList();
  }

  /** The lines of a file, but for comments. */
  static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file).stream().filter(line -> !line.startsWith("#")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows of one table in all releases, each followed by its release's folder. */
  static Stream<Arguments> rows(String table) {
    return all().stream()
        .flatMap(
            release ->
                lines(release.resolve(table)).stream()
                    .map(
                        line -> Stream.concat(Stream.of(line.split("\t", -1)), Stream.of(release))))
        .map(cells -> Arguments.of(cells.toArray()));
  }

  /**
   * Runs a call whose words are set apart by spaces, with further arguments, and expects success.
   */
  static void succeed(String call, Object... more) {
    CommandLineRun run =
        CommandLineRun.of(Stream.concat(Stream.of(call.split(" ")), Stream.of(more)).toArray());
    Assertions.assertThat(run.status()).as(run.err()).isZero();
  }
}
