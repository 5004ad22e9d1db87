package org.fuzzyseg.io.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.fuzzyseg.io.raster.Bytes;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.SampleType;

/** Turns the decompressed rows of a segment into samples: predictors, bit packing, byte order. */
final class RowDecoder {
  private static final int HORIZONTAL = 2;
  private static final int FLOATING_POINT = 3;

  private RowDecoder() {}

  /** The samples, planar and little-endian. The given rows are overwritten. */
  static byte[] decode(Page page, byte[] rows, Dims size) throws FormatException {
    PageFormat format = page.format();
    SampleType type = format.type();
    int bits = format.bits();
    int bytes = bits / Byte.SIZE;
    int predictor = predictor(page);
    boolean whole = isWhole(format);
    byte[] samples = rows;
    if (predictor == FLOATING_POINT) {
      samples = undoFloatPredictor(rows, size, bytes);
    } else if (!whole) {
      samples = unpack(page, rows, size);
    } else {
      Bytes.toLittleEndian(rows, bytes, page.offsets().order());
      if (predictor == HORIZONTAL) {
        accumulate(rows, size.x() * size.c() * bytes, size.c() * bytes, bytes);
      }
    }
    if (whole && bytes < type.bytes()) {
      samples = Bytes.halvesToFloats(samples);
    }
    return Bytes.planar(samples, size.c(), type.bytes());
  }

  /** The page's predictor, if it is one that can be undone. */
  static int predictor(Page page) throws FormatException {
    // As in libtiff, a predictor belongs to the compression scheme.
    int predictor = page.isPlain() ? 1 : page.coding().predictor();
    boolean known = predictor == HORIZONTAL || predictor == FLOATING_POINT;
    if (predictor != 1 && !(known && isWhole(page.format()) && !page.coding().isSubsampled())) {
      throw FormatException.unsupported(
          "TIFF predictor "
              + predictor
              + " with such samples of "
              + page.format().bits()
              + " bits");
    }
    return predictor;
  }

  private static boolean isWhole(PageFormat format) throws FormatException {
    return format.bits() == Byte.SIZE * format.type().bytes()
        || format.sampleFormat() == PageFormat.FLOAT;
  }

  /** Adds to each sample of so many bytes the one that lies a stride before it in its row. */
  private static void accumulate(byte[] rows, int rowBytes, int stride, int bytes) {
    ByteBuffer all = Bytes.little(rows);
    for (int row = 0; row < rows.length; row += rowBytes) {
      for (int i = row + stride; i < row + rowBytes; i += bytes) {
        switch (bytes) {
          case Byte.BYTES -> rows[i] = (byte) (rows[i] + rows[i - stride]);
          case Short.BYTES -> all.putShort(i, (short) (all.getShort(i) + all.getShort(i - stride)));
          case Integer.BYTES -> all.putInt(i, all.getInt(i) + all.getInt(i - stride));
          default -> all.putLong(i, all.getLong(i) + all.getLong(i - stride));
        }
      }
    }
  }

  /** Adobe's TIFF Technical Note 3: a row holds all its high bytes first, as differences. */
  private static byte[] undoFloatPredictor(byte[] rows, Dims size, int bytes) {
    int count = size.x() * size.c();
    accumulate(rows, count * bytes, size.c(), 1);
    byte[] samples = new byte[rows.length];
    for (int row = 0; row < rows.length; row += count * bytes) {
      for (int part = 0; part < bytes; part++) {
        for (int i = 0; i < count; i++) {
          samples[row + i * bytes + bytes - 1 - part] = rows[row + part * count + i];
        }
      }
    }
    return samples;
  }

  /** Widens samples that are packed with their high bits first. Each row starts on a byte. */
  private static byte[] unpack(Page page, byte[] rows, Dims size) throws FormatException {
    SampleType type = page.format().type();
    int bits = page.format().bits();
    // Samples of whole bytes, such as 24 bits, follow the file's byte order all the same.
    boolean swapped = bits % Byte.SIZE == 0 && page.offsets().order() == ByteOrder.LITTLE_ENDIAN;
    int spare = page.format().sampleFormat() == PageFormat.SIGNED ? Long.SIZE - bits : 0;
    int count = size.x() * size.c();
    ByteBuffer samples =
        ByteBuffer.allocate(count * size.y() * type.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    long bit = 0;
    for (int y = 0; y < size.y(); y++, bit = (bit + 7) & ~7L) {
      for (int i = 0; i < count; i++, bit += bits) {
        long value = bitsAt(rows, bit, bits);
        value = swapped ? Long.reverseBytes(value) >>> (Long.SIZE - bits) : value;
        type.putBits(samples, y * count + i, (value << spare) >> spare);
      }
    }
    return samples.array();
  }

  private static long bitsAt(byte[] bytes, long first, int count) {
    long value = 0;
    for (int done = 0; done < count; ) {
      int left = Byte.SIZE - (int) ((first + done) & 7);
      int taken = Math.min(left, count - done);
      int part = (bytes[(int) ((first + done) >> 3)] >> (left - taken)) & ((1 << taken) - 1);
      value = (value << taken) | part;
      done += taken;
    }
    return value;
  }
}
