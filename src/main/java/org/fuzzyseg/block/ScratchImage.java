package org.fuzzyseg.block;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;
import net.imglib2.img.cell.Cell;
import net.imglib2.img.cell.CellGrid;
import net.imglib2.img.cell.LazyCellImg;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.RealType;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.run.FuzzySegException;

/**
 * An image in a temporary file, kept in small tiles so that planes and blocks are both quick to
 * reach. It is written first and read afterwards, from any threads. The file goes when the image is
 * closed or no longer used.
 */
public final class ScratchImage<T extends NativeType<T> & RealType<T>, A> implements AutoCloseable {
  private static final int TILE = 64;
  private static final int CACHED_TILES = 256;

  private final ScratchType<T, A> type;
  private final Extent extent;
  private final Path folder;
  private final CellGrid grid;

  /** Not a channel, which an interrupt of any reading thread would close for good. */
  private final RandomAccessFile file;

  private final Cleaner.Cleanable cleanup;
  private final Map<Long, Cell<ArrayDataAccess<?>>> recent = new LinkedHashMap<>(16, 0.75f, true);

  /** Holds the cleaner's thread back until a scratch file is needed. */
  private static final class Cleaning {
    static final Cleaner CLEANER = Cleaner.create();
  }

  /** Throws if the folder's disk has no room for it. */
  public ScratchImage(ScratchType<T, A> type, Extent extent, int layers, Path folder) {
    this.type = type;
    this.extent = extent;
    this.folder = folder;
    grid =
        new CellGrid(
            new long[] {extent.width(), extent.height(), extent.depth(), extent.frames(), layers},
            new int[] {TILE, TILE, 1, 1, 1});
    Heap.requireDisk(
        folder,
        (double) extent.pixels() * layers * type.bytes(),
        "Free some space, or use another disk.");
    try {
      Files.createDirectories(folder);
      File name = Files.createTempFile(folder, ".fuzzyseg", ".scratch").toFile();
      RandomAccessFile opened = new RandomAccessFile(name, "rw");
      // Except on Windows an open file can lose its name, and then not even a kill leaves it
      // behind.
      boolean gone = name.delete();
      file = opened;
      cleanup = Cleaning.CLEANER.register(this, () -> discard(opened, gone ? null : name));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Writes all {@link Layers} of a block, with its corner at a place in this image. */
  public void write(RandomAccessibleInterval<T> block, Place corner) {
    Extent size = Boxes.size(block);
    for (int layer = 0; layer < block.dimension(4); layer++) {
      for (int plane = 0; plane < size.planes(); plane++) {
        int z = plane % size.depth();
        int t = plane / size.depth();
        Place at = new Place(corner.x(), corner.y(), corner.slice() + z, corner.frame() + t);
        write(
            layer,
            at,
            size.width(),
            size.height(),
            Layers.copy(block, layer, Layers.plane(block, z, t), type.arrays()));
      }
    }
  }

  /** Writes a rectangle of one plane, given row by row. */
  public void write(int layer, Place corner, int width, int height, A values) {
    ByteBuffer all = buffer(new byte[width * height * type.bytes()]);
    type.put().accept(all, values);
    byte[] tile = new byte[TILE * TILE * type.bytes()];
    for (int y = 0; y < height; y += TILE - (corner.y() + y) % TILE) {
      int rows = Math.min(height - y, TILE - (corner.y() + y) % TILE);
      for (int x = 0; x < width; x += TILE - (corner.x() + x) % TILE) {
        int columns = Math.min(width - x, TILE - (corner.x() + x) % TILE);
        int length = columns * type.bytes();
        for (int row = 0; row < rows; row++) {
          all.get(((y + row) * width + x) * type.bytes(), tile, row * length, length);
        }
        store(
            layer,
            new Place(corner.x() + x, corner.y() + y, corner.slice(), corner.frame()),
            columns,
            rows,
            tile);
      }
    }
  }

  /** The pixels, with the axes X, Y, Z, T and layer. */
  public RandomAccessibleInterval<T> pixels() {
    return new LazyCellImg<T, ArrayDataAccess<?>>(grid, type.pixel().get(), this::tile);
  }

  @Override
  public void close() {
    cleanup.clean();
  }

  private synchronized void store(int layer, Place corner, int columns, int rows, byte[] bytes) {
    int runs = columns == tileWidth(corner.x()) ? 1 : rows;
    int length = columns * rows / runs * type.bytes();
    try {
      for (int run = 0; run < runs; run++) {
        file.seek(
            offset(
                corner.x(), corner.y() + run, extent.plane(corner.slice(), corner.frame()), layer));
        file.write(bytes, run * length, length);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private synchronized Cell<ArrayDataAccess<?>> tile(long index) {
    Cell<ArrayDataAccess<?>> tile = recent.computeIfAbsent(index, this::load);
    if (recent.size() > CACHED_TILES) {
      recent.remove(recent.keySet().iterator().next());
    }
    return tile;
  }

  private Cell<ArrayDataAccess<?>> load(long index) {
    long[] corner = new long[grid.numDimensions()];
    int[] size = new int[corner.length];
    grid.getCellDimensions(index, corner, size);
    byte[] bytes = new byte[size[0] * size[1] * type.bytes()];
    try {
      file.seek(
          offset(
              (int) corner[0],
              (int) corner[1],
              extent.plane((int) corner[2], (int) corner[3]),
              (int) corner[4]));
      file.readFully(bytes);
    } catch (IOException e) {
      throw failure(e);
    }
    A values = type.arrays().apply(size[0] * size[1]);
    type.get().accept(buffer(bytes), values);
    return new Cell<>(size, corner, type.access().apply(values));
  }

  /** A plane is a run of upright strips, each a tile wide and stored row by row. */
  private long offset(int x, int y, int plane, int layer) {
    long planes = (long) layer * extent.planes() + plane;
    long strips = (planes * extent.width() + x - x % TILE) * extent.height();
    return (strips + (long) y * tileWidth(x) + x % TILE) * type.bytes();
  }

  private int tileWidth(int x) {
    return Math.min(TILE, extent.width() - (x - x % TILE));
  }

  private static ByteBuffer buffer(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }

  private FuzzySegException failure(IOException cause) {
    return new FuzzySegException(
        "A scratch file in "
            + folder
            + " failed: "
            + cause.getMessage()
            + ". Check the folder's permissions and free space.",
        cause);
  }

  private static void discard(RandomAccessFile file, File name) {
    try {
      file.close();
      if (name != null) {
        Files.delete(name.toPath());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
