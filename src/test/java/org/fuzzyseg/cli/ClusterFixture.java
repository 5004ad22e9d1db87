package org.fuzzyseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.io.csv.TableReader;
import org.fuzzyseg.option.Options;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code cluster} on a table given as text, and reads its results. */
abstract class ClusterFixture {
  /** Small dim cells and large bright ones, in turn. */
  static final String CELLS =
      """
      name,Area,Mean,kind
      a,10.5,1.25,small
      b,52.5,7.5,large
      c,12,1.5,small
      d,49.25,8,large
      e,11,1,small
      f,50,7.75,large
      """;

  static final List<String> IN_TURN = List.of("1", "2", "1", "2", "1", "2");

  @TempDir Path folder;

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  CommandLineRun run(String table, Object... flags) throws IOException {
    return CommandLineRun.of(
        Stream.concat(
                Stream.of(
                    "cluster",
                    write("t.csv", table),
                    "--out",
                    folder.resolve("out"),
                    "--overwrite"),
                Stream.of(flags))
            .toArray());
  }

  CommandLineRun done(String table, Object... flags) throws IOException {
    CommandLineRun run = run(table, flags);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  Table output(String ending) {
    return TableReader.read(folder.resolve("out/t-" + ending), Options.NONE);
  }

  List<String> column(String name) {
    Table rows = output("clusters.csv");
    return rows.cells(rows.indexOf(name));
  }

  Path keepModel() throws IOException {
    return Files.move(folder.resolve("out/t-model.json"), folder.resolve("kept.json"));
  }
}
