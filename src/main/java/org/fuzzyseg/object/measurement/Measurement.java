package org.fuzzyseg.object.measurement;

import java.util.List;
import java.util.function.ObjDoubleConsumer;

/** Some columns of the object table. A new measurement is one class and a line in {@link #all}. */
@FunctionalInterface
public interface Measurement {
  /** Gives each column's name and value: the same columns, in the same order, for every object. */
  void measure(Particle object, ObjDoubleConsumer<String> row);

  /** The measurements, in the order of their columns. */
  static List<Measurement> all(Ruler ruler) {
    return List.of(
        new Identity(),
        new ObjectSize(ruler),
        new Centroid(ruler),
        new BoundingBox(ruler),
        new Perimeter(ruler),
        new Diameters(ruler),
        new PrincipalAxes(ruler),
        new Intensities(),
        new Reliability());
  }
}
