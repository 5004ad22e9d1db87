package org.fuzzyseg.object.split;

/** A blur close to a Gaussian whose time does not grow with its width: exponentials, to and fro. */
final class RecursiveBlur {
  private static final int ROUNDS = 2;

  private RecursiveBlur() {}

  static void inPlace(float[] values, Lattice lattice, double sigma) {
    for (int axis = 0; axis < lattice.dimensions(); axis++) {
      // One round with the decay d adds a variance of 2 d / (1 - d)^2.
      double variance = Math.pow(sigma / lattice.step(axis), 2) / ROUNDS;
      float decay = (float) (variance / (variance + 1 + Math.sqrt(2 * variance + 1)));
      int stride = lattice.stride(axis);
      int slab = stride * lattice.size(axis);
      for (int start = 0; start < values.length; start += slab) {
        for (int round = 0; round < ROUNDS; round++) {
          toAndFro(values, start, start + slab, stride, decay);
        }
      }
    }
  }

  private static void toAndFro(float[] values, int start, int end, int stride, float decay) {
    // Values that decay towards 0 become subnormal, and arithmetic on those is slow.
    float floor = 1e-20f;
    for (int at = start + stride; at < end; at++) {
      values[at] += decay * (values[at - stride] - values[at]) + floor;
    }
    for (int at = end - stride - 1; at >= start; at--) {
      values[at] += decay * (values[at + stride] - values[at]) + floor;
    }
  }
}
