package org.fuzzyseg.io.raster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.DoubleUnaryOperator;

/**
 * The pixels of a file, cut into a grid of chunks that are read on demand. Holds no pixels, and may
 * be read by several threads at once.
 */
public final class Raster {
  /** The bytes in a chunk where the format leaves us the choice. */
  private static final int BAND_BYTES = 1 << 20;

  /** Reads one cell of the grid. */
  @FunctionalInterface
  public interface Source {
    /** Gets a cell cut to the image, and returns a block that covers at least that. */
    Block read(Region cell) throws IOException;

    /** Closes what a library keeps open. A later read opens it again. */
    default void release() throws IOException {}
  }

  private final Dims shape;
  private final Dims chunk;
  private final SampleType type;
  private final Source source;

  public Raster(Dims shape, Dims chunk, SampleType type, Source source) throws FormatException {
    this.shape = Limits.image(shape);
    this.chunk = Dims.of(axis -> Math.min(chunk.get(axis), shape.get(axis)));
    this.type = type;
    this.source = source;
    Limits.piece(this.chunk.volume() * type.bytes());
  }

  /** How many rows of so many bytes make a chunk of a handy size. */
  public static int bandRows(long rowBytes) {
    return (int) Math.max(1, BAND_BYTES / Math.max(1, rowBytes));
  }

  public Dims shape() {
    return shape;
  }

  public Dims chunk() {
    return chunk;
  }

  public SampleType type() {
    return type;
  }

  /** The samples of any box inside the image, as new little-endian bytes. */
  public byte[] read(Region box) throws IOException {
    Block whole = null;
    for (Region cell : box.cells(chunk)) {
      Block part = source.read(cell.within(Region.of(shape)));
      if (part.box().equals(box)) {
        return part.samples();
      }
      if (whole == null) {
        whole = new Block(box, new byte[Limits.piece(box.size().volume() * type.bytes())]);
      }
      part.copyTo(whole, type.bytes());
    }
    return whole.samples();
  }

  /** Closes any file that is kept open for reading. */
  public void release() throws IOException {
    source.release();
  }

  /** Reads a cell of a stack from this raster, which is one plane of it. */
  public Block readAsPlane(Region cell) throws IOException {
    Dims corner = new Dims(cell.min().x(), cell.min().y(), cell.min().c() % shape.c(), 0, 0);
    return new Block(cell, read(new Region(corner, cell.size())));
  }

  /** The same pixels with only the first so many channels. */
  public Raster firstChannels(int count) throws FormatException {
    return new Raster(shape.withChannels(count), chunk, type, cell -> new Block(cell, read(cell)));
  }

  /** The same pixels with their channels in reverse order. */
  public Raster reversedChannels() throws FormatException {
    Source mirror =
        cell -> {
          Dims at = cell.min();
          Dims other = at.withChannels(shape.c() - 1 - at.c());
          return new Block(cell, read(new Region(other, cell.size())));
        };
    return new Raster(shape, chunk.withChannels(1), type, mirror);
  }

  /** The result of a function of each value, as floats. */
  public Raster mapped(DoubleUnaryOperator function) throws FormatException {
    Source floats =
        cell -> {
          ByteBuffer stored = Bytes.little(read(cell));
          int count = cell.count();
          ByteBuffer values =
              ByteBuffer.allocate(count * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
          for (int i = 0; i < count; i++) {
            values.putFloat((float) function.applyAsDouble(type.get(stored, i)));
          }
          return new Block(cell, values.array());
        };
    return new Raster(shape, chunk, SampleType.FLOAT32, floats);
  }
}
