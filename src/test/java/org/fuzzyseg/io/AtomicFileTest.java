package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.fuzzyseg.run.FuzzySegException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteKeepsTheOldFileAndLeavesNothingElse() {
    Path file = folder.resolve("a.txt");
    AtomicFile.writeText(file, "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(FuzzySegException.class)
        .hasMessageContainingAll("a.txt", "No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.txt");
  }

  @Test
  void theLongestNameCanBeWrittenInANewFolder() {
    Path file = folder.resolve("new").resolve("n".repeat(255));
    AtomicFile.writeText(file, "text");
    assertThat(file).hasContent("text");
  }

  @Test
  void removesOnlyTheLeftoversAskedFor() {
    AtomicFile mine = AtomicFile.create(folder.resolve("mine.tif"));
    AtomicFile theirs = AtomicFile.create(folder.resolve("theirs.tif"));
    AtomicFile.removeLeftovers(folder, "mine.tif"::equals);
    assertThat(mine.temporary()).doesNotExist();
    assertThat(theirs.temporary()).exists();
  }
}
