package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyseg.cli.CommandLineRun;
import org.fuzzyseg.image.SourceImage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Origin and orientation from input to output, as nibabel and Python's zarr find them. */
class GeometryTest {
  private static final int INPUTS = 9;

  @TempDir static Path folder;

  @BeforeAll
  static void writeScans() {
    Python.require("nibabel pydicom zarr");
    Python.script("placed.py", folder);
  }

  @ParameterizedTest
  @CsvSource({"nifti, auto", "nifti, 8", "zarr, auto", "zarr, 8"})
  void everyResultImageLiesWhereItsInputDoes(String format, String block) {
    Path out = folder.resolve(format + block);
    Object[] options = {
      "--format",
      format,
      "--block",
      block,
      "--out",
      out,
      "--outputs",
      "labels,memberships,masks,objects"
    };
    succeed(segment("in", options));
    succeed(segment("series", Stream.concat(Stream.of("--slices"), Stream.of(options)).toArray()));
    succeed(segment("tilted", Stream.concat(Stream.of("--slices"), Stream.of(options)).toArray()));

    List<String> errors = Python.script("misplacement.py", out).lines().toList();

    assertThat(errors)
        .hasSize(5 * INPUTS)
        .allSatisfy(
            line ->
                assertThat(Double.parseDouble(line.split(" ", -1)[1])).as(line).isLessThan(1e-4));
    String ending = format.equals("zarr") ? ".ome.zarr" : ".nii";
    assertThat(
            succeed(
                    CommandLineRun.of(
                        "score",
                        out.resolve("series-labels" + ending),
                        folder.resolve("turned/29.nii")))
                .out())
        .containsPattern("accuracy +1.000000");
  }

  @Test
  void zarrResultsKeepTheAxesOfLengthOne(@TempDir Path out) {
    succeed(segment("in/stage.ome.zarr", "--out", out));
    assertThat(
            Python.run(
                "-c",
                "import sys, zarr; print(zarr.open(sys.argv[1], 'r')['0'].shape)",
                out.resolve("stage-labels.ome.zarr").toString()))
        .isEqualTo("(1, 1, 4, 10, 12)");
  }

  @Test
  void aMaskInAnyOfThe48OrientationsIsTurnedToMatch() {
    SourceImage series = ImageFiles.open(folder.resolve("series")).image();
    double[] body = Pixels.of(folder.resolve("body.nii"));
    assertThat(ImageFiles.list(folder.resolve("turned")))
        .hasSize(48)
        .allSatisfy(
            mask ->
                assertArrayEquals(
                    body, Pixels.of(ImageFiles.open(mask).labelsOn(series, "mask", note -> {}))));
  }

  @Test
  void segmentTurnsAMaskAndSaysSo(@TempDir Path out) {
    CommandLineRun run =
        succeed(
            segment("series", "--slices", "--mask", folder.resolve("turned/45.nii"), "--out", out));
    assertThat(run.out() + run.err()).contains("The mask is stored in another orientation");
    assertArrayEquals(
        Pixels.of(folder.resolve("body.nii")),
        Arrays.stream(Pixels.labels(out.resolve("series-labels.tif"))).map(Math::signum).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "--mask, shifted.nii, shifted by 1.5 voxels",
    "--mask, coarse.nii, 2 times as long along X",
    "--examples, rotated.nii, rotated",
    "--examples, short.nii, it is 12x10x3 and the image is 12x10x4"
  })
  void marksOnAnotherGridAreRefusedWithTheCause(
      String flag, String marks, String cause, @TempDir Path out) {
    CommandLineRun run = segment("series", "--slices", flag, folder.resolve(marks), "--out", out);
    assertThat(run.status()).isNotZero();
    assertThat(run.err()).contains("lies on another grid", cause, "Resample");
  }

  private static CommandLineRun segment(String input, Object... options) {
    Stream<Object> first =
        Stream.of("segment", folder.resolve(input), "--classes", 2, "--method", "fcm");
    return CommandLineRun.of(Stream.concat(first, Stream.of(options)).toArray());
  }

  private static CommandLineRun succeed(CommandLineRun run) {
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }
}
