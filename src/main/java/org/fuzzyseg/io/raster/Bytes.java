package org.fuzzyseg.io.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Rearranges stored samples into the one form used inside: planar and little-endian. */
public final class Bytes {
  private Bytes() {}

  public static ByteBuffer little(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Turns samples of so many bytes into little-endian ones, in place. */
  public static byte[] toLittleEndian(byte[] samples, int bytes, ByteOrder order) {
    if (order == ByteOrder.BIG_ENDIAN && bytes > 1) {
      ByteBuffer big = ByteBuffer.wrap(samples);
      switch (bytes) {
        case Short.BYTES -> little(samples).asShortBuffer().put(big.asShortBuffer());
        case Integer.BYTES -> little(samples).asIntBuffer().put(big.asIntBuffer());
        case Long.BYTES -> little(samples).asLongBuffer().put(big.asLongBuffer());
        default -> throw new IllegalArgumentException("Samples of " + bytes + " bytes");
      }
    }
    return samples;
  }

  /** Separates interleaved channels into one plane after another. */
  public static byte[] planar(byte[] interleaved, int channels, int bytes) {
    if (channels == 1) {
      return interleaved;
    }
    byte[] planes = new byte[interleaved.length];
    int stride = channels * bytes;
    int pixels = interleaved.length / stride;
    for (int part = 0; part < stride; part++) {
      int start = part / bytes * pixels * bytes + part % bytes;
      for (int i = 0; i < pixels; i++) {
        planes[start + i * bytes] = interleaved[part + i * stride];
      }
    }
    return planes;
  }

  /** Widens little-endian IEEE half floats to floats. */
  public static byte[] halvesToFloats(byte[] halves) {
    ByteBuffer from = little(halves);
    ByteBuffer to = ByteBuffer.allocate(2 * halves.length).order(ByteOrder.LITTLE_ENDIAN);
    while (from.hasRemaining()) {
      int bits = from.getChar();
      int exponent = (bits >> 10) & 0x1F;
      int fraction = bits & 0x3FF;
      float size =
          exponent == 0x1F
              ? Float.intBitsToFloat(0x7F800000 | (fraction << 13))
              : Math.scalb(
                  (float) (exponent == 0 ? fraction : fraction + 0x400),
                  Math.max(exponent, 1) - 25);
      to.putFloat(bits < 0x8000 ? size : -size);
    }
    return to.array();
  }
}
