package org.fuzzyseg.io.raster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * The first bytes of a file, which tell its format and hold a header of fixed length.
 *
 * @param text a character for each byte
 * @param gzipped whether these are the bytes inside a gzip stream
 */
public record FileHead(Path path, String text, boolean gzipped) {
  private static final int LENGTH = 1024;

  /** The bytes as they are in the file. */
  public static FileHead of(Path path) throws IOException {
    try (BinaryFile file = new BinaryFile(path)) {
      return new FileHead(path, new String(file.head(LENGTH), StandardCharsets.ISO_8859_1), false);
    }
  }

  /** The bytes inside the file if it is gzipped, and otherwise these. */
  public FileHead unzipped() throws IOException {
    if (!text.startsWith("\u001f\u008b\b")) {
      return this;
    }
    byte[] inside = new StoredArray(path, 0, StoredArray.Packing.GZIP, 0).head(LENGTH);
    return new FileHead(path, new String(inside, StandardCharsets.ISO_8859_1), true);
  }

  /** The bytes, padded with zeros where the file is short. */
  public ByteBuffer fields(ByteOrder order) {
    return ByteBuffer.wrap(Arrays.copyOf(text.getBytes(StandardCharsets.ISO_8859_1), LENGTH))
        .order(order);
  }

  /** Throws unless the file has a header of this length. */
  public void require(int length) throws FormatException {
    if (text.length() < length) {
      throw FormatException.truncated();
    }
  }

  /** The array that follows so many bytes. */
  public StoredArray arrayAt(long offset) {
    return gzipped
        ? new StoredArray(path, 0, StoredArray.Packing.GZIP, offset)
        : StoredArray.raw(path, offset);
  }
}
