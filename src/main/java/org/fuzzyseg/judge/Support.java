package org.fuzzyseg.judge;

/**
 * How well the borders of a segmentation and the edges of its image agree.
 *
 * @param precision how far the borders lie on edges: about 0.3 in noise, and 0.8 round sharp
 *     objects
 * @param coverage the share of the outlines that were found. An edge counts as a missed outline
 *     only in the background, since objects may have any texture.
 */
public record Support(double precision, double coverage) {
  /** Such borders lie on the edges. To ask for more would pull them in from the objects' feet. */
  public static final double SHARP = 0.55;

  /** Borders that are no more precise than this run through noise or shading. */
  private static final double BY_CHANCE = 0.4;

  /** From 0 to 1. */
  public double score() {
    return score(SHARP);
  }

  /** The score, if precision counts up to this value. */
  public double score(double sharp) {
    return Math.min(1, precision / sharp) * coverage * coverage;
  }

  public boolean followsEdges() {
    return precision > BY_CHANCE;
  }
}
