package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.ImagePlus;
import ij.io.Opener;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.option.Units;
import org.fuzzyseg.render.ImagePlusSource;
import org.fuzzyseg.render.Palette;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiffWriterTest {
  private static final Extent EXTENT = new Extent(7, 5, 3, 2);
  private static final Spacing SPACING = new Spacing(0.125, 0.3, 1.5, Units.MICRON, 2.5, "min");
  private static final ImageHeader FLOATS =
      ImageHeader.floats(EXTENT, SPACING, List.of("class 1", "Größe"));

  @TempDir Path folder;

  @Test
  void imageJOpensACalibratedHyperstack() {
    ImagePlus image = new Opener().openImage(floats().toString());
    assertThat(image.getDimensions()).containsExactly(7, 5, 2, 3, 2);
    assertThat(image.getStack().getPixels(image.getStackIndex(2, 3, 1))).isEqualTo(plane(1, 2, 0));
    assertThat(image.getStack().getSliceLabel(4)).isEqualTo("Größe");
    assertThat(ImagePlusSource.of(image).spacing()).isEqualTo(SPACING);
  }

  @Test
  void imageJShowsLabelsInTheirColours() {
    Path file = folder.resolve("labels.tif");
    ImageHeader header = ImageHeader.labels(new Extent(3, 1, 1, 1), Spacing.PIXELS);
    AtomicFile.write(file, TiffWriter.bytes(header, (layer, z, t) -> new byte[] {0, 1, 2}));
    ImagePlus image = new Opener().openImage(file.toString());
    assertThat(image.getProcessor().getPixels()).isEqualTo(new byte[] {0, 1, 2});
    assertThat(image.getProcessor().getLut().getRGB(2) & 0xFFFFFF).isEqualTo(Palette.rgb(2));
    assertThat(image.getCalibration().scaled()).isFalse();
    assertThat(Pixels.of(ImageFiles.open(file).labels())).containsExactly(0, 1, 2);
  }

  @Test
  void tifffileReadsAxesScaleAndValues() {
    Python.require("tifffile");
    String script =
        """
        import sys, tifffile
        with tifffile.TiffFile(sys.argv[1]) as t:
            s, meta = t.series[0], t.imagej_metadata
            print(s.axes, s.shape, s.asarray()[1, 2, 1, 4, 6], t.pages[11].asarray()[4, 6],
                  t.pages[0].tags['XResolution'].value, meta['spacing'], meta['Labels'][2])
        """;
    assertThat(Python.run("-c", script, floats().toString()))
        .isEqualTo("TZCYX (2, 3, 2, 5, 7) 12134.0 12134.0 (8, 1) 1.5 class 1");
  }

  @Test
  void everyScaleSurvivesTheRoundTrip() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      Spacing spacing = Spacing.of(Math.pow(10, random.nextDouble(-7, 7)), 1, 3, "\u00c5");
      Path file = folder.resolve("scaled.tif");
      AtomicFile.write(
          file,
          TiffWriter.bytes(
              ImageHeader.labels(new Extent(1, 1, 1, 1), spacing), (layer, z, t) -> new byte[1]));
      Spacing read = ImageFiles.open(file).image().spacing();
      assertThat(read.x()).isCloseTo(spacing.x(), withinPercentage(1e-6));
      assertThat(read.unit()).isEqualTo(spacing.unit());
    }
  }

  @Test
  void regionsInAnyOrderAndOverTwoRunsGiveTheSameFile() {
    Path file = folder.resolve("regions.tif");
    for (int layer : new int[] {1, 0}) {
      try (RegionWriter writer = TiffWriter.regions(file, FLOATS)) {
        write(writer, layer, new Place(4, 2, 0, 0), new Extent(3, 3, 3, 2));
        write(writer, layer, new Place(0, 0, 0, 0), new Extent(7, 2, 3, 2));
        write(writer, layer, new Place(0, 2, 0, 0), new Extent(4, 3, 3, 2));
      }
    }
    assertThat(file).hasSameBinaryContentAs(floats());
  }

  /** The files are sparse, so they take no room. */
  @ParameterizedTest
  @CsvSource({"1023, False", "1025, True"})
  void becomesBigTiffOnlyPastFourGigabytes(int depth, String big) {
    Path file = folder.resolve("large.tif");
    Place last = new Place(2047, 2047, depth - 1, 0);
    Extent one = new Extent(1, 1, 1, 1);
    ImageHeader header = ImageHeader.labels(new Extent(2048, 2048, depth, 1), SPACING);
    try (RegionWriter writer = TiffWriter.regions(file, header)) {
      writer.write(0, last, one, new byte[] {9});
    }
    assertThat(Pixels.of(ImageFiles.open(file).labels().crop(last, one))).containsExactly(9);
    Python.require("tifffile");
    String script =
        """
        import sys, tifffile, logging
        logging.disable(logging.WARNING)
        with tifffile.TiffFile(sys.argv[1]) as t:
            print(t.is_bigtiff, t.series[0].shape[0], t.pages[-1].asarray()[-1, -1])
        """;
    assertThat(Python.run("-c", script, file.toString())).isEqualTo(big + " " + depth + " 9");
  }

  private Path floats() {
    Path file = folder.resolve("floats.tif");
    AtomicFile.write(file, TiffWriter.floats(FLOATS, TiffWriterTest::plane));
    return file;
  }

  private static float[] plane(int layer, int slice, int frame) {
    float[] values = new float[EXTENT.area()];
    for (int i = 0; i < values.length; i++) {
      values[i] = 10000 * frame + 1000 * slice + 100 * layer + i;
    }
    return values;
  }

  private static void write(RegionWriter writer, int layer, Place corner, Extent size) {
    Region box = FLOATS.box(layer, corner, size);
    float[] values = new float[box.count()];
    for (int i = 0; i < values.length; i++) {
      Dims at = box.position(i);
      values[i] = plane(layer, at.z(), at.t())[at.y() * EXTENT.width() + at.x()];
    }
    writer.write(layer, corner, size, values);
  }
}
