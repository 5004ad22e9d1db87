package org.fuzzyseg.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.cli.CommandLineRun;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.testing.Disk;
import org.fuzzyseg.testing.Foam;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileRunTest {
  private static final Foam VOLUME = new Foam(new Extent(80, 70, 50, 1), 6000);

  @TempDir Path folder;

  private CommandLineRun succeed(Path image, String out, Object... options) {
    CommandLineRun run =
        CommandLineRun.of(
            Stream.concat(
                    Stream.of("segment", image, "--out", folder.resolve(out)), Stream.of(options))
                .toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  private float[] values(String file) {
    return Disk.values(folder.resolve(file));
  }

  private double[] column(String file, String name) {
    return Disk.column(folder.resolve(file), name).stream()
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "80, 70, 40, 32, --method pmfcm",
    "300, 200, 1, 96, --method auto",
    "300, 200, 1, 96, --method pkmfcm --shading on --filter median",
    "300, 200, 1, 96, '--method pmfcm --features intensity,texture'",
    "300, 200, 1, 96, --method gmm-em --smoothness 1",
  })
  void blocksGiveTheLabelsAndTableOfTheWholeImage(
      int width, int height, int depth, int block, String options) {
    Path image =
        new Foam(new Extent(width, height, depth, 1), 6000).writeTiff(folder.resolve("a.tif"));
    succeed(image, "whole", (Object[]) ("--classes 3 " + options).split(" "));
    succeed(image, "blocks", "--model", folder.resolve("whole/a-model.json"), "--block", block);
    assertThat(Disk.names(folder.resolve("blocks"))).isEqualTo(Disk.names(folder.resolve("whole")));
    assertThat(Disk.agreement(values("blocks/a-labels.tif"), values("whole/a-labels.tif")))
        .isGreaterThanOrEqualTo(99.99);
    for (String name : List.of("weighted_size", "mean_1", "sd_1")) {
      double[] whole = column("whole/a-classes.csv", name);
      assertThat(column("blocks/a-classes.csv", name))
          .containsExactly(whole, within(whole[0] * 1e-3));
    }
  }

  @Test
  void withoutSmoothingEveryImageIsTheSameInBlocksAndInZarr() {
    float[] pixels = Phantom.shapes(70, 40, 2 * 35 * 2).withGaussianNoise(15, 1).pixels();
    Path image =
        Disk.write(
            folder.resolve("a.tif"),
            SourceImage.of(ArrayImgs.floats(pixels, 70, 40, 2, 35, 2), "XYCZT"));
    Path mask =
        Disk.write(
            folder.resolve("m.tif"),
            Phantom.draw((x, y, z) -> x > y ? 1 : 0, new float[] {0, 1}, 70, 40));
    String outputs = "default,masks,uncertainty,maps,histogram";
    succeed(
        image, "whole", "--method", "pfcm", "--classes", 2, "--mask", mask, "--outputs", outputs);
    for (String format : List.of("tiff", "zarr")) {
      succeed(
          image,
          format,
          "--model",
          folder.resolve("whole/a-model.json"),
          "--mask",
          mask,
          "--outputs",
          outputs,
          "--block",
          32,
          "--format",
          format);
      for (String name : List.of("labels", "memberships", "mask-2", "uncertainty", "typicality")) {
        assertThat(values(format + "/a-" + name + (format.equals("zarr") ? ".ome.zarr" : ".tif")))
            .as(name)
            .isEqualTo(values("whole/a-" + name + ".tif"));
      }
      assertThat(folder.resolve(format + "/a-overlay.png"))
          .hasSameBinaryContentAs(folder.resolve("whole/a-overlay.png"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tiff", "zarr"})
  void anInterruptedRunResumesAtTheUnfinishedBlocks(String format) {
    Path image = VOLUME.writeZarr(folder.resolve("a.ome.zarr"));
    Object[] options = {
      "--classes", 3, "--method", "pmfcm", "--iterations", 3, "--block", 32, "--format", format
    };
    String labels = "/a-labels" + (format.equals("zarr") ? ".ome.zarr" : ".tif");
    interrupt(image, format);
    assertThat(Disk.names(folder.resolve("out"))).containsExactly(".a.blocks");
    assertThat(succeed(image, "out", options).err()).contains("Resuming: 5 of 18 blocks");
    succeed(image, "straight", options);
    assertThat(Disk.names(folder.resolve("out"))).isEqualTo(Disk.names(folder.resolve("straight")));
    assertThat(values("out" + labels)).isEqualTo(values("straight" + labels));
    assertThat(folder.resolve("out/a-classes.csv"))
        .hasSameBinaryContentAs(folder.resolve("straight/a-classes.csv"));
  }

  @Test
  void theBlocksOfAnImageThatHasSinceChangedAreNotUsed() {
    Path image = VOLUME.writeTiff(folder.resolve("a.tif"));
    interrupt(image, "tiff");
    new Foam(VOLUME.extent(), 100).writeTiff(image);
    assertThat(
            succeed(
                    image,
                    "out",
                    "--classes",
                    3,
                    "--method",
                    "pmfcm",
                    "--iterations",
                    3,
                    "--block",
                    32,
                    "--format",
                    "tiff")
                .err())
        .doesNotContain("Resuming");
    assertThat(column("out/a-classes.csv", "sd_1")[0]).isLessThan(1000);
  }

  private void interrupt(Path image, String format) {
    Options options =
        Options.of(
            Map.of(
                "out",
                folder.resolve("out").toString(),
                "classes",
                "3",
                "method",
                "pmfcm",
                "iterations",
                "3",
                "block",
                "32",
                "format",
                format));
    Progress stopper =
        (stage, fraction) -> {
          if (stage.startsWith("Block 6 ")) {
            throw new CancellationException();
          }
        };
    Batch batch =
        new Batch(BatchRequest.of(List.of(image), options), stopper, note -> {}, outcome -> {});
    assertThatThrownBy(batch::run).isInstanceOf(CancellationException.class);
  }
}
