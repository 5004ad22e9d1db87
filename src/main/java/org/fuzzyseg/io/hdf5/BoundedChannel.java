package org.fuzzyseg.io.hdf5;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.FormatException;

/**
 * A file as jHDF sees it. It is open only during each read, so that an image needs no closing and a
 * cancelled thread cannot close it for the others.
 */
final class BoundedChannel implements SeekableByteChannel {
  /** What one read counts for at least, so that a loop of small ones ends soon. */
  private static final int SMALLEST_READ = 256;

  private final Path path;
  private final long size;
  private long position;

  /** Sound tables are read a few times at most. Damaged ones can lead in a circle. */
  private long allowance;

  BoundedChannel(Path path) throws IOException {
    this.path = path;
    size = Files.size(path);
    allowance = 16 * size + (1 << 20);
  }

  /** Lifts the bound, once all tables have been read. */
  synchronized void trust() {
    allowance = Long.MAX_VALUE;
  }

  @Override
  public synchronized int read(ByteBuffer target) throws IOException {
    allowance -= Math.max(SMALLEST_READ, target.remaining());
    if (allowance < 0) {
      throw FormatException.damaged("its tables lead in a circle");
    }
    int count = (int) Math.min(target.remaining(), size - position);
    if (count <= 0) {
      return target.hasRemaining() ? -1 : 0;
    }
    try (BinaryFile file = new BinaryFile(path)) {
      target.put(file.read(position, count));
    }
    position += count;
    return count;
  }

  @Override
  public synchronized long position() {
    return position;
  }

  @Override
  public synchronized SeekableByteChannel position(long offset) {
    position = offset;
    return this;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public int write(ByteBuffer source) {
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long length) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public void close() {}
}
