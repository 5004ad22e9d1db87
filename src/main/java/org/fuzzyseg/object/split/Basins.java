package org.fuzzyseg.object.split;

import org.fuzzyseg.object.split.Lattice.Touch;

/**
 * A watershed without a queue: each pixel climbs its steepest slope, and joins the top it reaches.
 */
final class Basins {
  private Basins() {}

  static Labelled of(float[] relief, boolean[] mask, Lattice lattice) {
    int[] climbs = new int[mask.length];
    float[] slopes = new float[mask.length];
    lattice.forEachPair(
        mask,
        Touch.SIDES_OR_CORNERS,
        (first, second, distance) -> {
          float rise = (relief[second] - relief[first]) / distance;
          // Level ground drains towards its later pixels.
          int lower = rise >= 0 ? first : second;
          if (climbs[lower] == 0 || Math.abs(rise) > slopes[lower]) {
            slopes[lower] = Math.abs(rise);
            climbs[lower] = first + second - 2 * lower;
          }
        });
    DisjointSets basins = new DisjointSets(mask.length);
    for (int pixel = 0; pixel < mask.length; pixel++) {
      if (climbs[pixel] != 0) {
        basins.join(pixel, pixel + climbs[pixel]);
      }
    }
    return basins.number(mask);
  }
}
