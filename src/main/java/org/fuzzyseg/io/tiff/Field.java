package org.fuzzyseg.io.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;

/**
 * Where the values of one TIFF field lie. They stay in the file, since the tables of strips in a
 * large volume would fill the heap.
 */
record Field(int type, long count, long offset, ByteOrder order) {
  static final int BYTE = 1;
  static final int TEXT = 2;
  static final int SHORT = 3;
  static final int LONG = 4;
  static final int RATIONAL = 5;
  static final int DOUBLE = 12;
  static final int LONG8 = 16;

  /** The bytes in one value of a type. */
  static int size(int type) {
    return switch (type) {
      case SHORT, 8 -> 2;
      case LONG, 9, 11, 13 -> 4;
      case RATIONAL, 10, DOUBLE, LONG8, 17, 18 -> 8;
      default -> 1;
    };
  }

  /** The next unsigned integer of so many bytes. */
  static long unsigned(ByteBuffer bytes, int size) {
    return switch (size) {
      case 1 -> Byte.toUnsignedLong(bytes.get());
      case 2 -> bytes.getChar();
      case 4 -> Integer.toUnsignedLong(bytes.getInt());
      default -> bytes.getLong();
    };
  }

  long[] integers(BinaryFile file, long first, int number) throws IOException {
    if (first + number > count) {
      throw FormatException.damaged("a table in its header is too short");
    }
    int size = size(type);
    ByteBuffer bytes = file.read(offset + first * size, (long) number * size, order);
    long[] values = new long[number];
    for (int i = 0; i < number; i++) {
      values[i] = unsigned(bytes, size);
    }
    return values;
  }

  byte[] bytes(BinaryFile file) throws IOException {
    file.require(offset, count);
    if (count > Limits.METADATA) {
      throw FormatException.unsupported("a description of over 32 MB");
    }
    return file.read(offset, count);
  }
}
