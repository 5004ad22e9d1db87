package org.fuzzyseg.block;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import net.imglib2.Interval;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.PixelReader;
import org.fuzzyseg.spatial.Span;

/**
 * An image that is quick to read block by block. One that is stored in whole planes or strips would
 * be decoded again for each block, so it is first copied, in one pass: into memory if it takes
 * little of that, and else to a scratch file.
 */
public final class StagedImage implements AutoCloseable {
  /** A copy in memory may take one part in so many of the heap. */
  private static final int SHARE_OF_HEAP = 8;

  private static final int BAND_ROWS = 64;
  private static final int BAND_PIXELS = 1 << 19;

  private final List<ScratchImage<?, ?>> files = new ArrayList<>();
  private final SourceImage original;
  private final Path folder;
  private final Job job;
  private SourceImage staged;

  /** Any scratch files will go into the folder. */
  public StagedImage(SourceImage original, Path folder, Job job) {
    this.original = original;
    this.folder = folder;
    this.job = job;
  }

  /** The same image, valid until this is closed. It is copied on the first call. */
  public SourceImage get() {
    if (staged == null) {
      staged = BoxCopy.alike(original, original, this::stage).withPairs(original.pairs());
    }
    return staged;
  }

  @Override
  public void close() {
    files.forEach(ScratchImage::close);
    files.clear();
    staged = null;
  }

  private SourceImage stage(SourceImage image) {
    if (Storage.of(image).suitsBlocks()) {
      return image;
    }
    if (image.extent().pixels() * image.channels() < Integer.MAX_VALUE / 2
        && Heap.holds(image.extent(), SHARE_OF_HEAP * Float.BYTES * image.channels())) {
      return BoxCopy.pixels(image, Boxes.of(image.extent()), job);
    }
    RealType<?> type = image.pixels().getType();
    if (type instanceof UnsignedByteType) {
      return copy(image, ScratchType.BYTES, StagedImage::toBytes);
    }
    return type instanceof UnsignedShortType
        ? copy(image, ScratchType.SHORTS, StagedImage::toShorts)
        : copy(image, ScratchType.FLOATS, values -> values);
  }

  private <T extends NativeType<T> & RealType<T>, A> SourceImage copy(
      SourceImage image, ScratchType<T, A> type, Function<float[], A> narrow) {
    Extent extent = image.extent();
    ScratchImage<T, A> file = new ScratchImage<>(type, extent, image.channels(), folder);
    files.add(file);
    int width = Math.min(extent.width(), BAND_PIXELS / BAND_ROWS);
    Grid bands =
        new Grid(extent, new Extent(width, BAND_PIXELS / width / BAND_ROWS * BAND_ROWS, 1, 1));
    for (long index = 0; index < bands.count(); index++) {
      job.report("Reading", (double) index / bands.count());
      Interval band = bands.box(index);
      PixelReader reader = new PixelReader(Boxes.crop(image, band));
      float[] values = new float[Boxes.size(band).area()];
      for (int channel = 0; channel < image.channels(); channel++) {
        reader.read(channel, new Span(0, 0, values.length), values);
        file.write(
            channel,
            Boxes.corner(band),
            Boxes.size(band).width(),
            Boxes.size(band).height(),
            narrow.apply(values));
      }
    }
    return SourceImage.of(file.pixels(), "XYZTC");
  }

  private static byte[] toBytes(float[] values) {
    byte[] narrow = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      narrow[i] = (byte) values[i];
    }
    return narrow;
  }

  private static short[] toShorts(float[] values) {
    short[] narrow = new short[values.length];
    for (int i = 0; i < values.length; i++) {
      narrow[i] = (short) values[i];
    }
    return narrow;
  }
}
