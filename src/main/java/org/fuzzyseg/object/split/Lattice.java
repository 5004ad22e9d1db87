package org.fuzzyseg.object.split;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.Spacing;

/** The pixels of a box, indexed along X, then Y, then Z. Lengths are in a pixel's shorter side. */
public final class Lattice {
  private final int[] sizes;
  private final double[] steps;
  private final int dimensions;

  /** Takes two pixels that touch, the earlier one first. */
  @FunctionalInterface
  interface PairVisitor {
    void visit(int first, int second, float distance);
  }

  /** Takes a pixel's index and place. */
  @FunctionalInterface
  interface PixelVisitor {
    void visit(int pixel, int x, int y, int z);
  }

  public Lattice(Extent size, Spacing spacing) {
    double unit = Math.min(spacing.x(), spacing.y());
    sizes = new int[] {size.width(), size.height(), size.depth()};
    dimensions = size.depth() > 1 ? 3 : 2;
    steps =
        new double[] {
          spacing.x() / unit, spacing.y() / unit, dimensions == 3 ? spacing.z() / unit : 1
        };
  }

  /** The length of one step along an axis. */
  public double step(int axis) {
    return steps[axis];
  }

  int dimensions() {
    return dimensions;
  }

  int size(int axis) {
    return sizes[axis];
  }

  int pixels() {
    return sizes[0] * sizes[1] * sizes[2];
  }

  /** How far apart the indices of two neighbours along an axis are. */
  int stride(int axis) {
    return axis == 0 ? 1 : stride(axis - 1) * sizes[axis - 1];
  }

  boolean isOnBorder(int x, int y, int z) {
    return x == 0
        || y == 0
        || x == sizes[0] - 1
        || y == sizes[1] - 1
        || (dimensions == 3 && (z == 0 || z == sizes[2] - 1));
  }

  /** Visits the pixels whose label is not 0. */
  void forEachLabelled(int[] labels, PixelVisitor visitor) {
    for (int z = 0, pixel = 0; z < sizes[2]; z++) {
      for (int y = 0; y < sizes[1]; y++) {
        for (int x = 0; x < sizes[0]; x++, pixel++) {
          if (labels[pixel] != 0) {
            visitor.visit(pixel, x, y, z);
          }
        }
      }
    }
  }

  /** Visits once each pair of pixels that touch and are both in the mask. */
  void forEachPair(boolean[] mask, Touch touch, PairVisitor visitor) {
    for (int[] offset : touch.offsets()) {
      int gap = offset[0] + offset[1] * stride(1) + offset[2] * stride(2);
      float distance =
          (float)
              Math.hypot(
                  Math.hypot(offset[0] * steps[0], offset[1] * steps[1]), offset[2] * steps[2]);
      for (int z = 0; z < sizes[2] - offset[2]; z++) {
        for (int y = Math.max(0, -offset[1]); y < sizes[1] - Math.max(0, offset[1]); y++) {
          int row = (z * sizes[1] + y) * sizes[0];
          int end = row + sizes[0] - Math.max(0, offset[0]);
          for (int pixel = row + Math.max(0, -offset[0]); pixel < end; pixel++) {
            if (mask[pixel] && mask[pixel + gap]) {
              visitor.visit(pixel, pixel + gap, distance);
            }
          }
        }
      }
    }
  }

  /** Numbers the connected parts of a mask from 1, and leaves 0 outside it. */
  Labelled components(boolean[] mask, Touch touch) {
    DisjointSets sets = new DisjointSets(mask.length);
    forEachPair(mask, touch, (first, second, distance) -> sets.join(first, second));
    return sets.number(mask);
  }

  /** Which pixels are neighbours. */
  enum Touch {
    SIDES,
    SIDES_OR_CORNERS;

    /** The steps to those neighbours that come later in the order of the pixels. */
    List<int[]> offsets() {
      List<int[]> offsets = new ArrayList<>();
      for (int cell = 14; cell < 27; cell++) {
        int[] offset = {cell % 3 - 1, cell / 3 % 3 - 1, cell / 9 - 1};
        if (this != SIDES || Math.abs(offset[0]) + Math.abs(offset[1]) + offset[2] == 1) {
          offsets.add(offset);
        }
      }
      return offsets;
    }
  }
}
