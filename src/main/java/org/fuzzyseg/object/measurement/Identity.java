package org.fuzzyseg.object.measurement;

import java.util.function.ObjDoubleConsumer;

/** Which object a row is about. Frames count from 1, as in ImageJ. */
record Identity() implements Measurement {
  @Override
  public void measure(Particle object, ObjDoubleConsumer<String> row) {
    row.accept("object", object.number());
    row.accept("frame", object.frame() + 1);
    row.accept("class", object.contents().mainClass(object.number()));
  }
}
