package org.fuzzyseg.prepare;

/** Whether the data are an image, or a table with a pixel for each row and a channel per column. */
public enum Layout {
  IMAGE,
  TABLE
}
