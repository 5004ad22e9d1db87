package org.fuzzyseg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.numeric.real.FloatType;
import org.fuzzyseg.image.Extent;

/** A float image of one layer or more that goes with a segmentation. Worked out on first use. */
public final class PixelMap {
  private final String name;
  private final List<String> layers;
  private final Extent extent;
  private final Supplier<float[][][]> source;
  private float[][][] planes;

  PixelMap(String name, List<String> layers, Extent extent, Supplier<float[][][]> source) {
    this.name = name;
    this.layers = List.copyOf(layers);
    this.extent = extent;
    this.source = source;
  }

  /** The name in {@code outputs}, and the ending of the file or window. */
  public String name() {
    return name;
  }

  public List<String> layers() {
    return layers;
  }

  /** One plane, row by row, with all indices counted from 0. The array is not a copy. */
  public synchronized float[] plane(int layer, int slice, int frame) {
    if (planes == null) {
      planes = source.get();
    }
    return planes[extent.plane(slice, frame)][layer];
  }

  /** The axes are X and Y, then Z and T where the image has them, and last the layer. */
  public RandomAccessibleInterval<FloatType> pixels() {
    List<FloatArray> arrays = new ArrayList<>();
    for (int layer = 0; layer < layers.size(); layer++) {
      for (int plane = 0; plane < extent.planes(); plane++) {
        arrays.add(new FloatArray(plane(layer, plane % extent.depth(), plane / extent.depth())));
      }
    }
    long[] sizes =
        LongStream.concat(Arrays.stream(extent.dimensions()), LongStream.of(layers.size()))
            .toArray();
    PlanarImg<FloatType, FloatArray> image =
        new PlanarImg<>(arrays, sizes, new FloatType().getEntitiesPerPixel());
    image.setLinkedType(new FloatType(image));
    return image;
  }
}
