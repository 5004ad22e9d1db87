package org.fuzzyseg.object.measurement;

import java.util.List;
import java.util.function.ObjDoubleConsumer;

/** The corner and the sides of the upright box round an object. */
record BoundingBox(Ruler ruler) implements Measurement {
  private static final List<String> SIDES = List.of("width", "height", "depth");

  @Override
  public void measure(Particle object, ObjDoubleConsumer<String> row) {
    for (int axis = 0; axis < ruler.dimensions(); axis++) {
      row.accept("bounds_" + Ruler.letter(axis), object.body().least(axis) * ruler.step(axis));
    }
    for (int axis = 0; axis < ruler.dimensions(); axis++) {
      row.accept("bounds_" + SIDES.get(axis), object.body().span(axis) * ruler.step(axis));
    }
  }
}
