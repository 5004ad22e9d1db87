package org.fuzzyseg.block;

import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;

/** A box of pixels in one frame. */
public record Box(Place corner, Extent size) {
  /** The box from the first position up to, but without, the second; both are x, y, z. */
  static Box between(int[] from, int[] to, int frame) {
    return new Box(
        new Place(from[0], from[1], from[2], frame),
        new Extent(to[0] - from[0], to[1] - from[1], to[2] - from[2], 1));
  }

  static int[] sides(Extent extent) {
    return new int[] {extent.width(), extent.height(), extent.depth()};
  }

  /** This box with a margin along x, y and z, as far as the image goes. */
  Box padded(int[] margin, Extent image) {
    int[] from = {corner.x(), corner.y(), corner.slice()};
    int[] to = sides(size);
    for (int axis = 0; axis < from.length; axis++) {
      to[axis] = (int) Math.min(sides(image)[axis], (long) from[axis] + to[axis] + margin[axis]);
      from[axis] = Math.max(0, from[axis] - margin[axis]);
    }
    return between(from, to, corner.frame());
  }

  /** This box, with positions counted from the corner of another. */
  public Box within(Box outer) {
    Place base = outer.corner;
    return new Box(
        new Place(
            corner.x() - base.x(),
            corner.y() - base.y(),
            corner.slice() - base.slice(),
            corner.frame() - base.frame()),
        size);
  }

  SourceImage of(SourceImage image) {
    return image.crop(corner, size);
  }
}
