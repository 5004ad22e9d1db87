package org.fuzzyseg.object.split;

import org.fuzzyseg.object.measurement.Inertia;

/** A basin, or several that were joined: what is known of a candidate for an object. */
final class Lobe {
  private final Inertia shape = new Inertia();
  private double peak;
  private double coreWeight;
  private double coreSignal;
  private double rimPixels;
  private double rimSignal;

  void add(int x, int y, int z, double depth, double signal) {
    shape.addRun(x, x + 1, y, z);
    peak = Math.max(peak, depth);
    coreWeight += depth;
    coreSignal += depth * signal;
    if (depth <= 1) {
      rimPixels++;
      rimSignal += signal;
    }
  }

  void absorb(Lobe other) {
    shape.add(other.shape);
    peak = Math.max(peak, other.peak);
    coreWeight += other.coreWeight;
    coreSignal += other.coreSignal;
    rimPixels += other.rimPixels;
    rimSignal += other.rimSignal;
  }

  static Lobe union(Lobe one, Lobe other) {
    Lobe both = new Lobe();
    both.absorb(one);
    both.absorb(other);
    return both;
  }

  Inertia shape() {
    return shape;
  }

  double pixels() {
    return shape.pixels();
  }

  /** The greatest depth: the radius of the largest ball that fits with its centre here. */
  double peak() {
    return peak;
  }

  /** The mean signal, in which deep pixels count most. */
  double core() {
    return coreSignal / coreWeight;
  }

  /** The mean signal along the outline; for a lobe with none, half way to the background. */
  double rim() {
    return rimPixels > 0 ? rimSignal / rimPixels : core() / 2;
  }
}
