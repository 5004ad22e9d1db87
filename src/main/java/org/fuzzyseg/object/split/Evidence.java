package org.fuzzyseg.object.split;

/**
 * Weighs whether two lobes that touch are two objects, on a scale where 1 is enough. Every term is
 * a ratio, so that none depends on the magnification or the brightness.
 */
record Evidence(int dimensions) {
  /** A neck that is narrower than the thinner lobe by this share is enough by itself. */
  private static final double CLEAR_NECK = 0.17;

  /** So is a seam whose signal falls this share of the way to that of the outline. */
  private static final double CLEAR_DIP = 0.35;

  /** That the lobes are more like ellipses than their union is never enough: a fibre may bend. */
  private static final double MOST_FROM_SHAPE = 0.6;

  /** Nor does one good ellipse outweigh a clear seam: cells that have just divided make one. */
  private static final double MOST_AGAINST_FROM_SHAPE = 0.5;

  private static final double CLEAR_GAIN_IN_FULLNESS = 0.1;

  /** Depths are this uncertain, in pixels, since outlines follow the grid. */
  private static final double ROUGHNESS = 0.7;

  /** Keeps noise in a flat object from passing for a dip. */
  private static final double LEAST_CONTRAST = 0.1;

  double forSplitting(Lobe one, Lobe other, Seam seam) {
    Lobe both = Lobe.union(one, other);
    double neck = 1 - (seam.saddle() + ROUGHNESS) / Math.min(one.peak(), other.peak());
    double contrast = Math.max(0, both.core() - both.rim()) + LEAST_CONTRAST;
    double dip = (Math.min(one.core(), other.core()) - seam.signal()) / contrast;
    double gain = (filled(one) + filled(other) - filled(both)) / both.pixels();
    return Math.max(0, neck) / CLEAR_NECK
        + Math.max(0, dip) / CLEAR_DIP
        + Math.max(
            -MOST_AGAINST_FROM_SHAPE, Math.min(MOST_FROM_SHAPE, gain / CLEAR_GAIN_IN_FULLNESS));
  }

  private double filled(Lobe lobe) {
    return lobe.pixels() * lobe.shape().fullness(dimensions);
  }
}
