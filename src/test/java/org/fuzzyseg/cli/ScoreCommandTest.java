package org.fuzzyseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoreCommandTest {
  @TempDir Path folder;

  private Path row(String name, float... labels) {
    return Disk.write(
        folder.resolve(name), SourceImage.of(ArrayImgs.floats(labels, labels.length, 1)));
  }

  @Test
  void classesArePairedWhateverTheirNumbers() {
    CommandLineRun run =
        CommandLineRun.of(
            "score", row("a.tif", 2, 2, 2, 1, 1, 1, 1, 1), row("b.tif", 5, 5, 5, 5, 9, 9, 9, 9));
    assertThat(run.status()).isZero();
    // Of 28 pairs, 9 are together in both, 13 in the labels and 12 in the truth.
    assertThat(run.out())
        .containsPattern("accuracy +0.875000")
        .containsPattern("adjusted-rand +0.494845")
        .containsPattern("5 +2 +4 +0.857143 +0.750000")
        .containsPattern("9 +1 +4 +0.888889 +0.800000");
  }

  @Test
  void maskedPixelsOfOurOwnLabelsAreSkippedUnlessAskedFor() {
    Path labels = row("a-labels.tif", 0, 0, 1, 2);
    Path truth = row("b.tif", 1, 2, 1, 2);
    CommandLineRun run = CommandLineRun.of("score", labels, truth);
    assertThat(run.out()).containsPattern("accuracy +1.000000");
    assertThat(run.err()).contains("Skipped 2 pixels");
    assertThat(CommandLineRun.of("score", labels, truth, "--zero", "class").out())
        .containsPattern("accuracy +0.500000");
  }

  @Test
  void numberedObjectsCanCountAsOneClass() {
    assertThat(
            CommandLineRun.of(
                    "score", row("a.tif", 1, 2, 2, 2), row("b.tif", 0, 7, 8, 9), "--binary")
                .out())
        .containsPattern("accuracy +1.000000");
  }

  @Test
  void objectsAreMatchedAndTheirSplitsAndMergesCounted() {
    Path truth = row("b.tif", 7, 7, 7, 7, 0, 8, 8, 8, 8, 0, 3, 3, 4, 4, 0, 9, 0);
    Path found = row("a-objects.tif", 1, 1, 1, 0, 0, 2, 2, 3, 3, 0, 4, 4, 4, 4, 0, 5, 0);
    // Object 5 matches at all ten thresholds, and object 1 at the five below 0.75.
    assertThat(CommandLineRun.of("score", found, truth).out().replaceAll("\\s+", " "))
        .isEqualTo("f1 0.400000 mean-f1 0.300000 found 5 true 5 matched 2 splits 1 merges 1 ");
    assertThat(CommandLineRun.of("score", truth, truth, "--objects").out())
        .containsPattern("mean-f1 +1.000000");
    assertThat(CommandLineRun.of("score", found, truth, "--binary").out()).contains("accuracy");
    assertThat(CommandLineRun.of("score", found, truth, "--objects", "--binary").status())
        .isEqualTo(2);
  }

  @Test
  void imagesThatCannotBeComparedAreRefused() {
    CommandLineRun sizes = CommandLineRun.of("score", row("a.tif", 1, 2), row("b.tif", 1, 2, 3));
    assertThat(sizes.status()).isEqualTo(1);
    assertThat(sizes.err()).contains("one size");
    CommandLineRun fractions =
        CommandLineRun.of("score", row("c.tif", 0.5f, 2), folder.resolve("a.tif"));
    assertThat(fractions.status()).isEqualTo(1);
    assertThat(fractions.err()).contains("c.tif");
  }
}
