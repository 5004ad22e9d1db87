package org.fuzzyseg.object;

import org.fuzzyseg.object.measurement.Inertia;

/** What tells an object from debris, added up over the panes in which it lies. */
final class Piece {
  private final Inertia shape = new Inertia();
  private double signal;
  private boolean onEdge;

  void addRun(int start, int end, int y, int z, double signalSum, boolean touchesEdge) {
    shape.addRun(start, end, y, z);
    signal += signalSum;
    onEdge |= touchesEdge;
  }

  void absorb(Piece other) {
    shape.add(other.shape);
    signal += other.signal;
    onEdge |= other.onEdge;
  }

  double pixels() {
    return shape.pixels();
  }

  double fullness(int dimensions) {
    return shape.fullness(dimensions);
  }

  double meanSignal() {
    return signal / pixels();
  }

  boolean touchesEdge() {
    return onEdge;
  }
}
