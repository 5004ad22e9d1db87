package org.fuzzyseg.render;

import net.imglib2.RandomAccess;
import net.imglib2.type.numeric.RealType;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;

/** Reads single planes of an image for display. */
final class DisplayPlanes {
  private DisplayPlanes() {}

  static float[] read(SourceImage image, int channel, int slice, int frame) {
    Extent extent = image.extent();
    float[] values = new float[extent.area()];
    RandomAccess<? extends RealType<?>> access = image.pixels().randomAccess();
    for (int y = 0; y < extent.height(); y++) {
      access.setPosition(new int[] {0, y, channel, slice, frame});
      readRow(access, values, y * extent.width(), extent.width());
    }
    return values;
  }

  private static void readRow(
      RandomAccess<? extends RealType<?>> access, float[] values, int start, int width) {
    values[start] = access.get().getRealFloat();
    for (int x = 1; x < width; x++) {
      access.fwd(0);
      values[start + x] = access.get().getRealFloat();
    }
  }
}
