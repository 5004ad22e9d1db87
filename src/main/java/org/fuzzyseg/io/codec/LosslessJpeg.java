package org.fuzzyseg.io.codec;

import java.nio.ByteBuffer;
import org.fuzzyseg.io.raster.Bytes;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.SampleType;

/**
 * Grey lossless JPEG (ITU-T T.81, annex H), in which hospitals commonly archive CT and MRI. The JDK
 * has no decoder for it.
 */
public final class LosslessJpeg {
  private static final int FRAME = 0xC3;
  private static final int TABLES = 0xC4;
  private static final int SCAN = 0xDA;
  private static final int RESTART_INTERVAL = 0xDD;
  private static final int LONGEST_CODE = 16;

  private final ByteBuffer in;

  /** For each table, the number of codes of each length and then the symbols. */
  private final byte[][] tables = new byte[16][];

  private int precision;
  private int restartInterval;
  private int bits;
  private int bitsLeft;

  private LosslessJpeg(byte[] stream) {
    in = ByteBuffer.wrap(stream);
  }

  /** The little-endian samples of a grey plane of this size and type. */
  public static byte[] decode(byte[] stream, Dims size, SampleType type) throws FormatException {
    try {
      return new LosslessJpeg(stream).decode(size, type);
    } catch (RuntimeException e) {
      throw FormatException.undecodable("lossless JPEG", e);
    }
  }

  private byte[] decode(Dims size, SampleType type) throws FormatException {
    in.getChar();
    while (true) {
      int marker = in.getChar() & 0xFF;
      ByteBuffer body = in.slice(in.position() + 2, in.getChar() - 2);
      in.position(in.position() + body.limit());
      switch (marker) {
        case FRAME -> {
          precision = body.get();
          if (body.getChar() != size.y() || body.getChar() != size.x() || body.get() != 1) {
            throw FormatException.damaged("its JPEG data are of another size than the image");
          }
        }
        case TABLES -> readTables(body);
        case RESTART_INTERVAL -> restartInterval = body.getChar();
        case SCAN -> {
          return scan(size, type, tables[(body.get(2) >> 4) & 0xF], body.get(3), body.get(5) & 0xF);
        }
        default -> {}
      }
    }
  }

  private void readTables(ByteBuffer body) {
    while (body.hasRemaining()) {
      int number = body.get() & 0xF;
      int symbols = 0;
      for (int i = 0; i < LONGEST_CODE; i++) {
        symbols += body.get(body.position() + i) & 0xFF;
      }
      tables[number] = new byte[LONGEST_CODE + symbols];
      body.get(tables[number]);
    }
  }

  private byte[] scan(Dims size, SampleType type, byte[] table, int predictor, int shift)
      throws FormatException {
    if (table == null || precision < 2 || predictor < 1 || predictor > 7) {
      throw FormatException.damaged("its lossless JPEG header is incomplete");
    }
    int width = size.x();
    byte[] samples = new byte[width * size.y() * type.bytes()];
    ByteBuffer out = Bytes.little(samples);
    int[] row = new int[width];
    for (int y = 0; y < size.y(); y++) {
      boolean fresh = y == 0 || (restartInterval > 0 && y * width % restartInterval == 0);
      if (fresh && y > 0) {
        bitsLeft = 0;
        in.getChar(); // the restart marker
      }
      int corner = 0;
      for (int x = 0; x < width; x++) {
        int above = row[x];
        int guess = fresh ? 1 << (precision - shift - 1) : above;
        if (x > 0) {
          guess = predict(fresh ? 1 : predictor, row[x - 1], above, corner);
        }
        row[x] = (guess + difference(table)) & 0xFFFF;
        corner = above;
        type.putBits(out, y * width + x, (long) row[x] << shift);
      }
    }
    return samples;
  }

  /** Table H.1. */
  private static int predict(int predictor, int left, int above, int corner) {
    return switch (predictor) {
      case 1 -> left;
      case 2 -> above;
      case 3 -> corner;
      case 4 -> left + above - corner;
      case 5 -> left + ((above - corner) >> 1);
      case 6 -> above + ((left - corner) >> 1);
      default -> (left + above) >> 1;
    };
  }

  /** A Huffman code for the number of bits, then the bits (table H.2). */
  private int difference(byte[] table) throws FormatException {
    int length = symbol(table);
    if (length == 0 || length >= LONGEST_CODE) {
      return length == 0 ? 0 : 1 << (LONGEST_CODE - 1);
    }
    int value = 0;
    for (int i = 0; i < length; i++) {
      value = (value << 1) | bit();
    }
    return value >> (length - 1) == 0 ? value - (1 << length) + 1 : value;
  }

  private int symbol(byte[] table) throws FormatException {
    int rank = 0;
    int first = LONGEST_CODE;
    for (int length = 0; length < LONGEST_CODE; length++) {
      int codes = table[length] & 0xFF;
      rank = (rank << 1) | bit();
      if (rank < codes) {
        return table[first + rank] & 0xFF;
      }
      rank -= codes;
      first += codes;
    }
    throw FormatException.damaged("its lossless JPEG data hold an unknown code");
  }

  private int bit() throws FormatException {
    if (bitsLeft == 0) {
      bits = in.get() & 0xFF;
      bitsLeft = Byte.SIZE;
      if (bits == 0xFF && in.get() != 0) {
        throw FormatException.damaged("its lossless JPEG data end early");
      }
    }
    bitsLeft--;
    return (bits >> bitsLeft) & 1;
  }
}
