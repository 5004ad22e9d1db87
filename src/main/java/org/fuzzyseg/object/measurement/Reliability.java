package org.fuzzyseg.object.measurement;

import java.util.function.ObjDoubleConsumer;

/** How far a row can be trusted: how sure the object's pixels are, and whether it is cut off. */
record Reliability() implements Measurement {
  @Override
  public void measure(Particle object, ObjDoubleConsumer<String> row) {
    row.accept(
        "mean_membership", object.contents().membership(object.number()) / object.body().pixels());
    row.accept("touches_edge", object.touchesEdge() ? 1 : 0);
  }
}
