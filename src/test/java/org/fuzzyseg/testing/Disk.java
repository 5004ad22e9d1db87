package org.fuzzyseg.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.io.ImageFiles;
import org.fuzzyseg.io.ImageHeader;
import org.fuzzyseg.io.TiffWriter;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.io.csv.TableReader;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.spatial.PixelReader;
import org.fuzzyseg.spatial.Span;

/** Puts test images on disk, and reads results back. */
public final class Disk {
  private Disk() {}

  /** A small noisy image of three classes, different for each seed. */
  public static Path shapes(Path file, long seed) {
    return write(file, Phantom.shapes(48, 40).withGaussianNoise(12, seed));
  }

  public static Path write(Path file, Phantom phantom) {
    return write(file, phantom.image());
  }

  /** Writes any image as a float TIFF. */
  public static Path write(Path file, SourceImage image) {
    List<String> layers = Collections.nCopies(image.channels(), "channel");
    Extent extent = image.extent();
    AtomicFile.write(
        file,
        TiffWriter.floats(
            ImageHeader.floats(extent, image.spacing(), layers),
            (layer, slice, frame) -> {
              float[] plane = new float[extent.area()];
              new PixelReader(image)
                  .read(layer, new Span(extent.plane(slice, frame), 0, plane.length), plane);
              return plane;
            }));
    return file;
  }

  /** All stored values of an image, by x, y, channel, slice and frame. */
  public static float[] values(Path file) {
    return values(ImageFiles.open(file).labels().pixels());
  }

  public static float[] values(RandomAccessibleInterval<? extends RealType<?>> image) {
    float[] values = new float[(int) image.size()];
    int i = 0;
    for (RealType<?> pixel : Views.flatIterable(image)) {
      values[i++] = pixel.getRealFloat();
    }
    return values;
  }

  /** The percentage of equal values. */
  public static double agreement(float[] first, float[] second) {
    assertThat(first.length).isEqualTo(second.length);
    return 100.0
        * IntStream.range(0, first.length).filter(i -> first[i] == second[i]).count()
        / first.length;
  }

  /** The names in a folder, hidden ones too; none if it is not there. */
  public static List<String> names(Path folder) {
    return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
        .sorted()
        .toList();
  }

  public static List<String> column(Path csv, String name) {
    Table table = TableReader.read(csv, Options.NONE);
    return table.cells(table.indexOf(name));
  }
}
