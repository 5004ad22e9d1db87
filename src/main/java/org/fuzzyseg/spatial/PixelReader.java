package org.fuzzyseg.spatial;

import java.util.Optional;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.blocks.PrimitiveBlocks;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;

/** Copies rows of an image of any real type into floats. One per thread. */
public final class PixelReader {
  private final RandomAccessibleInterval<? extends RealType<?>> pixels;
  private final Extent extent;
  private final Copier copier;

  @FunctionalInterface
  private interface Copier {
    void copy(long[] corner, int[] size, float[] target);
  }

  public PixelReader(SourceImage image) {
    pixels = image.pixels();
    extent = image.extent();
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

  /** The common types are copied in blocks, which is several times faster than pixel by pixel. */
  private Copier blockCopier() {
    RealType<?> type = pixels.getType();
    if (type.getClass() == FloatType.class) {
      return this.<FloatType>blocks()
          .<Copier>map(blocks -> (corner, size, target) -> blocks.copy(corner, target, size))
          .orElse(this::copyEach);
    }
    if (type.getClass() == UnsignedShortType.class) {
      return this.<UnsignedShortType>blocks().map(PixelReader::shorts).orElse(this::copyEach);
    }
    if (type.getClass() == UnsignedByteType.class) {
      return this.<UnsignedByteType>blocks().map(PixelReader::bytes).orElse(this::copyEach);
    }
    return this::copyEach;
  }

  @SuppressWarnings("unchecked") // the caller has checked the pixel type
  private <T extends NativeType<T>> Optional<PrimitiveBlocks<T>> blocks() {
    try {
      return Optional.of(
          PrimitiveBlocks.of(
              (RandomAccessibleInterval<T>) pixels, PrimitiveBlocks.OnFallback.FAIL));
    } catch (IllegalArgumentException notBackedByArrays) {
      return Optional.empty();
    }
  }

  private static Copier shorts(PrimitiveBlocks<UnsignedShortType> blocks) {
    return (corner, size, target) -> {
      short[] raw = new short[size[0] * size[1]];
      blocks.copy(corner, raw, size);
      for (int i = 0; i < raw.length; i++) {
        target[i] = Short.toUnsignedInt(raw[i]);
      }
    };
  }

  private static Copier bytes(PrimitiveBlocks<UnsignedByteType> blocks) {
    return (corner, size, target) -> {
      byte[] raw = new byte[size[0] * size[1]];
      blocks.copy(corner, raw, size);
      for (int i = 0; i < raw.length; i++) {
        target[i] = Byte.toUnsignedInt(raw[i]);
      }
    };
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
