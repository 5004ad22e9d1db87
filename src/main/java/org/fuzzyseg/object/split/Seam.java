package org.fuzzyseg.object.split;

/**
 * Where two lobes touch.
 *
 * @param saddle the greatest depth along it: half the width of the neck
 */
record Seam(double saddle, double weight, double weightedSignal) {
  static Seam at(double depth, double signal) {
    return new Seam(depth, depth, depth * signal);
  }

  Seam plus(Seam other) {
    return new Seam(
        Math.max(saddle, other.saddle),
        weight + other.weight,
        weightedSignal + other.weightedSignal);
  }

  /** The mean signal, in which deep pixels count most, as they do in a lobe's. */
  double signal() {
    return weightedSignal / weight;
  }
}
