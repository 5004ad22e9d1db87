package org.fuzzyseg.io.codec;

import java.util.zip.DataFormatException;

/** The LZW of TIFF 6.0, section 13. The JDK has it only inside its whole-file reader. */
final class Lzw {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int FIRST_FREE = 258;

  private static final int WIDEST = 12;

  private Lzw() {}

  /** Fills as much of {@code plain} as the data give, and returns that length. */
  static int decode(byte[] packed, byte[] plain) throws DataFormatException {
    // Each string in the table has been written before, so its place in the output describes it.
    int[] starts = new int[1 << WIDEST];
    int[] lengths = new int[1 << WIDEST];
    int free = FIRST_FREE;
    int previous = 0;
    int to = 0;
    long bit = 0;
    // Before TIFF 5, codes had their low bits first and widened one code later. The clear code,
    // which comes first, shows the order.
    boolean old = packed.length > 1 && packed[0] == 0 && (packed[1] & 1) != 0;
    int early = old ? 0 : 1;
    while (to < plain.length) {
      int width = Math.min(WIDEST, Integer.SIZE - Integer.numberOfLeadingZeros(free + early));
      int code = bit + width > 8L * packed.length ? END : code(packed, bit, width, old);
      bit += width;
      if (code == END) {
        break;
      }
      if (code == CLEAR) {
        free = FIRST_FREE;
        previous = 0;
        continue;
      }
      if (previous > 0 && free < starts.length) {
        starts[free] = to - previous;
        lengths[free++] = previous + 1;
      }
      if (code >= free) {
        throw new DataFormatException("a code is not in the table");
      }
      if (code < CLEAR) {
        plain[to] = (byte) code;
        previous = 1;
      } else {
        previous = Math.min(lengths[code], plain.length - to);
        repeat(plain, starts[code], to, previous);
      }
      to += previous;
    }
    return to;
  }

  /** Copies earlier output. Where the two ranges overlap, the copy repeats itself. */
  static void repeat(byte[] bytes, int from, int to, int count) {
    if (count > 16 && from + count <= to) {
      System.arraycopy(bytes, from, bytes, to, count);
    } else {
      for (int i = 0; i < count; i++) {
        bytes[to + i] = bytes[from + i];
      }
    }
  }

  private static int code(byte[] packed, long bit, int width, boolean lowFirst) {
    int at = (int) (bit >> 3);
    int third = at + 2 < packed.length ? packed[at + 2] & 0xFF : 0;
    int window = ((packed[at] & 0xFF) << 16) | ((packed[at + 1] & 0xFF) << 8) | third;
    if (lowFirst) {
      return (Integer.reverseBytes(window) >>> (Byte.SIZE + (int) (bit & 7))) & ((1 << width) - 1);
    }
    return (window >> (24 - width - (int) (bit & 7))) & ((1 << width) - 1);
  }
}
