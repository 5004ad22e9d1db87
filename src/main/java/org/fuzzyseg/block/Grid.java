package org.fuzzyseg.block;

import org.fuzzyseg.image.Extent;

/** An image cut into boxes of one size, smaller at its far edges. They run by x, y, z and frame. */
public record Grid(Extent image, Extent cell) {
  public Grid {
    cell =
        new Extent(
            Math.min(cell.width(), image.width()),
            Math.min(cell.height(), image.height()),
            Math.min(cell.depth(), image.depth()),
            1);
  }

  public long count() {
    return (long) along(0) * along(1) * along(2) * image.frames();
  }

  public Box box(long index) {
    int[] from = new int[3];
    int[] to = new int[3];
    long rest = index;
    for (int axis = 0; axis < from.length; axis++) {
      int side = Box.sides(cell)[axis];
      from[axis] = (int) (rest % along(axis)) * side;
      to[axis] = from[axis] + Math.min(side, Box.sides(image)[axis] - from[axis]);
      rest /= along(axis);
    }
    return Box.between(from, to, (int) rest);
  }

  private int along(int axis) {
    return (Box.sides(image)[axis] - 1) / Box.sides(cell)[axis] + 1;
  }
}
