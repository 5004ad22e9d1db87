package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.fuzzyseg.cli.CommandLineRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Correcting what a file says of itself, in info and segment. */
class ReadingOptionsTest {
  @TempDir Path folder;
  private Path stack;

  /** Three slices of 8 x 6 pixels of 0.5 um, with 4 bright pixels in each. */
  @BeforeEach
  void writeStack() {
    ImagePlus image = IJ.createImage("", "8-bit black", 8, 6, 3);
    for (int i = 0; i < 12; i++) {
      image.getStack().setVoxel(2 + i % 2, 2 + i / 2 % 2, i / 4, 120);
    }
    image.getCalibration().setUnit("micron");
    image.getCalibration().pixelWidth = 0.5;
    image.getCalibration().pixelHeight = 0.5;
    stack = folder.resolve("stack.tif");
    IJ.saveAsTiff(image, stack.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --series 1                      | 8 6 3 1 1 | 0.5 0.5 1 um       | taken to be 1 micron
          --voxel-size 0.2,0.3,4 --unit mm| 8 6 3 1 1 | 0.2 0.3 4 mm       |
          --voxel-size 2                  | 8 6 3 1 1 | 2 2 2 um           | in the file's unit
          --voxel-size 2,3 --unit um      | 8 6 3 1 1 | 2 3 2 um           | taken to be 2 µm
          --unit nm                       | 8 6 3 1 1 | 500 500 1000 nm    | taken to be 1000 nm
          --axes XYT                      | 8 6 1 1 3 | 0.5 0.5 0.5 um     |
          --axes cyx                      | 8 6 1 3 1 | 0.5 0.5 0.5 um     |
          """)
  void infoShowsTheCorrectedImage(String flags, String sizes, String voxel, String note) {
    Info info = Info.of(Stream.concat(Stream.of(stack), Stream.of(flags.split(" "))).toArray());
    assertThat(info.sizes()).isEqualTo(sizes);
    assertThat(info.voxel()).isEqualTo(voxel);
    assertThat(info.get("mean")).isEqualTo("10");
    assertThat(info.notes()).matches(note == null ? "" : "(?s).*" + note + ".*");
  }

  @ParameterizedTest
  @CsvSource({
    "--voxel-size, 0",
    "--voxel-size, '1,2,3,4'",
    "--unit, sec",
    "--axes, XYZZ",
    "--axes, XY",
    "--axes, XYZT"
  })
  void whatCannotBeRightIsRefused(String flag, String value) {
    CommandLineRun run = CommandLineRun.of("info", stack, flag, value);
    assertThat(run.status()).isNotZero();
    assertThat(run.err()).contains(flag.substring(2), value);
  }

  @Test
  void measurementsAndResultsFollowTheVoxelSize() throws IOException {
    Path out = folder.resolve("out");
    CommandLineRun.of(
        "segment",
        stack,
        "--method",
        "fcm",
        "--classes",
        2,
        "--voxel-size",
        "2,3,5",
        "--unit",
        "mm",
        "--out",
        out);
    assertThat(Files.readAllLines(out.resolve("stack-classes.csv")).get(2).split(",", -1))
        .contains("12", "360");
    assertThat(Info.of(out.resolve("stack-labels.tif")).voxel()).isEqualTo("2 3 5 mm");
  }

  @Test
  void aSizeWithoutAUnitIsToldOfUntilTheUserNamesOne() throws IOException {
    Path image =
        Files.writeString(
            folder.resolve("plane.nrrd"),
            "NRRD0004\ntype: uchar\ndimension: 2\nsizes: 2 1\nspacings: 2 3\nencoding: text\n\n0 1\n");
    assertThat(Info.of(image).notes()).contains("2 by 3", "no unit");
    Info named = Info.of(image, "--unit", "mm");
    assertThat(named.voxel()).isEqualTo("2 3 2 mm");
    assertThat(named.notes()).isEmpty();
  }

  @Test
  void aFolderRunListsTheFilesThatItPassedOver() throws IOException {
    Files.writeString(folder.resolve("scan.xyz"), "unknown");
    Files.writeString(folder.resolve(".hidden"), "unknown");
    CommandLineRun run =
        CommandLineRun.of("segment", folder, "--classes", 2, "--out", folder.resolve("out"));
    assertThat(run.status()).isZero();
    assertThat(run.out() + run.err())
        .containsPattern("Passed over.*scan.xyz\\.")
        .doesNotContain(".hidden");
  }
}
