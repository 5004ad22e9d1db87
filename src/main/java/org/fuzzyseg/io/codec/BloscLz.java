package org.fuzzyseg.io.codec;

import java.nio.ByteBuffer;

/** Blosc's own codec: runs of literal bytes, and copies of earlier output. */
final class BloscLz {
  private static final int FIRST_COPY = 32;
  private static final int LONG_COPY = 9;
  private static final int FAR = 8191;

  private BloscLz() {}

  /** Returns the decoded length. Damaged data end in an index or buffer exception. */
  static int decode(byte[] packed, byte[] plain) {
    ByteBuffer in = ByteBuffer.wrap(packed);
    int to = 0;
    while (in.hasRemaining()) {
      int control = in.get() & (to == 0 ? FIRST_COPY - 1 : 0xFF);
      if (control < FIRST_COPY) {
        in.get(plain, to, control + 1);
        to += control + 1;
        continue;
      }
      int length = control / FIRST_COPY + 2;
      for (int more = length == LONG_COPY ? 0xFF : 0; more == 0xFF; length += more) {
        more = in.get() & 0xFF;
      }
      int distance = ((control % FIRST_COPY) << Byte.SIZE) + (in.get() & 0xFF);
      if (distance == FAR) {
        distance += in.getChar();
      }
      Lzw.repeat(plain, to - distance - 1, to, length);
      to += length;
    }
    return to;
  }
}
