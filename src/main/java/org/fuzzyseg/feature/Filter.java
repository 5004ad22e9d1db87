package org.fuzzyseg.feature;

/** What is done to each feature before clustering. */
public enum Filter {
  AUTO,
  NONE,
  MEAN,
  MEDIAN
}
