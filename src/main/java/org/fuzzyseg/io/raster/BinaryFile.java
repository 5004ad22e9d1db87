package org.fuzzyseg.io.raster;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** An open file whose reads are checked against its length before memory is taken for them. */
public final class BinaryFile implements Closeable {
  /** The JDK passes each read through native memory of the same size, and keeps that. */
  private static final int LONGEST_READ = 1 << 20;

  /** One of these two is null. */
  private final FileChannel channel;

  private final byte[] content;
  private final long length;

  public BinaryFile(Path path) throws IOException {
    length = Files.size(path);
    channel = FileChannel.open(path);
    content = null;
  }

  /** A file that has been unpacked into memory. */
  public BinaryFile(byte[] content) {
    length = content.length;
    channel = null;
    this.content = content;
  }

  public long length() {
    return length;
  }

  /** Throws unless the file holds this range. */
  public void require(long offset, long count) throws FormatException {
    if (offset < 0 || count < 0 || offset > length - count) {
      throw FormatException.truncated();
    }
  }

  public byte[] read(long offset, long count) throws IOException {
    require(offset, count);
    byte[] bytes = new byte[Limits.piece((double) count)];
    read(offset, bytes, 0, bytes.length);
    return bytes;
  }

  public ByteBuffer read(long offset, long count, ByteOrder order) throws IOException {
    return ByteBuffer.wrap(read(offset, count)).order(order);
  }

  public void read(long offset, byte[] target, int start, int count) throws IOException {
    require(offset, count);
    if (content != null) {
      System.arraycopy(content, (int) offset, target, start, count);
      return;
    }
    for (int done = 0; done < count; ) {
      ByteBuffer part = ByteBuffer.wrap(target, start + done, Math.min(LONGEST_READ, count - done));
      int got = channel.read(part, offset + done);
      if (got < 0) {
        throw FormatException.truncated();
      }
      done += got;
    }
  }

  /** The start of the file: so many bytes, or all if it is shorter. */
  public byte[] head(int count) throws IOException {
    return read(0, Math.min(count, length));
  }

  @Override
  public void close() throws IOException {
    if (channel != null) {
      channel.close();
    }
  }
}
