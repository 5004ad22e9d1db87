package org.fuzzyseg;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.fuzzyseg.cli.CommandLineRun;
import org.fuzzyseg.cli.Main;
import org.fuzzyseg.io.ImageFiles;
import org.fuzzyseg.testing.ChildJvm;
import org.fuzzyseg.testing.Disk;
import org.fuzzyseg.testing.Foam;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The heap, the blocks, the threads and the front end change nothing. */
class SameResultTest {
  private static final double LEAST_AGREEMENT = 99.99;

  @TempDir Path folder;

  /** The first is fitted whole and the others on patches; a heap of 200 MB labels none at once. */
  @ParameterizedTest
  @CsvSource({
    "2048, 2048, 1, 7, pmfcm",
    "3000, 2900, 1, auto, auto",
    "250, 240, 150, 3, auto",
  })
  void aSmallHeapGivesTheLibrarysModelAndLabels(
      int width, int height, int depth, String classes, String method) throws Exception {
    Path image = Foam.of(width, height, depth).writeTiff(folder.resolve("a.tif"));
    Object[] call = {
      "segment",
      image,
      "--classes",
      classes,
      "--method",
      method,
      "--outputs",
      "labels,model",
      "--out",
      folder
    };
    try (ChildJvm run = ChildJvm.start(List.of("-Xmx200m"), Main.class, call)) {
      Segmentation whole =
          new Segmenter(Settings.defaults().with("classes", classes).withMethod(method))
              .segment(ImageFiles.open(image).image());
      assertThat(whole.isOnDisk()).isFalse();
      assertThat(run.finish(0)).contains("block by block");
      assertThat(folder.resolve("a-model.json")).hasContent(whole.model().toJson());
      assertThat(
              Disk.agreement(
                  Disk.values(folder.resolve("a-labels.tif")), Disk.values(whole.labels())))
          .isGreaterThanOrEqualTo(LEAST_AGREEMENT);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "500, 400, 1, 96, auto",
    "500, 400, 1, 160, pkmfcm",
    "90, 80, 70, 32, auto",
    "90, 80, 70, 64, gmm-em",
  })
  void blocksAndThreadsGiveTheLibrarysModelAndLabels(
      int width, int height, int depth, int block, String method) {
    Path image = Foam.of(width, height, depth).writeTiff(folder.resolve("a.tif"));
    CommandLineRun run =
        CommandLineRun.of(
            "segment",
            image,
            "--method",
            method,
            "--block",
            block,
            "--threads",
            3,
            "--out",
            folder);
    assertThat(run.status()).as(run.err()).isZero();
    Segmentation whole =
        new Segmenter(Settings.defaults().withMethod(method).with("threads", 1))
            .segment(ImageFiles.open(image).image());
    assertThat(folder.resolve("a-model.json")).hasContent(whole.model().toJson());
    assertThat(
            Disk.agreement(
                Disk.values(folder.resolve("a-labels.tif")), Disk.values(whole.labels())))
        .isGreaterThanOrEqualTo(LEAST_AGREEMENT);
  }
}
