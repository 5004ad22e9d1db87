package org.fuzzyseg.image;

/** Two places that are known to be in the same class, or in different ones. */
public record PixelPair(Place first, Place second, boolean sameClass) {
  /** A pixel's position, counted from 0. */
  public record Place(int x, int y, int slice, int frame) {}
}
