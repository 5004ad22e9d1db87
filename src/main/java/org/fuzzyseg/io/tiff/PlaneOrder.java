package org.fuzzyseg.io.tiff;

import org.fuzzyseg.io.raster.Box;
import org.fuzzyseg.io.raster.Dims;

/**
 * The order in which a file stores its planes.
 *
 * @param axes how many planes lie along C, Z and T
 * @param letters those axes with the fastest first; one of length 1 may be left out
 */
record PlaneOrder(Dims axes, String letters) {
  /** The place in the file of the plane that has this index in the order C, Z, T. */
  int stored(int index) {
    return stored(Box.of(axes).position(index));
  }

  int stored(Dims position) {
    int stored = 0;
    for (int i = letters.length() - 1; i >= 0; i--) {
      int axis = "XYCZT".indexOf(letters.charAt(i));
      stored = stored * axes.get(axis) + position.get(axis);
    }
    return stored;
  }
}
