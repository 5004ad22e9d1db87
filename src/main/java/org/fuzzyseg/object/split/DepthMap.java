package org.fuzzyseg.object.split;

/**
 * The exact Euclidean distance from each pixel of a mask to the nearest one outside it, by the
 * lower envelope of parabolas (Felzenszwalb and Huttenlocher). What lies beyond the box is not
 * outside.
 */
final class DepthMap {
  /** The depth throughout a mask that fills its box. */
  static final float BOTTOMLESS = 1e5f;

  private final float[] squares;
  private final int[] sites;
  private final double[] heights;
  private final double[] starts;

  private DepthMap(float[] squares, int longestLine) {
    this.squares = squares;
    sites = new int[longestLine];
    heights = new double[longestLine];
    starts = new double[longestLine];
  }

  static float[] of(boolean[] mask, Lattice lattice) {
    float[] depths = new float[mask.length];
    for (int pixel = 0; pixel < mask.length; pixel++) {
      depths[pixel] = mask[pixel] ? BOTTOMLESS * BOTTOMLESS : 0;
    }
    for (int axis = 0; axis < lattice.dimensions(); axis++) {
      new DepthMap(depths, lattice.size(axis)).sweep(lattice, axis);
    }
    for (int pixel = 0; pixel < mask.length; pixel++) {
      depths[pixel] = (float) Math.sqrt(depths[pixel]);
    }
    return depths;
  }

  private void sweep(Lattice lattice, int axis) {
    int stride = lattice.stride(axis);
    int length = lattice.size(axis);
    for (int slab = 0; slab < squares.length; slab += stride * length) {
      for (int origin = slab; origin < slab + stride; origin++) {
        // No parabola reaches past a pixel outside the mask, so each stretch stands alone.
        for (int from = 0; from < length; from++) {
          int to = from;
          while (to < length && squares[origin + to * stride] > 0) {
            to++;
          }
          if (to > from) {
            int first = Math.max(0, from - 1);
            int count = Math.min(length, to + 1) - first;
            lowerEnvelope(origin + first * stride, stride, count, lattice.step(axis));
            from = to;
          }
        }
      }
    }
  }

  private void lowerEnvelope(int origin, int stride, int length, double step) {
    double scale = step * step;
    int last = -1;
    for (int site = 0; site < length; site++) {
      double height = squares[origin + site * stride] / scale;
      while (last > 0 && crossing(last, site, height) <= starts[last]) {
        last--;
      }
      starts[last + 1] = last < 0 ? Double.NEGATIVE_INFINITY : crossing(last, site, height);
      sites[++last] = site;
      heights[last] = height;
    }
    for (int at = length - 1; at >= 0; at--) {
      while (starts[last] > at) {
        last--;
      }
      double gap = at - sites[last];
      squares[origin + at * stride] = (float) ((gap * gap + heights[last]) * scale);
    }
  }

  /** Where the parabola at a site falls below one that is in the envelope. */
  private double crossing(int kept, int site, double height) {
    return ((height - heights[kept]) / (site - sites[kept]) + site + sites[kept]) / 2;
  }
}
