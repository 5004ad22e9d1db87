package org.fuzzyseg.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.IJ;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.testing.Brain;
import org.fuzzyseg.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of docs/walks.md as they stand there, and checks what the page promises. */
class WalksTest {
  private static final Pattern COMMAND = Pattern.compile("(?m)^\\./fuzzyseg (.*)$");
  private static final Pattern RESULT = Pattern.compile("`([\\w-]+\\.(?:csv|html|nii|png))`");

  @TempDir Path out;

  @Test
  void theNucleiAreCounted() throws IOException {
    assertThat(walk("Count the nuclei in a folder")).contains("48, 31 and 14");
    assertThat(Disk.column(out.resolve("summary.csv"), "objects"))
        .containsExactly("48", "31", "14");
    assertThat(Disk.column(out.resolve("objects.csv"), "object")).hasSize(48 + 31 + 14);
  }

  @Test
  void theStainsShareIsThatOfTheBrownPixels() throws IOException {
    assertThat(walk("Measure a stain")).contains("about 50%");
    Path table = out.resolve("ihc-classes.csv");
    assertThat(Disk.column(table, "name")).containsExactly("stained", "rest");
    ImageProcessor section = IJ.openImage("test-images/ihc.png").getProcessor();
    // Red exceeds blue by about 64 in the stain, and not at all elsewhere.
    double brown =
        IntStream.of((int[]) section.getPixels())
            .map(rgb -> (rgb >> 16 & 0xff) - (rgb & 0xff) > 32 ? 1 : 0)
            .average()
            .orElseThrow();
    assertThat(Double.parseDouble(Disk.column(table, "fraction").get(0)))
        .isBetween(0.47, 0.53)
        .isCloseTo(brown, withinPercentage(10));
  }

  @Test
  void theTissuesHaveTheirTrueVolumes() throws IOException {
    walk("Segment an MRI volume");
    List<String> sizes = Disk.column(out.resolve("brain-classes.csv"), "size");
    int[] truth = Brain.voxels();
    for (int tissue = 1; tissue < truth.length; tissue++) {
      assertThat(Double.parseDouble(sizes.get(tissue - 1)))
          .isCloseTo(truth[tissue] * Brain.PIXEL * Brain.PIXEL * Brain.SLICE, withinPercentage(5));
    }
  }

  /** Runs the command under a heading, sees that the files it names exist, and gives its text. */
  private String walk(String heading) throws IOException {
    String text =
        Stream.of(Files.readString(Path.of("docs/walks.md")).split("\n## "))
            .filter(section -> section.startsWith(heading))
            .findFirst()
            .orElseThrow()
            .replace("\\\n", "");
    String command = COMMAND.matcher(text).results().findFirst().orElseThrow().group(1);
    CommandLineRun run =
        CommandLineRun.of(
            Stream.of(command.split(" +"))
                .map(word -> word.startsWith("results/") ? out.toString() : word)
                .toArray());
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("not converged");
    for (MatchResult file : RESULT.matcher(text).results().toList()) {
      if (!command.contains(file.group(1))) {
        assertThat(out.resolve(file.group(1))).isNotEmptyFile();
      }
    }
    return text;
  }
}
