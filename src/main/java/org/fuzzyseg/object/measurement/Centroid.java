package org.fuzzyseg.object.measurement;

import java.util.function.ObjDoubleConsumer;

/**
 * The centre, from the image's corner: that of the first pixel is at half a pixel, as in ImageJ.
 */
record Centroid(Ruler ruler) implements Measurement {
  @Override
  public void measure(Particle object, ObjDoubleConsumer<String> row) {
    double[] mean = object.body().inertia().mean();
    for (int axis = 0; axis < ruler.dimensions(); axis++) {
      double centre = object.body().least(axis) + mean[axis] + 0.5;
      row.accept("centroid_" + Ruler.letter(axis), centre * ruler.step(axis));
    }
  }
}
