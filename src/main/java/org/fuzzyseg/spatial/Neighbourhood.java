package org.fuzzyseg.spatial;

import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.Spacing;

/**
 * The weight of a neighbour along each axis: the finest spacing over that axis's own, so 1 for
 * square pixels. A diagonal neighbour has the product of its axes' weights.
 */
public record Neighbourhood(float x, float y, float z, boolean diagonals) {
  /** Receives a neighbour. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int plane, int pixel, float weight);
  }

  public static Neighbourhood of(Neighbours neighbours, Extent extent, Spacing spacing) {
    if (neighbours == Neighbours.SEQUENCE) {
      return new Neighbourhood(1, 0, 0, false);
    }
    double none = Double.POSITIVE_INFINITY;
    double x = extent.width() > 1 ? spacing.x() : none;
    double y = extent.height() > 1 ? spacing.y() : none;
    double z = extent.depth() > 1 ? spacing.z() : none;
    double finest = Math.min(Math.min(x, y), Math.min(z, Double.MAX_VALUE));
    return new Neighbourhood(
        (float) (finest / x),
        (float) (finest / y),
        (float) (finest / z),
        neighbours == Neighbours.FULL);
  }

  public double totalWeight() {
    return diagonals ? (1 + 2.0 * x) * (1 + 2.0 * y) * (1 + 2.0 * z) - 1 : 2.0 * (x + y + z);
  }

  /** Visits the valid neighbours of one pixel. For statistics on samples; sweeps work on rows. */
  public void visit(FeatureStack stack, int plane, int pixel, Visitor visitor) {
    Extent extent = stack.extent();
    int column = pixel % extent.width();
    int row = pixel / extent.width();
    int slice = plane % extent.depth();
    for (int dz = first(slice); dz <= last(slice, extent.depth()); dz++) {
      for (int dy = first(row); dy <= last(row, extent.height()); dy++) {
        for (int dx = first(column); dx <= last(column, extent.width()); dx++) {
          float weight = weight(dx, dy, dz);
          int other = pixel + dy * extent.width() + dx;
          if (weight > 0 && stack.isValid(plane + dz, other)) {
            visitor.visit(plane + dz, other, weight);
          }
        }
      }
    }
  }

  private float weight(int dx, int dy, int dz) {
    int steps = Math.abs(dx) + Math.abs(dy) + Math.abs(dz);
    return steps == 0 || (steps > 1 && !diagonals)
        ? 0
        : (dx == 0 ? 1 : x) * (dy == 0 ? 1 : y) * (dz == 0 ? 1 : z);
  }

  private static int first(int position) {
    return position > 0 ? -1 : 0;
  }

  private static int last(int position, int size) {
    return position < size - 1 ? 1 : 0;
  }
}
