package org.fuzzyseg.block;

import java.nio.ByteBuffer;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;
import net.imglib2.img.basictypeaccess.array.ByteArray;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.basictypeaccess.array.ShortArray;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;

/**
 * How pixels of one type are kept in a scratch file.
 *
 * @param <T> the pixel type
 * @param <A> the primitive array that holds such pixels
 */
public record ScratchType<T extends NativeType<T> & RealType<T>, A>(
    Supplier<T> pixel,
    int bytes,
    IntFunction<A> arrays,
    Function<A, ArrayDataAccess<?>> access,
    BiConsumer<ByteBuffer, A> put,
    BiConsumer<ByteBuffer, A> get) {

  public static final ScratchType<UnsignedByteType, byte[]> BYTES =
      new ScratchType<>(
          UnsignedByteType::new, 1, byte[]::new, ByteArray::new, ByteBuffer::put, ByteBuffer::get);
  static final ScratchType<UnsignedShortType, short[]> SHORTS =
      new ScratchType<>(
          UnsignedShortType::new,
          Short.BYTES,
          short[]::new,
          ShortArray::new,
          (buffer, values) -> buffer.asShortBuffer().put(values),
          (buffer, values) -> buffer.asShortBuffer().get(values));
  public static final ScratchType<FloatType, float[]> FLOATS =
      new ScratchType<>(
          FloatType::new,
          Float.BYTES,
          float[]::new,
          FloatArray::new,
          (buffer, values) -> buffer.asFloatBuffer().put(values),
          (buffer, values) -> buffer.asFloatBuffer().get(values));
}
