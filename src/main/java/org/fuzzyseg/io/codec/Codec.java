package org.fuzzyseg.io.codec;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import org.fuzzyseg.io.raster.FormatException;

/** Decompresses bytes whose decoded length is known. */
public enum Codec {
  ZLIB("deflate"),
  GZIP("gzip"),
  ZSTD("Zstandard"),
  LZ4("LZ4"),
  SNAPPY("Snappy"),
  BLOSCLZ("BloscLZ"),
  LZW("LZW"),
  PACKBITS("PackBits");

  private final String title;

  Codec(String title) {
    this.title = title;
  }

  /** The first so many decoded bytes. Fewer than that is an error. */
  public byte[] decode(byte[] packed, int length) throws FormatException {
    byte[] plain = new byte[length];
    int decoded;
    try {
      decoded =
          switch (this) {
            case ZLIB -> inflate(packed, plain);
            case GZIP -> drain(new GZIPInputStream(new ByteArrayInputStream(packed), 8192), plain);
            case ZSTD -> Airlift.zstd(packed, plain);
            case LZ4 -> Airlift.lz4(packed, plain);
            case SNAPPY -> Airlift.snappy(packed, plain);
            case BLOSCLZ -> BloscLz.decode(packed, plain);
            case LZW -> Lzw.decode(packed, plain);
            case PACKBITS -> unpackBits(packed, plain);
          };
    } catch (IOException | DataFormatException | RuntimeException e) {
      throw FormatException.undecodable(title, e);
    }
    if (decoded < length) {
      throw FormatException.damaged("its " + title + " data end early");
    }
    return plain;
  }

  private static int inflate(byte[] packed, byte[] plain) throws DataFormatException {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(packed);
      int decoded = inflater.inflate(plain);
      // Some writers pad the last strip. The checksum follows the padding.
      byte[] surplus = new byte[4096];
      while (!inflater.finished()) {
        if (inflater.inflate(surplus) == 0 && !inflater.finished()) {
          throw new DataFormatException("the checksum is missing");
        }
      }
      return decoded;
    } finally {
      inflater.end();
    }
  }

  private static int drain(InputStream decoder, byte[] plain) throws IOException {
    try (decoder) {
      int decoded = decoder.readNBytes(plain, 0, plain.length);
      decoder.transferTo(OutputStream.nullOutputStream()); // reaches the checksum
      return decoded;
    }
  }

  private static int unpackBits(byte[] packed, byte[] plain) {
    int from = 0;
    int to = 0;
    while (from < packed.length - 1 && to < plain.length) {
      int header = packed[from++];
      int count = Math.min(Math.abs(header) + 1, plain.length - to);
      if (header >= 0) {
        count = Math.min(count, packed.length - from);
        System.arraycopy(packed, from, plain, to, count);
        from += count;
        to += count;
      } else if (header != Byte.MIN_VALUE) {
        Arrays.fill(plain, to, to + count, packed[from++]);
        to += count;
      }
    }
    return to;
  }

  /** Apart, so that the library is loaded only for files that need it. */
  private static final class Airlift {
    private static final int WIDEST_WINDOW = 1 << 23;
    private static final byte WIDEST_WINDOW_CODE = (23 - 10) << 3;
    private static final int SINGLE_SEGMENT = 0x20;

    /**
     * The library refuses frames that declare a window of over 8 MB, as the high levels do. A
     * window only says how much output to keep, and all is kept here, so the claim is lowered.
     */
    static int zstd(byte[] packed, byte[] plain) throws IOException {
      byte[] frame = packed;
      if (packed.length > 5
          && (packed[4] & SINGLE_SEGMENT) == 0
          && Byte.toUnsignedInt(packed[5]) > WIDEST_WINDOW_CODE) {
        frame = packed.clone();
        frame[5] = WIDEST_WINDOW_CODE;
      }
      return plain.length > WIDEST_WINDOW
          ? decode(new ZstdDecompressor(), frame, plain)
          : drain(new ZstdInputStream(new ByteArrayInputStream(frame)), plain);
    }

    static int lz4(byte[] packed, byte[] plain) {
      return decode(new Lz4Decompressor(), packed, plain);
    }

    static int snappy(byte[] packed, byte[] plain) {
      return decode(new SnappyDecompressor(), packed, plain);
    }

    private static int decode(Decompressor codec, byte[] packed, byte[] plain) {
      return codec.decompress(packed, 0, packed.length, plain, 0, plain.length);
    }
  }
}
