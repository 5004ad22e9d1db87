package org.fuzzyseg.io.zarr;

import java.util.Arrays;
import java.util.stream.Stream;
import org.fuzzyseg.io.codec.Blosc;
import org.fuzzyseg.io.codec.Codec;
import org.fuzzyseg.io.raster.FormatException;

/** The compressors of Zarr chunks, named as in numcodecs and in Zarr 3. */
enum ChunkCodec {
  NONE,
  BLOSC,
  ZLIB,
  GZIP,
  ZSTD,
  LZ4;

  /** The codec of a name, which is empty for none. */
  static ChunkCodec named(String name) throws FormatException {
    String id = name.isEmpty() ? "none" : name.replace("numcodecs.", "");
    return Stream.of(values())
        .filter(codec -> codec.name().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                FormatException.unsupported(
                    "the Zarr codec '" + name + "'", "save it with Zstandard or Blosc"));
  }

  byte[] decode(byte[] packed, int length) throws FormatException {
    return switch (this) {
      case BLOSC -> Blosc.decode(packed, length);
      case ZLIB -> Codec.ZLIB.decode(packed, length);
      case GZIP -> Codec.GZIP.decode(packed, length);
      case ZSTD -> Codec.ZSTD.decode(packed, length);
      // numcodecs puts the decoded length first.
      case LZ4 ->
          Codec.LZ4.decode(
              Arrays.copyOfRange(packed, Math.min(4, packed.length), packed.length), length);
      case NONE -> {
        if (packed.length != length) {
          throw FormatException.damaged("it has " + packed.length + " bytes and not " + length);
        }
        yield packed;
      }
    };
  }
}
