package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.option.Units;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ZarrWriterTest {
  private static final Place ORIGIN = new Place(0, 0, 0, 0);
  private static final Spacing SPACING = Spacing.of(0.5, 0.5, 1, Units.MICRON);
  private static final Extent EXTENT = new Extent(601, 303, 5, 1);
  private static final ImageHeader LABELS = ImageHeader.labels(EXTENT, SPACING);

  /** Odd sides, so that chunks and the pixels of coarser levels do not line up. */
  private static final Extent CHUNK = new Extent(255, 101, 3, 1);

  @TempDir Path temporary;

  @ParameterizedTest
  @EnumSource
  void pythonReadsLabelsWithTheirPyramidAndFloats(ZarrCompression compression) {
    ZarrWriter labels = ZarrWriter.open(folder(), LABELS, CHUNK, compression);
    labels.write(0, ORIGIN, EXTENT, labels(ORIGIN, EXTENT));
    labels.finish(Job.serial());
    Path map = temporary.resolve("map.ome.zarr");
    Extent film = new Extent(300, 301, 1, 2);
    Spacing timed = new Spacing(1, 1, 1, "mm", 4, "sec");
    ZarrWriter floats =
        ZarrWriter.open(map, ImageHeader.floats(film, timed, List.of("a", "b")), film, compression);
    float[] values = new float[(int) film.pixels()];
    floats.write(0, ORIGIN, film, values);

    for (int i = 0; i < values.length; i++) {
      values[i] = i / 7f;
    }
    floats.write(1, ORIGIN, film, values);
    floats.finish(Job.serial());

    assertThat(ImageFiles.open(map).image().spacing()).isEqualTo(timed);
    Python.require("zarr");
    String script =
        """
        import sys, zarr, numpy as np
        labels, floats = (zarr.open_group(path, 'r') for path in sys.argv[1:])
        z, y, x = np.indices((5, 303, 601))
        full = (x + 3 * y + 5 * z) % 251
        pyramid = labels.attrs['multiscales'][0]
        for level, (dz, dx) in zip(pyramid['datasets'], [(1, 1), (1, 2), (2, 4)], strict=True):
            assert np.array_equal(labels[level['path']], full[::dz, ::dx, ::dx]), level
            assert level['coordinateTransformations'][0]['scale'] == [dz, dx / 2, dx / 2]
        ramp = np.arange(2 * 301 * 300, dtype='f4').reshape(2, 301, 300) / np.float32(7)
        assert np.array_equal(floats['0'], np.stack([0 * ramp, ramp], 1))
        print(pyramid['version'], *pyramid['axes'][0].values(), *labels.attrs['image-label'],
              *(axis['name'] for axis in floats.attrs['multiscales'][0]['axes']))
        """;
    assertThat(Python.run("-c", script, folder().toString(), map.toString()))
        .isEqualTo("0.4 z space micrometer version colors t c y x");
  }

  @Test
  void aKilledRunGoesOnAtTheMissingChunks() throws IOException {
    open().write(0, ORIGIN, CHUNK, labels(ORIGIN, CHUNK));
    Path leftover = Files.createFile(folder().resolve("0/0/0/.1.89abcdef.part"));
    assertThatThrownBy(() -> ImageFiles.open(folder())).hasMessageContaining("no finished");
    assertThatThrownBy(() -> open().finish(Job.serial())).hasMessageContaining("is missing");

    ZarrWriter again = open();
    assertThat(again.has(ORIGIN, CHUNK)).isTrue();
    assertThat(again.has(new Place(255, 0, 0, 0), CHUNK)).isFalse();
    try (Job job = new Job(2, Progress.NONE)) {
      job.forEach(2, repeat -> open().write(0, ORIGIN, EXTENT, labels(ORIGIN, EXTENT)));
      again.finish(job);
    }

    assertThat(ZarrWriter.isFinished(folder())).isTrue();
    assertThat(leftover).doesNotExist();
    SourceImage read = ImageFiles.open(folder()).image();
    byte[] expected = labels(ORIGIN, EXTENT);
    assertThat(Pixels.of(read))
        .isEqualTo(
            IntStream.range(0, expected.length).mapToDouble(i -> expected[i] & 0xFF).toArray());
    assertThat(read.spacing()).isEqualTo(SPACING);
  }

  @Test
  void anotherImageIsNotMixedIn() {
    open();
    assertThatThrownBy(() -> ZarrWriter.open(folder(), LABELS, CHUNK, ZarrCompression.RAW))
        .hasMessageContaining("holds another image");
  }

  @Test
  void aBoxMayNotCutAChunk() {
    Extent part = new Extent(10, 101, 3, 1);
    assertThatThrownBy(() -> open().write(0, ORIGIN, part, labels(ORIGIN, part)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void deletesOnlyItsOwnFiles() throws IOException {
    open().write(0, ORIGIN, CHUNK, labels(ORIGIN, CHUNK));
    Path foreign = Files.createFile(folder().resolve("notes.txt"));
    assertThatThrownBy(() -> ZarrWriter.delete(folder())).isInstanceOf(FuzzySegException.class);
    Files.delete(foreign);
    ZarrWriter.delete(folder());
    assertThat(folder()).doesNotExist();
  }

  private Path folder() {
    return temporary.resolve("labels.ome.zarr");
  }

  private ZarrWriter open() {
    return ZarrWriter.open(folder(), LABELS, CHUNK, ZarrCompression.BLOSC);
  }

  private static byte[] labels(Place corner, Extent size) {
    Region box = LABELS.box(0, corner, size);
    byte[] labels = new byte[box.count()];
    for (int i = 0; i < labels.length; i++) {
      Dims at = box.position(i);
      labels[i] = (byte) ((at.x() + 3 * at.y() + 5 * at.z()) % 251);
    }
    return labels;
  }
}
