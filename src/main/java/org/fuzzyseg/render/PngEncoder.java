package org.fuzzyseg.render;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Writes PNG files. ImageIO would load the window toolkit and try five filters on every row, which
 * together take longer than segmenting the image.
 */
final class PngEncoder {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final byte BIT_DEPTH = 8;
  private static final byte TRUE_COLOUR = 2;
  private static final byte INDEXED = 3;
  private static final byte NO_FILTER = 0;
  private static final byte SUBTRACT_LEFT = 1;

  private final DataOutputStream out;
  private final ByteBuffer compressed = ByteBuffer.allocate(1 << 16);

  private PngEncoder(OutputStream out) {
    this.out = new DataOutputStream(out);
  }

  static void write(Picture picture, OutputStream out) throws IOException {
    PngEncoder encoder = new PngEncoder(out);
    encoder.header(picture);
    encoder.pixels(picture);
    encoder.chunk("IEND", new byte[0], 0);
    out.flush();
  }

  private void header(Picture picture) throws IOException {
    out.writeLong(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(13).putInt(picture.width()).putInt(picture.height());
    header.put(BIT_DEPTH).put(picture.isIndexed() ? INDEXED : TRUE_COLOUR);
    chunk("IHDR", header.array(), header.capacity());
    if (picture.isIndexed()) {
      byte[] colours = Picture.ofRgb(picture.palette().length, 1, picture.palette()).pixels();
      chunk("PLTE", colours, colours.length);
    }
  }

  private void pixels(Picture picture) throws IOException {
    int stride = picture.pixels().length / picture.height();
    byte[] row = new byte[1 + stride];
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      for (int y = 0; y < picture.height(); y++) {
        row[0] = picture.isIndexed() ? NO_FILTER : SUBTRACT_LEFT;
        System.arraycopy(picture.pixels(), y * stride, row, 1, stride);
        for (int i = stride; i > 3 && !picture.isIndexed(); i--) {
          row[i] -= row[i - 3];
        }
        deflater.setInput(row);
        while (!deflater.needsInput()) {
          drain(deflater);
        }
      }
      deflater.finish();
      while (!deflater.finished()) {
        drain(deflater);
      }
    } finally {
      deflater.end();
    }
  }

  private void drain(Deflater deflater) throws IOException {
    deflater.deflate(compressed);
    if (!compressed.hasRemaining() || deflater.finished()) {
      chunk("IDAT", compressed.array(), compressed.position());
      compressed.clear();
    }
  }

  private void chunk(String type, byte[] data, int length) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 checksum = new CRC32();
    checksum.update(name);
    checksum.update(data, 0, length);
    out.writeInt(length);
    out.write(name);
    out.write(data, 0, length);
    out.writeInt((int) checksum.getValue());
  }
}
