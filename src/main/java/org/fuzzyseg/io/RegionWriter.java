package org.fuzzyseg.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;

/**
 * Writes an image box by box, in any order and from any thread. The values of a box run along X
 * first, then Y, Z and T.
 */
public interface RegionWriter extends AutoCloseable {
  /** Writes one layer of a box of an 8-bit image. */
  void write(int layer, Place corner, Extent size, byte[] values);

  /** Writes one layer of a box of a float image. */
  default void write(int layer, Place corner, Extent size, float[] values) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Math.multiplyExact(values.length, Float.BYTES))
            .order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(values);
    write(layer, corner, size, bytes.array());
  }

  @Override
  void close();
}
