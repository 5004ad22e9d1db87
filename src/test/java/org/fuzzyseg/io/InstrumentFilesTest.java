package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyseg.cli.CommandLineRun;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.testing.ChildJvm;
import org.fuzzyseg.testing.SharedData;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files from real instruments through the command line, against what other programs read. With a
 * Bio-Formats named, the vendor files are read too.
 */
class InstrumentFilesTest {
  private final Path folder = SharedData.path("formats-2");

  @TempDir Path out;

  @TestFactory
  Stream<DynamicTest> everyFileHasTheReferenceSizesScaleAndMean() throws IOException {
    List<String[]> table =
        Files.readAllLines(folder.resolve("expected.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .toList();
    return table.stream().skip(1).map(row -> dynamicTest(row[0], () -> check(table.get(0), row)));
  }

  @Test
  void autoSegmentsAnImageThatIsNothingButARamp() {
    CommandLineRun run =
        CommandLineRun.of("segment", folder.resolve("non-square.dm4"), "--out", out);
    assertThat(run.status()).as(run.err()).isZero();
  }

  @Test
  void paddingGetsLabelZero() {
    segment(folder.resolve("ct-padding.dcm"));
    assertThat(
            Arrays.stream(Pixels.labels(out.resolve("ct-padding-labels.tif")))
                .filter(label -> label == 0)
                .count())
        .isEqualTo(62180);
  }

  /** Its NIfTI is upside down against the DICOM files, and must be turned onto our result. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "siemens-mosaic.dcm",
        "philips-3-volumes",
        "philips-dirfile",
        "siemens-enhanced-4-volumes"
      })
  void dcm2niixPutsEveryVoxelInTheSamePlace(String name, @TempDir Path converted)
      throws IOException, InterruptedException {
    Python.require("", "dcm2niix");
    Copies.of(folder.resolve(name), converted);
    String to = converted.toString();
    try (ChildJvm child =
        new ChildJvm(new ProcessBuilder("dcm2niix", "-p", "n", "-f", "scan", "-o", to, to))) {
      child.finish(0);
    }
    SourceImage ours = ImageFiles.open(folder.resolve(name)).image();
    SourceImage theirs =
        ImageFiles.open(converted.resolve("scan.nii")).labelsOn(ours, "copy", note -> {});
    assertArrayEquals(Pixels.of(ours), Pixels.of(theirs), 1e-3);
  }

  private void check(String[] keys, String[] row) {
    Path file = folder.resolve(row[0]);
    if (row[0].matches(".*(czi|nd2|lif|12bit.dcm)") && BioFormatsLocation.named().isEmpty()) {
      assertThat(List.of(CommandLineRun.of("info", file).err(), segment(file).err()))
          .allSatisfy(
              message ->
                  assertThat(message).contains("not supported", "fuzzyseg bio-formats PATH"));
      return;
    }
    assumeFalse(row[0].endsWith("12bit.dcm"), "Bio-Formats 6.7 cannot decode it either.");
    Info input = Info.of(file);
    for (int column = 1; column < row.length - 1; column++) {
      if (row[column].matches("[a-z]+")) {
        assertThat(input.get(keys[column])).isEqualTo(row[column]);
      } else if (!row[column].equals("-")) {
        assertThat(Double.parseDouble(input.get(keys[column])))
            .as(keys[column])
            .isCloseTo(Double.parseDouble(row[column]), withinPercentage(1e-4));
      }
    }
    CommandLineRun run = segment(file);
    if (row[0].equals("fei-sem.tif")) {
      assertThat(run.err()).contains("last 29 rows", "All else is blank");
    }
    assertThat(run.status()).as(run.err()).isZero();
    Info labels =
        Info.of(
            out.resolve(
                ImageFiles.stem(file)
                    + (row[0].endsWith("zarr") ? "-labels.ome.zarr" : "-labels.tif")));
    assertThat(labels.get("width", "height", "depth", "frames", "unit"))
        .isEqualTo(input.get("width", "height", "depth", "frames", "unit"));
    for (String side : List.of("pixel_width", "pixel_height", "pixel_depth")) {
      assertThat(Double.parseDouble(labels.get(side)))
          .as(side)
          .isCloseTo(Double.parseDouble(input.get(side)), withinPercentage(1e-4));
    }
  }

  private CommandLineRun segment(Path file) {
    String slices = "--slices=" + (Files.isDirectory(file) && !ImageFiles.isImage(file));
    return CommandLineRun.of(
        "segment",
        file,
        slices,
        "--method",
        "fcm",
        "--classes",
        2,
        "--outputs",
        "labels,classes",
        "--out",
        out);
  }
}
