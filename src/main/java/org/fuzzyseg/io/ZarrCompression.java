package org.fuzzyseg.io;

import io.airlift.compress.zstd.ZstdCompressor;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.fuzzyseg.io.codec.Blosc;

/** How the chunks of a Zarr output are compressed. */
public enum ZarrCompression {
  RAW("", ""),
  GZIP("gzip", "\"level\": 1"),
  BLOSC("blosc", "\"cname\": \"lz4\", \"clevel\": 5, \"shuffle\": 1, \"blocksize\": 0"),
  ZSTD("zstd", "\"level\": 3");

  private final String id;
  private final String settings;

  ZarrCompression(String id, String settings) {
    this.id = id;
    this.settings = settings;
  }

  /** The name in Python's numcodecs. */
  String id() {
    return id;
  }

  String json() {
    return this == RAW ? "null" : "{\"id\": \"" + id + "\", " + settings + "}";
  }

  void write(byte[] samples, int sampleBytes, OutputStream out) throws IOException {
    switch (this) {
      case RAW -> out.write(samples);
      case BLOSC -> out.write(Blosc.encode(samples, sampleBytes));
      case GZIP -> {
        try (OutputStream gzip = new FastGzip(out)) {
          gzip.write(samples);
        }
      }
      case ZSTD -> {
        ZstdCompressor zstd = new ZstdCompressor();
        byte[] packed = new byte[zstd.maxCompressedLength(samples.length)];
        out.write(packed, 0, zstd.compress(samples, 0, samples.length, packed, 0, packed.length));
      }
    }
  }

  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
