package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fuzzyseg.cli.Main;
import org.fuzzyseg.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which libraries a new process loads, and where it looks for Bio-Formats. */
class LibraryLoadingTest {
  @TempDir Path folder;

  @Test
  void aPlainRunLoadsNoLibraryOfAnotherFormat() throws IOException, InterruptedException {
    String loaded =
        run(
            0,
            List.of("-verbose:class"),
            "segment",
            "test-images/cell.png",
            "--method",
            "fcm",
            "--classes",
            2,
            "--out",
            folder);
    assertThat(loaded.lines())
        .anyMatch(line -> line.contains("org.fuzzyseg.io.Formats"))
        .noneMatch(
            line ->
                line.matches(
                    ".* (io\\.jhdf|jj2000|com\\.sun\\.media|org\\.slf4j|io\\.airlift)\\..*"));
  }

  @Test
  void aPlaceWithoutBioFormatsIsNotStored() throws IOException, InterruptedException {
    assertThat(run(1, List.of(), "bio-formats", folder))
        .contains("There is no Bio-Formats in " + folder);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aStoredPlaceThatHasGoneIsNamedAndCanBeForgotten() throws IOException, InterruptedException {
    Path store = folder.resolve("fuzzyseg/bio-formats.txt");
    AtomicFile.writeText(store, folder.resolve("Fiji").toString());
    Path vendorFile = Files.createFile(folder.resolve("cells.czi"));
    assertThat(run(1, List.of(), "info", vendorFile))
        .contains("no longer in " + folder.resolve("Fiji"));
    run(0, List.of(), "bio-formats", "--forget");
    assertThat(store).doesNotExist();
  }

  private String run(int status, List<String> flags, Object... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(
            ChildJvm.command(
                flags, System.getProperty("java.class.path"), Main.class.getName(), arguments));
    command.environment().put("XDG_CONFIG_HOME", folder.toString());
    command.environment().remove(BioFormatsLocation.VARIABLE);
    try (ChildJvm child = new ChildJvm(command)) {
      return child.finish(status);
    }
  }
}
