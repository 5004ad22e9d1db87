package org.fuzzyseg.render;

import java.io.IOException;
import java.io.OutputStream;

/**
 * A finished picture.
 *
 * @param pixels row by row: indices into the palette, or red, green and blue if that is empty
 * @param palette at most 256 colours as 0xRRGGBB
 */
public record Picture(int width, int height, byte[] pixels, int[] palette) {
  /** A picture of packed 0xRRGGBB pixels. */
  public static Picture ofRgb(int width, int height, int[] packed) {
    byte[] pixels = new byte[Math.multiplyExact(3, packed.length)];
    for (int i = 0; i < packed.length; i++) {
      pixels[3 * i] = (byte) (packed[i] >> 16);
      pixels[3 * i + 1] = (byte) (packed[i] >> 8);
      pixels[3 * i + 2] = (byte) packed[i];
    }
    return new Picture(width, height, pixels, new int[0]);
  }

  /** Writes the picture as PNG, and leaves the stream open. */
  public void writePng(OutputStream out) throws IOException {
    PngEncoder.write(this, out);
  }

  boolean isIndexed() {
    return palette.length > 0;
  }
}
