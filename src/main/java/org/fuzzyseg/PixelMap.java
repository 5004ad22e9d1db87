package org.fuzzyseg;

import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.real.FloatType;
import org.fuzzyseg.block.Layers;
import org.fuzzyseg.engine.Result;

/** A float image of one layer or more that goes with a segmentation. Worked out on first use. */
public final class PixelMap {
  private final Result result;
  private final String name;

  PixelMap(Result result, String name) {
    this.result = result;
    this.name = name;
  }

  /** The name in {@code outputs}, and the ending of the file or window. */
  public String name() {
    return name;
  }

  public List<String> layers() {
    return result.model().layers(name);
  }

  /** A copy of one plane, row by row, with all indices counted from 0. */
  public float[] plane(int layer, int slice, int frame) {
    RandomAccessibleInterval<FloatType> map = result.map(name);
    return Layers.copy(map, layer, Layers.plane(map, slice, frame), float[]::new);
  }

  /**
   * The axes are X and Y, then Z and T where the image has them, and last the layer. Writing to
   * this view changes nothing.
   */
  public RandomAccessibleInterval<FloatType> pixels() {
    return Layers.readOnly(result.map(name));
  }
}
