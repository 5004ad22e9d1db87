package org.fuzzyseg.spatial;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.blocks.PrimitiveBlocks;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.ShortType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;

/** Copies rows of an image of any real type into floats. One per thread. */
public final class PixelReader {
  private final RandomAccessibleInterval<? extends RealType<?>> pixels;
  private final Extent extent;
  private final int[] axes;
  private final Copier slow = this::copyEach;
  private final Copier copier;
  private short[] shorts = {};
  private byte[] bytes = {};

  @FunctionalInterface
  private interface Copier {
    void copy(long[] corner, int[] size, float[] target);
  }

  public PixelReader(SourceImage image) {
    pixels = image.pixels();
    extent = image.extent();
    axes =
        IntStream.range(0, pixels.numDimensions())
            .filter(axis -> axis == 0 || pixels.dimension(axis) > 1)
            .toArray();
    copier = blockCopier();
  }

  /** Reads a span of one channel into the start of the target. */
  public void read(int channel, Span span, float[] target) {
    long[] corner = {
      0,
      span.start() / extent.width(),
      channel,
      span.plane() % extent.depth(),
      span.plane() / extent.depth()
    };
    copier.copy(
        corner, new int[] {extent.width(), span.length() / extent.width(), 1, 1, 1}, target);
  }

  /** Whether the image is copied in blocks, and not pixel by pixel. */
  boolean copiesBlocks() {
    return copier != slow;
  }

  /** The common types are copied in blocks, which is several times faster than pixel by pixel. */
  private Copier blockCopier() {
    RealType<?> type = pixels.getType();
    if (type.getClass() == FloatType.class) {
      return this.<FloatType>blocks()
          .<Copier>map(
              blocks -> (corner, size, target) -> blocks.copy(kept(corner), target, kept(size)))
          .orElse(slow);
    }
    if (type.getClass() == UnsignedShortType.class) {
      return this.<UnsignedShortType>blocks().map(blocks -> shorts(blocks, 0xFFFF)).orElse(slow);
    }
    if (type.getClass() == ShortType.class) {
      return this.<ShortType>blocks().map(blocks -> shorts(blocks, ~0)).orElse(slow);
    }
    if (type.getClass() == UnsignedByteType.class) {
      return this.<UnsignedByteType>blocks().map(this::bytes).orElse(slow);
    }
    return slow;
  }

  @SuppressWarnings("unchecked") // the caller has checked the pixel type
  private <T extends NativeType<T>> Optional<PrimitiveBlocks<T>> blocks() {
    try {
      return Optional.of(
          PrimitiveBlocks.of(
              (RandomAccessibleInterval<T>) withoutFlatAxes(pixels),
              PrimitiveBlocks.OnFallback.FAIL));
    } catch (IllegalArgumentException notBackedByArrays) {
      return Optional.empty();
    }
  }

  /** The mask keeps the sign that widening spreads, or clears it. */
  private Copier shorts(PrimitiveBlocks<?> blocks, int mask) {
    return (corner, size, target) -> {
      int length = size[0] * size[1];
      shorts = shorts.length < length ? new short[length] : shorts;
      short[] raw = shorts;
      blocks.copy(kept(corner), raw, kept(size));
      for (int i = 0; i < length; i++) {
        target[i] = raw[i] & mask;
      }
    };
  }

  private Copier bytes(PrimitiveBlocks<UnsignedByteType> blocks) {
    return (corner, size, target) -> {
      int length = size[0] * size[1];
      bytes = bytes.length < length ? new byte[length] : bytes;
      byte[] raw = bytes;
      blocks.copy(kept(corner), raw, kept(size));
      for (int i = 0; i < length; i++) {
        target[i] = Byte.toUnsignedInt(raw[i]);
      }
    };
  }

  /** ImgLib2 copies no blocks from a view with added axes, as most images have here. */
  private static <T> RandomAccessibleInterval<T> withoutFlatAxes(
      RandomAccessibleInterval<T> image) {
    RandomAccessibleInterval<T> view = image;
    for (int axis = image.numDimensions() - 1; axis > 0; axis--) {
      view = view.dimension(axis) == 1 ? Views.hyperSlice(view, axis, 0) : view;
    }
    return view;
  }

  private long[] kept(long[] position) {
    long[] kept = new long[axes.length];
    Arrays.setAll(kept, i -> position[axes[i]]);
    return kept;
  }

  private int[] kept(int[] size) {
    int[] kept = new int[axes.length];
    Arrays.setAll(kept, i -> size[axes[i]]);
    return kept;
  }

  private void copyEach(long[] corner, int[] size, float[] target) {
    RandomAccess<? extends RealType<?>> access = pixels.randomAccess(pixels);
    access.setPosition(corner);
    for (int y = 0; y < size[1]; y++) {
      access.setPosition(0, 0);
      access.setPosition(corner[1] + y, 1);
      target[y * size[0]] = access.get().getRealFloat();
      // A step past the row's end would make a lazy image fetch its cell again.
      for (int x = 1; x < size[0]; x++) {
        access.fwd(0);
        target[y * size[0] + x] = access.get().getRealFloat();
      }
    }
  }
}
