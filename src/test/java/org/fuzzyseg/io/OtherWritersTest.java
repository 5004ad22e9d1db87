package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Units;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every pixel of files that other programs wrote; then the same files damaged at random. */
class OtherWritersTest {
  private static final String EXPECTED = ".expected";

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> tiff() throws IOException {
    Python.require("tifffile", "tiffcp");
    return testsOf("tiff.py");
  }

  @TestFactory
  Stream<DynamicTest> pictures() throws IOException {
    Python.require("PIL numpy");
    return testsOf("pictures.py");
  }

  @TestFactory
  Stream<DynamicTest> medical() throws IOException {
    Python.require("nibabel pydicom", "dcmconv", "gdcmconv");
    DynamicTest spacing =
        dynamicTest(
            "a series has its slices' distance",
            () -> {
              ImageFile series = ImageFiles.open(folder.resolve("series"));
              assertThat(series.image().spacing()).isEqualTo(Spacing.of(0.25, 0.5, 2.5, "mm"));
              assertThat(series.notes()).anyMatch(note -> note.contains("by their position"));
            });
    return Stream.concat(testsOf("medical.py"), Stream.of(spacing));
  }

  @TestFactory
  Stream<DynamicTest> arrays() throws IOException {
    Python.require("h5py mrcfile nibabel", "teem-unu");
    return testsOf("arrays.py");
  }

  @ParameterizedTest
  @ValueSource(strings = {"shards.ome.zarr", "index-first.zarr", "big-endian.zarr"})
  void zarr3(String name) throws IOException, InterruptedException {
    Path copy = Copies.of(Path.of("src/test/resources/org/fuzzyseg/io/zarr3", name), folder);
    assertThat(Pixels.sizes(ImageFiles.open(copy).image())).containsExactly(7, 5, 1, 3, 1);
    assertArrayEquals(LongStream.range(0, 105).asDoubleStream().toArray(), Pixels.of(copy));
    Mutations.fuzz(List.of(copy));
  }

  @TestFactory
  Stream<DynamicTest> omeZarr() throws IOException {
    Python.require("zarr");
    DynamicTest spacing =
        dynamicTest(
            "scales and series",
            () -> {
              assertThat(ImageFiles.open(folder.resolve("raw.ome.zarr")).image().spacing())
                  .isEqualTo(new Spacing(0.25, 0.5, 2, Units.MICRON, 30, "sec"));
              ImageFile second = ImageFiles.open(folder.resolve("converted.zarr"), 2);
              assertThat(second.notes()).singleElement().asString().contains("series 2");
              assertArrayEquals(Pixels.of(folder.resolve("plate.zarr")), Pixels.of(second.image()));
            });
    return Stream.concat(testsOf("omezarr.py"), Stream.of(spacing));
  }

  private Stream<DynamicTest> testsOf(String script) throws IOException {
    Python.script(script, folder);
    try (Stream<Path> files = Files.list(folder)) {
      List<String> names =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(EXPECTED))
              .map(name -> name.replace(EXPECTED, ""))
              .sorted()
              .toList();
      assertThat(names).hasSizeGreaterThan(20);
      List<Path> small =
          names.stream().filter(name -> !name.startsWith("large")).map(folder::resolve).toList();
      return Stream.concat(
          names.stream().map(name -> dynamicTest(name, () -> check(folder.resolve(name)))),
          Stream.of(dynamicTest("damaged at random", () -> Mutations.fuzz(small))));
    }
  }

  private static void check(Path path) throws IOException {
    DoubleBuffer record =
        ByteBuffer.wrap(Files.readAllBytes(Path.of(path + EXPECTED))).asDoubleBuffer();
    SourceImage image = ImageFiles.open(path).image();
    assertThat(Pixels.sizes(image))
        .containsExactly(LongStream.range(0, 5).map(axis -> (long) record.get()).toArray());
    double tolerance = record.get();
    double[] values = new double[record.remaining()];
    record.get(values);
    assertArrayEquals(values, Pixels.of(image), tolerance);
  }
}
