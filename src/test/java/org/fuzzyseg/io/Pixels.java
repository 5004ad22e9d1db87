package org.fuzzyseg.io;

import java.nio.file.Path;
import java.util.stream.IntStream;
import net.imglib2.RandomAccess;
import net.imglib2.type.numeric.RealType;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.Region;

/** Reads whole images for comparing. */
final class Pixels {
  private Pixels() {}

  /** The values with X running fastest, then Y, C, Z and T. */
  static double[] of(SourceImage image) {
    long[] sizes = sizes(image);
    Region whole = Region.of(Dims.of(axis -> (int) sizes[axis]));
    RandomAccess<? extends RealType<?>> access = image.pixels().randomAccess();
    return IntStream.range(0, whole.count())
        .mapToDouble(i -> access.setPositionAndGet(whole.position(i).toArray()).getRealDouble())
        .toArray();
  }

  static double[] of(Path path) {
    return of(ImageFiles.open(path).image());
  }

  static double[] labels(Path path) {
    return of(ImageFiles.open(path).labels());
  }

  static long[] sizes(SourceImage image) {
    return image.pixels().dimensionsAsLongArray();
  }
}
