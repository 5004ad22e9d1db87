package org.fuzzyseg.io.codec;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.fuzzyseg.io.raster.Bytes;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.io.raster.SampleType;

/**
 * JPEG-LS (ITU-T T.87), lossless and near-lossless: its segments, and the order of its samples. The
 * decoders for Java on Maven Central all need a native library.
 */
public final class JpegLs {
  private static final int FRAME = 0xF7;
  private static final int PRESETS = 0xF8;
  private static final int SCAN = 0xDA;
  private static final int RESTART_INTERVAL = 0xDD;
  private static final int COLOUR_TRANSFORM = 0xE8;
  private static final int BY_SAMPLE = 2;

  private final ByteBuffer in;
  private final Dims size;
  private final SampleType type;
  private final byte[] samples;

  /** MAXVAL, T1, T2, T3 and RESET; 0 stands for the default. */
  private final int[] presets = new int[5];

  private int precision;

  private JpegLs(byte[] stream, Dims size, SampleType type) {
    in = ByteBuffer.wrap(stream);
    this.size = size;
    this.type = type;
    samples = new byte[Region.of(size).count() * type.bytes()];
  }

  /** The planar, little-endian samples of an image of this size and type. */
  public static byte[] decode(byte[] stream, Dims size, SampleType type) throws FormatException {
    try {
      return new JpegLs(stream, size, type).decode();
    } catch (RuntimeException e) {
      throw FormatException.undecodable("JPEG-LS", e);
    }
  }

  private byte[] decode() throws FormatException {
    in.getChar();
    for (int done = 0; done < size.c(); ) {
      int marker = marker();
      ByteBuffer body = in.slice(in.position() + 2, in.getChar() - 2);
      in.position(in.position() + body.limit());
      switch (marker) {
        case FRAME -> {
          precision = body.get();
          if (body.getChar() != size.y() || body.getChar() != size.x() || body.get() != size.c()) {
            throw FormatException.damaged("its JPEG-LS data are of another size than the image");
          }
        }
        case PRESETS -> {
          require(body.get() == 1, "mapping tables");
          Arrays.setAll(presets, i -> body.getChar());
        }
        case RESTART_INTERVAL -> require(body.getChar(body.limit() - 2) == 0, "restart markers");
        case COLOUR_TRANSFORM ->
            require(body.limit() != 5 || body.get(4) == 0, "a colour transform");
        case SCAN -> done += scan(body, done);
        default -> {}
      }
    }
    return samples;
  }

  /** Within coded data, a byte of 0xFF is followed by one below 0x80. */
  private int marker() {
    int previous = 0;
    int next = in.get() & 0xFF;
    while (previous != 0xFF || next < 0x80 || next == 0xFF) {
      previous = next;
      next = in.get() & 0xFF;
    }
    return next;
  }

  /** Decodes the channels of one scan, and returns their number. */
  private int scan(ByteBuffer header, int firstChannel) throws FormatException {
    int channels = header.get();
    header.position(1 + 2 * channels);
    int near = header.get() & 0xFF;
    boolean together = header.get() == BY_SAMPLE;
    int shift = header.get() & 0xF;
    if (precision < 2
        || precision > Short.SIZE
        || channels < 1
        || firstChannel + channels > size.c()) {
      throw FormatException.damaged("its JPEG-LS header is incomplete");
    }
    JpegLsCoder coder = new JpegLsCoder(in, precision, near, presets);
    ByteBuffer out = Bytes.little(samples);
    int width = size.x();
    int[][] above = new int[channels][width + 2];
    int[][] rows = new int[channels][width + 2];
    int[] runIndices = new int[channels];
    int group = together ? channels : 1;
    for (int y = 0; y < size.y(); y++) {
      for (int c = 0; c < channels; c += group) {
        runIndices[c] =
            coder.row(
                Arrays.copyOfRange(above, c, c + group),
                Arrays.copyOfRange(rows, c, c + group),
                runIndices[c]);
      }
      for (int c = 0; c < channels; c++) {
        int start = ((firstChannel + c) * size.y() + y) * width;
        for (int x = 0; x < width; x++) {
          type.putBits(out, start + x, (long) rows[c][x + 1] << shift);
        }
      }
      int[][] spare = above;
      above = rows;
      rows = spare;
    }
    return channels;
  }

  private static void require(boolean absent, String feature) throws FormatException {
    if (!absent) {
      throw FormatException.unsupported("JPEG-LS with " + feature);
    }
  }
}
