package org.fuzzyseg.io.raster;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongFunction;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;
import net.imglib2.img.basictypeaccess.array.ByteArray;
import net.imglib2.img.basictypeaccess.array.DoubleArray;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.basictypeaccess.array.IntArray;
import net.imglib2.img.basictypeaccess.array.LongArray;
import net.imglib2.img.basictypeaccess.array.ShortArray;
import net.imglib2.img.cell.Cell;
import net.imglib2.img.cell.CellGrid;
import net.imglib2.img.cell.LazyCellImg;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.ByteType;
import net.imglib2.type.numeric.integer.IntType;
import net.imglib2.type.numeric.integer.LongType;
import net.imglib2.type.numeric.integer.ShortType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedIntType;
import net.imglib2.type.numeric.integer.UnsignedLongType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.DoubleType;
import net.imglib2.type.numeric.real.FloatType;
import org.fuzzyseg.block.ResidentCells;

/**
 * Shows a raster to ImgLib2. A chunk is read when it is first touched, by the thread that touches
 * it. The chunks used last are kept, up to an eighth of the heap, and given up if memory runs out.
 */
public final class LazyPixels {
  private static final int SHARE_OF_HEAP = 8;
  private static final int FEWEST_CHUNKS = 4;

  /** What the cache itself spends on a chunk. */
  private static final int BYTES_PER_ENTRY = 512;

  private final Raster raster;
  private final Function<Region, byte[]> reader;

  private LazyPixels(Raster raster, Function<Region, byte[]> reader) {
    this.raster = raster;
    this.reader = reader;
  }

  /**
   * An image with the axes XYCZT.
   *
   * @param reader reads a box of the raster, and words a failure for the user
   */
  public static RandomAccessibleInterval<? extends RealType<?>> of(
      Raster raster, Function<Region, byte[]> reader) {
    LazyPixels pixels = new LazyPixels(raster, reader);
    return switch (raster.type()) {
      case UINT8 -> pixels.image(new UnsignedByteType(), ByteArray::new);
      case INT8 -> pixels.image(new ByteType(), ByteArray::new);
      case UINT16 -> pixels.image(new UnsignedShortType(), LazyPixels::shorts);
      case INT16 -> pixels.image(new ShortType(), LazyPixels::shorts);
      case UINT32 -> pixels.image(new UnsignedIntType(), LazyPixels::ints);
      case INT32 -> pixels.image(new IntType(), LazyPixels::ints);
      case UINT64 -> pixels.image(new UnsignedLongType(), LazyPixels::longs);
      case INT64 -> pixels.image(new LongType(), LazyPixels::longs);
      case FLOAT32 -> pixels.image(new FloatType(), LazyPixels::floats);
      case FLOAT64 -> pixels.image(new DoubleType(), LazyPixels::doubles);
    };
  }

  private <T extends NativeType<T>, A extends ArrayDataAccess<A>> RandomAccessibleInterval<T> image(
      T type, Function<byte[], A> access) {
    Dims chunk = raster.chunk();
    CellGrid grid = new CellGrid(widened(raster.shape()), chunk.toArray());
    Region cells = Region.of(Dims.of(axis -> (int) grid.gridDimension(axis)));
    LongFunction<Cell<A>> load =
        index -> {
          Dims place = cells.position(index);
          Dims corner = Dims.of(axis -> place.get(axis) * chunk.get(axis));
          Region box = new Region(corner, chunk).within(Region.of(raster.shape()));
          return new Cell<>(box.size().toArray(), widened(corner), access.apply(reader.apply(box)));
        };
    double chunkBytes = chunk.volume() * raster.type().bytes() + BYTES_PER_ENTRY;
    double room = (double) Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP / chunkBytes;
    Recent<Cell<A>> recent = new Recent<>(load, Math.max(FEWEST_CHUNKS, room));
    return cells.size().volume() <= room
        ? new ResidentCells<>(grid, type, recent)
        : new LazyCellImg<>(grid, type, recent);
  }

  private static long[] widened(Dims dims) {
    return new long[] {dims.x(), dims.y(), dims.c(), dims.z(), dims.t()};
  }

  private static ShortArray shorts(byte[] bytes) {
    short[] values = new short[bytes.length / Short.BYTES];
    Bytes.little(bytes).asShortBuffer().get(values);
    return new ShortArray(values);
  }

  private static IntArray ints(byte[] bytes) {
    int[] values = new int[bytes.length / Integer.BYTES];
    Bytes.little(bytes).asIntBuffer().get(values);
    return new IntArray(values);
  }

  private static LongArray longs(byte[] bytes) {
    long[] values = new long[bytes.length / Long.BYTES];
    Bytes.little(bytes).asLongBuffer().get(values);
    return new LongArray(values);
  }

  private static FloatArray floats(byte[] bytes) {
    float[] values = new float[bytes.length / Float.BYTES];
    Bytes.little(bytes).asFloatBuffer().get(values);
    return new FloatArray(values);
  }

  private static DoubleArray doubles(byte[] bytes) {
    double[] values = new double[bytes.length / Double.BYTES];
    Bytes.little(bytes).asDoubleBuffer().get(values);
    return new DoubleArray(values);
  }

  /** Threads load different cells side by side, and wait for each other on the same cell. */
  private static final class Recent<C> implements LazyCellImg.Get<C> {
    private final Map<Long, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);
    private final LongFunction<C> load;
    private final double capacity;

    Recent(LongFunction<C> load, double capacity) {
      this.load = load;
      this.capacity = capacity;
    }

    @Override
    public C get(long index) {
      return slot(index).cell(index);
    }

    private synchronized Slot slot(long index) {
      Slot slot = slots.computeIfAbsent(index, absent -> new Slot());
      if (slots.size() > capacity) {
        slots.remove(slots.keySet().iterator().next());
      }
      return slot;
    }

    private final class Slot {
      private SoftReference<C> kept = new SoftReference<>(null);

      synchronized C cell(long index) {
        C cell = kept.get();
        if (cell == null) {
          cell = load.apply(index);
          kept = new SoftReference<>(cell);
        }
        return cell;
      }
    }
  }
}
