package org.fuzzyseg.io.raster;

/** The samples of a box, as little-endian bytes. */
public record Block(Region box, byte[] samples) {
  /** Copies what the two blocks share, in samples of so many bytes. */
  public void copyTo(Block target, int bytes) {
    Region shared = box.within(target.box);
    int length = shared.size().x() * bytes;
    for (Dims plane : shared.planes()) {
      int from = (int) box.index(plane) * bytes;
      int to = (int) target.box.index(plane) * bytes;
      for (int y = 0; y < shared.size().y(); y++) {
        System.arraycopy(
            samples,
            from + y * box.size().x() * bytes,
            target.samples,
            to + y * target.box.size().x() * bytes,
            length);
      }
    }
  }
}
