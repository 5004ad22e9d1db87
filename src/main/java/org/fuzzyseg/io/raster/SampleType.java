package org.fuzzyseg.io.raster;

import java.nio.ByteBuffer;
import java.util.Locale;

/** The kinds of number in which files store pixels. */
public enum SampleType {
  UINT8(1),
  INT8(1),
  UINT16(2),
  INT16(2),
  UINT32(4),
  INT32(4),
  UINT64(8),
  INT64(8),
  FLOAT32(4),
  FLOAT64(8);

  private final int bytes;

  SampleType(int bytes) {
    this.bytes = bytes;
  }

  /** The smallest integer type that holds so many bits. */
  public static SampleType integer(int bits, boolean signed) {
    if (bits <= Byte.SIZE) {
      return signed ? INT8 : UINT8;
    }
    if (bits <= Short.SIZE) {
      return signed ? INT16 : UINT16;
    }
    if (bits <= Integer.SIZE) {
      return signed ? INT32 : UINT32;
    }
    return signed ? INT64 : UINT64;
  }

  public int bytes() {
    return bytes;
  }

  /** The value of the sample with this index. */
  public double get(ByteBuffer samples, int index) {
    int at = index * bytes;
    return switch (this) {
      case UINT8 -> Byte.toUnsignedInt(samples.get(at));
      case INT8 -> samples.get(at);
      case UINT16 -> samples.getChar(at);
      case INT16 -> samples.getShort(at);
      case UINT32 -> Integer.toUnsignedLong(samples.getInt(at));
      case INT32 -> samples.getInt(at);
      case UINT64 -> (double) samples.getLong(at) + (samples.getLong(at) < 0 ? 0x1p64 : 0);
      case INT64 -> (double) samples.getLong(at);
      case FLOAT32 -> samples.getFloat(at);
      case FLOAT64 -> samples.getDouble(at);
    };
  }

  /** Stores a value as the sample with this index. */
  public void put(ByteBuffer samples, int index, double value) {
    switch (this) {
      case FLOAT32 -> samples.putFloat(index * bytes, (float) value);
      case FLOAT64 -> samples.putDouble(index * bytes, value);
      default -> putBits(samples, index, (long) value);
    }
  }

  /** Stores the low bits of an integer as the sample with this index. */
  public void putBits(ByteBuffer samples, int index, long bits) {
    switch (bytes) {
      case Byte.BYTES -> samples.put(index, (byte) bits);
      case Short.BYTES -> samples.putShort(index * bytes, (short) bits);
      case Integer.BYTES -> samples.putInt(index * bytes, (int) bits);
      default -> samples.putLong(index * bytes, bits);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
