package org.fuzzyseg.render;

/** A label image, plane by plane. */
@FunctionalInterface
public interface LabelPlanes {
  /** The labels of one plane, row by row; slices and frames count from 0. */
  byte[] plane(int slice, int frame);
}
