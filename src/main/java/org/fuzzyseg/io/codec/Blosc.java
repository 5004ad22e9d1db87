package org.fuzzyseg.io.codec;

import io.airlift.compress.lz4.Lz4Compressor;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.fuzzyseg.io.raster.Bytes;
import org.fuzzyseg.io.raster.FormatException;

/**
 * The chunk format of Blosc 1, which shuffles blocks of bytes and hands them to another codec. The
 * Java bindings of Blosc need a native library, which Fiji and a Spark cluster may not be able to
 * load.
 */
public final class Blosc {
  private static final int HEADER = 16;
  private static final int VERSION = 2;
  private static final int BYTE_SHUFFLE = 0x01;
  private static final int UNCOMPRESSED = 0x02;
  private static final int BIT_SHUFFLE = 0x04;
  private static final int UNSPLIT = 0x10;
  private static final int CODEC_SHIFT = 5;
  private static final int MOST_SPLITS = 16;
  private static final int SHORTEST_SPLIT = 128;
  private static final int BLOCK = 1 << 18;

  /** By their numbers in the header. */
  private static final List<Codec> CODECS =
      List.of(Codec.BLOSCLZ, Codec.LZ4, Codec.SNAPPY, Codec.ZLIB, Codec.ZSTD);

  private Blosc() {}

  /** Compresses samples of so many bytes with the byte shuffle and LZ4. */
  public static byte[] encode(byte[] plain, int sampleBytes) {
    Lz4Compressor lz4 = new Lz4Compressor();
    int blockLength = Math.min(BLOCK, plain.length);
    int blocks = (plain.length - 1) / blockLength + 1;
    ByteBuffer out =
        ByteBuffer.allocate(HEADER + 8 * blocks + plain.length).order(ByteOrder.LITTLE_ENDIAN);
    int flags = BYTE_SHUFFLE | UNSPLIT | (CODECS.indexOf(Codec.LZ4) << CODEC_SHIFT);
    out.put(new byte[] {VERSION, 1, (byte) flags, (byte) sampleBytes});
    out.putInt(plain.length).putInt(blockLength).position(HEADER + 4 * blocks);
    byte[] packed = new byte[lz4.maxCompressedLength(blockLength)];
    for (int i = 0; i < blocks; i++) {
      int start = i * blockLength;
      byte[] block = Arrays.copyOfRange(plain, start, Math.min(plain.length, start + blockLength));
      block = Bytes.planar(block, sampleBytes, 1);
      int length = lz4.compress(block, 0, block.length, packed, 0, packed.length);
      out.putInt(HEADER + 4 * i, out.position()).putInt(Math.min(length, block.length));
      out.put(length < block.length ? packed : block, 0, Math.min(length, block.length));
    }
    return Arrays.copyOf(out.putInt(12, out.position()).array(), out.position());
  }

  public static byte[] decode(byte[] packed, int length) throws FormatException {
    ByteBuffer in = Bytes.little(packed);
    if (packed.length < HEADER || in.getInt(12) > packed.length) {
      throw FormatException.truncated();
    }
    int flags = Byte.toUnsignedInt(packed[2]);
    int sampleBytes = Byte.toUnsignedInt(packed[3]);
    int blockLength = in.getInt(8);
    if (packed[0] != VERSION || flags >> CODEC_SHIFT >= CODECS.size()) {
      throw FormatException.unsupported("an unknown version or codec of Blosc");
    }
    if (in.getInt(4) != length || blockLength < 1 || sampleBytes < 1) {
      throw FormatException.damaged("its Blosc header does not fit the chunk");
    }
    if ((flags & UNCOMPRESSED) != 0) {
      return part(packed, HEADER, length);
    }
    byte[] plain = new byte[length];
    for (int i = 0; (long) i * blockLength < length; i++) {
      int size = Math.min(blockLength, length - i * blockLength);
      boolean split =
          (flags & UNSPLIT) == 0
              && size == blockLength
              && sampleBytes <= MOST_SPLITS
              && size / sampleBytes >= SHORTEST_SPLIT;
      byte[] block = block(packed, integer(packed, HEADER + 4 * i), size, split ? sampleBytes : 1);
      unshuffle(block, flags, sampleBytes, plain, i * blockLength);
    }
    return plain;
  }

  private static byte[] block(byte[] packed, int start, int size, int splits)
      throws FormatException {
    Codec codec = CODECS.get(Byte.toUnsignedInt(packed[2]) >> CODEC_SHIFT);
    byte[] block = new byte[size];
    int length = size / splits;
    int at = start;
    for (int i = 0; i < splits; i++) {
      byte[] stored = part(packed, at + Integer.BYTES, integer(packed, at));
      at += Integer.BYTES + stored.length;
      byte[] plain = stored.length == length ? stored : codec.decode(stored, length);
      System.arraycopy(plain, 0, block, i * length, length);
    }
    return block;
  }

  /** Bytes after the last whole sample, and blocks that cannot be shuffled, stay as they are. */
  private static void unshuffle(byte[] block, int flags, int sampleBytes, byte[] plain, int start) {
    int samples = block.length / sampleBytes;
    int done = samples * sampleBytes;
    if ((flags & BYTE_SHUFFLE) != 0 && sampleBytes > 1) {
      for (int part = 0; part < sampleBytes; part++) {
        for (int i = 0; i < samples; i++) {
          plain[start + i * sampleBytes + part] = block[part * samples + i];
        }
      }
    } else if ((flags & BIT_SHUFFLE) != 0 && samples % Byte.SIZE == 0) {
      for (int bit = 0; bit < sampleBytes * Byte.SIZE; bit++) {
        int row = bit * (samples / Byte.SIZE);
        for (int i = 0; i < samples; i++) {
          int value = (block[row + (i >> 3)] >> (i & 7)) & 1;
          plain[start + i * sampleBytes + (bit >> 3)] |= (byte) (value << (bit & 7));
        }
      }
    } else {
      done = 0;
    }
    System.arraycopy(block, done, plain, start + done, block.length - done);
  }

  private static int integer(byte[] packed, int at) throws FormatException {
    return Bytes.little(part(packed, at, Integer.BYTES)).getInt();
  }

  private static byte[] part(byte[] packed, int start, int length) throws FormatException {
    if (start < 0 || length < 0 || start > packed.length - length) {
      throw FormatException.damaged("a Blosc block lies outside its chunk");
    }
    return Arrays.copyOfRange(packed, start, start + length);
  }
}
