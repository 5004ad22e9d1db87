package org.fuzzyseg.judge;

/**
 * How well the borders of a segmentation and the edges of its image agree.
 *
 * @param precision how far the borders lie on edges: about 0.3 in noise, and 0.8 round sharp
 *     objects
 * @param coverage the share of the clear edges that have a border on them
 */
public record Support(double precision, double coverage) {
  /** From 0 to 1. An image has edges inside its objects too, so coverage counts for less. */
  public double score() {
    return precision * Math.sqrt(coverage);
  }
}
