package org.fuzzyseg.feature;

/** What is done to the scale of the intensities. */
public enum Transform {
  AUTO,
  NONE,
  /** See {@link Compression}. */
  ASINH
}
