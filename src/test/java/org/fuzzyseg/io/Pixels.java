package org.fuzzyseg.io;

import java.nio.file.Path;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.fuzzyseg.image.SourceImage;

/** Reads whole images for comparing. */
final class Pixels {
  private Pixels() {}

  /** The values with X running fastest, then Y, C, Z and T. */
  static double[] of(SourceImage image) {
    return Views.flatIterable(image.pixels()).stream()
        .mapToDouble(RealType::getRealDouble)
        .toArray();
  }

  static double[] of(Path path) {
    return of(ImageFiles.open(path).image());
  }

  static long[] sizes(SourceImage image) {
    return image.pixels().dimensionsAsLongArray();
  }
}
