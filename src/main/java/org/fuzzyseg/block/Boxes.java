package org.fuzzyseg.block;

import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;

/** Goes between boxes, which are intervals over X, Y, Z and T, and the terms of the public API. */
public final class Boxes {
  private Boxes() {}

  public static Interval of(Place corner, Extent size) {
    return FinalInterval.createMinSize(
        new long[] {corner.x(), corner.y(), corner.slice(), corner.frame()}, sides(size));
  }

  /** A box of this size at the origin. */
  public static Interval of(Extent size) {
    return new FinalInterval(sides(size));
  }

  public static Place corner(Interval box) {
    return new Place((int) box.min(0), (int) box.min(1), (int) box.min(2), (int) box.min(3));
  }

  public static Extent size(Interval box) {
    return new Extent(
        (int) box.dimension(0),
        (int) box.dimension(1),
        (int) box.dimension(2),
        (int) box.dimension(3));
  }

  /** A box with a margin along x, y and z, as far as the image goes. */
  public static Interval padded(Interval box, int[] margin, Extent image) {
    return Intervals.intersect(
        Intervals.expand(box, margin[0], margin[1], margin[2], 0), of(image));
  }

  /** A box with positions counted from the corner of another. */
  public static Interval within(Interval box, Interval outer) {
    return Intervals.translateInverse(box, outer.minAsLongArray());
  }

  public static SourceImage crop(SourceImage image, Interval box) {
    return image.crop(corner(box), size(box));
  }

  private static long[] sides(Extent size) {
    return new long[] {size.width(), size.height(), size.depth(), size.frames()};
  }
}
