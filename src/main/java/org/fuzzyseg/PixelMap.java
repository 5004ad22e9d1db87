package org.fuzzyseg;

import java.util.List;
import java.util.function.Supplier;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.real.FloatType;
import org.fuzzyseg.image.Extent;

/** A float image of one layer or more that goes with a segmentation. Worked out on first use. */
public final class PixelMap {
  private final String name;
  private final List<String> layers;
  private final Supplier<Planes<FloatType, float[]>> source;
  private Planes<FloatType, float[]> planes;

  /** A map in memory, whose arrays come by plane, layer and pixel. */
  PixelMap(String name, List<String> layers, Extent extent, Supplier<float[][][]> source) {
    this(name, layers, () -> Planes.ofFloats(extent, source.get()));
  }

  PixelMap(String name, List<String> layers, Supplier<Planes<FloatType, float[]>> source) {
    this.name = name;
    this.layers = List.copyOf(layers);
    this.source = source;
  }

  /** The name in {@code outputs}, and the ending of the file or window. */
  public String name() {
    return name;
  }

  public List<String> layers() {
    return layers;
  }

  /** One plane, row by row, with all indices counted from 0. In memory, the array is not a copy. */
  public float[] plane(int layer, int slice, int frame) {
    return planes().plane(layer, slice, frame);
  }

  /** The axes are X and Y, then Z and T where the image has them, and last the layer. */
  public RandomAccessibleInterval<FloatType> pixels() {
    return planes().pixels();
  }

  private synchronized Planes<FloatType, float[]> planes() {
    if (planes == null) {
      planes = source.get();
    }
    return planes;
  }
}
