package org.fuzzyseg.object.measurement;

import java.util.function.ObjDoubleConsumer;

/** The area or volume: in pixels, in units, and with each pixel counted by its membership. */
record ObjectSize(Ruler ruler) implements Measurement {
  @Override
  public void measure(Particle object, ObjDoubleConsumer<String> row) {
    row.accept("pixels", (double) object.body().pixels());
    row.accept("size", object.body().pixels() * ruler.pixelSize());
    row.accept("weighted_size", object.contents().membership(object.number()) * ruler.pixelSize());
  }
}
