package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.fuzzyseg.cli.CommandLineRun;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a header says of the pixel size, and of the pixels that hold no data. */
class InstrumentHeadersTest {
  private static final int WIDTH = 64;

  @TempDir static Path folder;

  @BeforeAll
  static void writeImages() {
    Python.require("tifffile pydicom", "dcmcjpeg");
    Python.script("instruments.py", folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fei",
        "fei-camera",
        "fei-xml",
        "tescan",
        "gatan",
        "zeiss",
        "jeol",
        "tvips",
        "olympus"
      })
  void theHeaderOutranksThePrintResolution(String name) {
    assertThat(
            Info.of(folder.resolve(name + ".tif"))
                .get("pixel_width", "pixel_height", "unit", "channels"))
        .isEqualTo("0.25 0.25 um 1");
  }

  @Test
  void aDiffractionPatternHasNoPixelSize() {
    Info info = Info.of(folder.resolve("jeol-diffraction.tif"));
    assertThat(info.voxel()).isEqualTo("1 1 1 pixel");
    assertThat(info.notes()).contains("gives no pixel size");
  }

  @ParameterizedTest
  @CsvSource({"fei.tif, 34", "tescan.tif, 34", "padded.dcm, 34", "fei-without-bar.tif, 40"})
  void aDataBarOrPaddingGetsLabelZero(String name, int rows, @TempDir Path out) {
    CommandLineRun run =
        CommandLineRun.of("segment", folder.resolve(name), "--classes", 2, "--out", out);
    double[] labels = Pixels.labels(out.resolve(ImageFiles.stem(Path.of(name)) + "-labels.tif"));
    assertThat(Arrays.copyOf(labels, rows * WIDTH)).containsOnly(1, 2);
    assertThat(Arrays.stream(labels).skip((long) rows * WIDTH).sum()).isZero();
    assertThat((run.out() + run.err()).contains("get label 0 as no data")).isEqualTo(rows < 40);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fei.tif", "padded.dcm"})
  void underNoDataNoneEveryPixelGetsAClass(String name, @TempDir Path out) {
    CommandLineRun run =
        CommandLineRun.of(
            "segment", folder.resolve(name), "--no-data", "none", "--classes", 2, "--out", out);
    assertThat(Pixels.labels(out.resolve(ImageFiles.stem(Path.of(name)) + "-labels.tif")))
        .containsOnly(1, 2);
    assertThat(run.out() + run.err()).doesNotContain("no data");
  }

  @Test
  void aMaskOfTheUserLeavesOutMoreThanTheBar(@TempDir Path out) throws IOException {
    Path mask =
        Files.writeString(
            out.resolve("mask.pgm"), "P2 64 40 1 " + "0 ".repeat(WIDTH) + "1 ".repeat(39 * WIDTH));
    CommandLineRun.of(
        "segment", folder.resolve("fei.tif"), "--classes", 2, "--mask", mask, "--out", out);
    assertThat(
            Arrays.stream(Pixels.labels(out.resolve("fei-labels.tif"))).filter(label -> label > 0))
        .hasSize(33 * WIDTH);
  }

  @Test
  void whatWeLackIsNotCalledDamage() {
    assertThat(CommandLineRun.of("info", folder.resolve("twelve-bits.dcm")).err())
        .contains("12-bit JPEG, which is not supported", "dcmdjpeg", "fuzzyseg bio-formats PATH")
        .doesNotContain("damaged");
  }

  @Test
  void damageGivesOnlyClearErrors() throws IOException, InterruptedException {
    Mutations.fuzz(ImageFiles.list(folder));
  }
}
