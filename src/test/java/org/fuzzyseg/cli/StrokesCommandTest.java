package org.fuzzyseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.io.ImageFiles;
import org.fuzzyseg.testing.ChildJvm;
import org.fuzzyseg.testing.Disk;
import org.fuzzyseg.testing.LabelledImage;
import org.fuzzyseg.testing.Phantom;
import org.fuzzyseg.testing.Scribbles;
import org.fuzzyseg.testing.Structures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrokesCommandTest {
  @TempDir Path folder;

  private static double dice(LabelledImage sample, Path labels) {
    float[] found = Disk.values(labels);
    return sample.dice(
        IntStream.range(0, found.length).map(i -> (int) found[i]).toArray(), 2, k -> k == 2);
  }

  @Test
  void examplesOnOneImageServeAFolderWithOtherExposures() {
    LabelledImage marked = Structures.balls(160, 1, 8, 20).drawn(60);
    LabelledImage other = Structures.balls(160, 1, 7, 20).drawn(60);
    Disk.write(folder.resolve("in/b.tif"), marked.image());
    Disk.write(folder.resolve("marks/b.tif"), new Scribbles(marked, 1).inEachClass(6).examples());
    Phantom bright =
        new Phantom(Disk.values(other.image().pixels()), new byte[0], new long[] {160, 160});
    Disk.write(folder.resolve("in/a.tif"), bright.map(value -> 3 * value));
    Path out = folder.resolve("out");
    Object[] call = {
      "segment",
      folder.resolve("in"),
      "--mode",
      "pooled",
      "--examples",
      folder.resolve("marks"),
      "--resume",
      "--out",
      out
    };
    CommandLineRun run = CommandLineRun.of(call);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(dice(other, out.resolve("a-labels.tif"))).isGreaterThan(0.88);
    assertThat(dice(marked, out.resolve("b-labels.tif"))).isGreaterThan(0.88);

    CommandLineRun.of(call);
    assertThat(Disk.column(out.resolve("summary.csv"), "status"))
        .containsExactly("skipped", "skipped");
  }

  @Test
  void theExposureCanBeLeftAsItIs() {
    LabelledImage sample = Structures.balls(64, 1, 2, 12).drawn(60);
    Path image = Disk.write(folder.resolve("a.tif"), sample.image());
    Path examples =
        Disk.write(folder.resolve("e.tif"), new Scribbles(sample, 1).inEachClass(2).examples());
    CommandLineRun run =
        CommandLineRun.of(
            "segment",
            image,
            "--examples",
            examples,
            "--method",
            "strokes",
            "--match-exposure=false",
            "--outputs",
            "model,report",
            "--out",
            folder);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(folder.resolve("a-model.json"))
        .content()
        .contains("strokeLandmarks")
        .doesNotContain("exposureGains");
  }

  @Test
  void aPooledRunWhoseExamplesFitNoImageIsRefused() {
    Disk.shapes(folder.resolve("in/a.tif"), 1);
    Disk.shapes(folder.resolve("marks/other.tif"), 1);
    CommandLineRun run =
        CommandLineRun.of(
            "segment",
            folder.resolve("in"),
            "--mode",
            "pooled",
            "--examples",
            folder.resolve("marks"),
            "--out",
            folder.resolve("out"));
    assertThat(run.status()).isNotZero();
    assertThat(run.err()).contains("No image has usable examples");
  }

  @ParameterizedTest
  @CsvSource({"2200, 1, auto", "120, 40, 32"})
  void aSmallHeapAndBlocksGiveTheLibrarysModelAndLabels(int side, int depth, String block)
      throws Exception {
    LabelledImage sample = Structures.lines(side, depth, side / 40, 9).drawn(40);
    Path image = Disk.write(folder.resolve("a.tif"), sample.image());
    Path examples =
        Disk.write(folder.resolve("e.tif"), new Scribbles(sample, 1).inEachClass(6).examples());
    Object[] call = {
      "segment",
      image,
      "--examples",
      examples,
      "--block",
      block,
      "--threads",
      3,
      "--outputs",
      "labels,model",
      "--out",
      folder
    };
    try (ChildJvm run = ChildJvm.start(List.of("-Xmx200m"), Main.class, call)) {
      Segmentation whole =
          new Segmenter(Settings.defaults().with("threads", 1))
              .segment(
                  ImageFiles.open(image).image().withExamples(ImageFiles.open(examples).labels()));
      run.finish(0);
      assertThat(folder.resolve("a-model.json")).hasContent(whole.model().toJson());
      assertThat(
              Disk.agreement(
                  Disk.values(folder.resolve("a-labels.tif")), Disk.values(whole.labels())))
          .isGreaterThanOrEqualTo(99.99);
    }
  }
}
