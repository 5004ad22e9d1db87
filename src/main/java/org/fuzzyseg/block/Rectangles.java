package org.fuzzyseg.block;

/** Copies rectangles out of planes, whatever the type of their array. */
public final class Rectangles {
  private Rectangles() {}

  /** Packs the rows that a box covers in a plane of the given width into the target. */
  public static <A> void copy(A plane, int width, Box box, A target, int start) {
    int length = box.size().width();
    for (int y = 0; y < box.size().height(); y++) {
      System.arraycopy(
          plane,
          (box.corner().y() + y) * width + box.corner().x(),
          target,
          start + y * length,
          length);
    }
  }
}
