package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Units;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.testing.SharedData;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files from public test suites, against what tifffile, Pillow, pydicom and nibabel read. */
class SharedFormatsTest {
  private static final String POSITIONS = "micromanager-positions.ome.tif";

  private final Path folder = SharedData.path("formats");

  @TestFactory
  Stream<DynamicTest> everyFileHasTheReferenceValuesAndAxes() throws IOException {
    return Files.readAllLines(folder.resolve("expected.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .filter(row -> !row[1].equals("NA"))
        .map(row -> dynamicTest(row[0], () -> check(row)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"formats", "formats-2"})
  void damageGivesOnlyClearErrors(String set, @TempDir Path copies)
      throws IOException, InterruptedException {
    Mutations.fuzz(
        ImageFiles.list(Copies.of(SharedData.path(set), copies)).stream()
            .filter(file -> file.toFile().length() < 100_000)
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"formats", "formats-2"})
  void aFileCutInHalfIsNeverReadAsWhole(String set, @TempDir Path copies) throws IOException {
    for (Path copy : ImageFiles.list(Copies.of(SharedData.path(set), copies))) {
      if (Files.isDirectory(copy)) {
        continue;
      }
      byte[] bytes = Files.readAllBytes(copy);
      Files.write(copy, Arrays.copyOf(bytes, bytes.length / 2));
      assertThatThrownBy(() -> Pixels.of(copy), "%s", copy)
          .isInstanceOf(FuzzySegException.class)
          .hasMessageStartingWith(copy + ": ")
          .hasMessageFindingMatch("truncated|damaged|Bio-Formats");
    }
  }

  @ParameterizedTest
  @CsvSource({"palette-lzw.tif, 212.8862", "palette.gif, 88.3779", "palette.png, 14.2816"})
  void aColourPaletteMeansColours(String name, double mean) {
    SourceImage image = open(name).image();
    assertThat(image.isRgb()).isTrue();
    assertThat(Arrays.stream(Pixels.of(image)).average().orElseThrow())
        .isCloseTo(mean, within(1e-4));
  }

  @Test
  void aGreyRampIsOnlyForDisplay() {
    assertThat(Arrays.stream(Pixels.of(open("stack-packbits.tif").image())).max()).hasValue(88);
  }

  @Test
  void calibrationComesWithItsUnit() {
    assertThat(open("made-imagej-hyperstack.tif").image().spacing())
        .isEqualTo(Spacing.of(0.25, 0.25, 1.5, Units.MICRON));
    assertThat(open(POSITIONS).image().spacing())
        .isEqualTo(new Spacing(5.2304, 5.2304, 5.2304, Units.MICRON, 5000, "ms"));
    assertThat(open("ct.dcm").image().spacing()).isEqualTo(Spacing.of(0.661468, 0.661468, 5, "mm"));
    assertThat(open("anatomical.nii").image().spacing()).isEqualTo(Spacing.of(2, 2, 2, "mm"));
    assertThat(open("rgb-lzw.tif").image().spacing()).isEqualTo(Spacing.PIXELS);
  }

  @Test
  void choicesAreTold() {
    assertThat(open(POSITIONS).notes()).singleElement().asString().contains("2 series; series 1");
    assertThat(open("rgba.png").notes()).containsExactly("The alpha channel is ignored.");
    assertThat(open("grey8-tiled-miniswhite.tif").notes())
        .singleElement()
        .asString()
        .contains("white");
    assertThatThrownBy(() -> ImageFiles.open(folder.resolve(POSITIONS), 3))
        .hasMessageEndingWith("There is no series 3. Choose from 1 to 2.");
    assertThatThrownBy(() -> open("cluster.nd2")).hasMessageContaining("needs Bio-Formats");
  }

  private ImageFile open(String name) {
    return ImageFiles.open(folder.resolve(name));
  }

  /** The reference is over stored samples: palette indices, alpha, and no rescaling. */
  private void check(String[] row) throws IOException {
    String name = row[0];
    SourceImage image = open(name).labels();
    long[] sizes = {1, 1, 1, 1, 1};
    String[] lengths = row[1].split("x", -1);
    String axes = row[2].replace('S', 'C').replace('I', 'Z');
    for (int i = 0; i < axes.length(); i++) {
      if (axes.charAt(i) != 'R') {
        sizes["XYCZT".indexOf(axes.charAt(i))] = Long.parseLong(lengths[i]);
      }
    }
    DoubleStream values = Arrays.stream(Pixels.of(image));
    if (name.equals("ct.dcm")) {
      values = values.map(hounsfield -> hounsfield + 1024);
    } else if (name.equals(POSITIONS)) {
      SourceImage second = ImageFiles.open(folder.resolve(name), 2).image();
      values = DoubleStream.concat(values, Arrays.stream(Pixels.of(second)));
    } else if (name.equals("rgba.png")) {
      sizes[2]--;
      values = DoubleStream.concat(values, alpha(folder.resolve(name)));
    }
    DoubleSummaryStatistics found = values.filter(Double::isFinite).summaryStatistics();
    assertThat(Pixels.sizes(image)).containsExactly(sizes);
    assertThat(new double[] {found.getMin(), found.getMax(), found.getAverage()})
        .usingElementComparator((a, b) -> Math.abs(a - b) <= 1e-7 * Math.abs(b) ? 0 : 1)
        .containsExactly(Arrays.stream(row, 4, 7).mapToDouble(Double::parseDouble).toArray());
  }

  private static DoubleStream alpha(Path png) throws IOException {
    java.awt.image.Raster alpha = ImageIO.read(png.toFile()).getAlphaRaster();
    return Arrays.stream(
        alpha.getPixels(0, 0, alpha.getWidth(), alpha.getHeight(), (double[]) null));
  }
}
