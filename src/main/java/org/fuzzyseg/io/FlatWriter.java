package org.fuzzyseg.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FlatLayout;
import org.fuzzyseg.io.raster.Region;

/** Fills an uncompressed file in place, region by region. */
final class FlatWriter implements RegionWriter {
  private static final int BUFFER = 1 << 18;

  private final Path name;
  private final ImageHeader header;
  private final FlatLayout layout;
  private final FileChannel file;

  private FlatWriter(Path name, ImageHeader header, FlatLayout layout, FileChannel file) {
    this.name = name;
    this.header = header;
    this.layout = layout;
    this.file = file;
  }

  /** Opens a file that messages call by another name, and keeps the pixels that it has. */
  static RegionWriter open(Path path, Path name, ImageHeader header, FlatLayout layout) {
    try {
      FileChannel file =
          FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        FlatWriter writer = new FlatWriter(name, header, layout, file);
        writer.writeFrame();
        return writer;
      } catch (IOException | RuntimeException e) {
        file.close();
        throw e;
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(name, e);
    }
  }

  @Override
  public void write(int layer, Place corner, Extent size, byte[] values) {
    Region box = header.block(layer, corner, size, values).box();
    int bytes = header.type().bytes();
    long stride = (long) header.extent().width() * bytes;
    int rowsAtOnce = size.width() == header.extent().width() ? size.height() : 1;
    int length = rowsAtOnce * size.width() * bytes;
    int from = 0;
    try {
      for (Dims plane : box.planes()) {
        for (int y = 0; y < size.height(); y += rowsAtOnce, from += length) {
          writeAt(layout.offset(plane) + y * stride, values, from, length);
        }
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(name, e);
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw FileErrors.cannotWrite(name, e);
    }
  }

  /** Writes everything but the pixels. */
  private void writeFrame() throws IOException {
    writeAt(0, layout.head(), 0, layout.head().length);
    OutputStream tail =
        new BufferedOutputStream(Channels.newOutputStream(file.position(layout.pixelsEnd())));
    layout.writeTail(tail);
    tail.flush();
    if (file.size() < layout.pixelsEnd()) {
      writeAt(layout.pixelsEnd() - 1, new byte[1], 0, 1);
    }
    file.truncate(file.position());
  }

  private void writeAt(long offset, byte[] bytes, int from, int length) throws IOException {
    for (int done = 0; done < length; ) {
      ByteBuffer part = ByteBuffer.wrap(bytes, from + done, Math.min(BUFFER, length - done));
      done += file.write(part, offset + done);
    }
  }
}
