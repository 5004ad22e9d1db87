package org.fuzzyseg.spatial;

/** Which pixels count as neighbours. */
public enum Neighbours {
  /** Those that share a side: 4 in a plane (the paper's nn-I), 6 in a volume. */
  FACES,
  /** Those that touch: 8 in a plane (nn-II), 26 in a volume. */
  FULL,
  /** The previous and the next in a row, for ordered tables. */
  SEQUENCE
}
