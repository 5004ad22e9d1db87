package org.fuzzyseg;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.basictypeaccess.array.ByteArray;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.fuzzyseg.block.ScratchImage;
import org.fuzzyseg.image.Extent;

/** The pixels of a result, in memory or in a scratch file; {@code A} is the array of a plane. */
final class Planes<T, A> {
  private interface Reader<A> {
    A plane(int layer, int slice, int frame);
  }

  private final Reader<A> reader;
  private final Supplier<RandomAccessibleInterval<T>> image;

  private Planes(Reader<A> reader, Supplier<RandomAccessibleInterval<T>> image) {
    this.reader = reader;
    this.image = image;
  }

  /** Floats by plane, layer and pixel. The image's last axis is the layer. */
  static Planes<FloatType, float[]> ofFloats(Extent extent, float[][][] planes) {
    return new Planes<>(
        (layer, slice, frame) -> planes[extent.plane(slice, frame)][layer],
        () -> {
          int layers = planes[0].length;
          List<FloatArray> arrays =
              IntStream.range(0, layers * planes.length)
                  .mapToObj(i -> new FloatArray(planes[i % planes.length][i / planes.length]))
                  .toList();
          long[] sizes =
              LongStream.concat(Arrays.stream(extent.dimensions()), LongStream.of(layers))
                  .toArray();
          PlanarImg<FloatType, FloatArray> image =
              new PlanarImg<>(arrays, sizes, new FloatType().getEntitiesPerPixel());
          image.setLinkedType(new FloatType(image));
          return image;
        });
  }

  /** Labels by plane and pixel. The image has no axis for layers. */
  static Planes<UnsignedByteType, byte[]> ofLabels(Extent extent, byte[][] planes) {
    return new Planes<>(
        (layer, slice, frame) -> planes[extent.plane(slice, frame)],
        () -> {
          PlanarImg<UnsignedByteType, ByteArray> image =
              new PlanarImg<>(
                  Arrays.stream(planes).map(ByteArray::new).toList(),
                  extent.dimensions(),
                  new UnsignedByteType().getEntitiesPerPixel());
          image.setLinkedType(new UnsignedByteType(image));
          return image;
        });
  }

  static Planes<FloatType, float[]> ofFloats(ScratchImage<FloatType, float[]> file) {
    return new Planes<>(file::plane, () -> withoutFlatAxes(file.pixels()));
  }

  static Planes<UnsignedByteType, byte[]> ofLabels(ScratchImage<UnsignedByteType, byte[]> file) {
    return new Planes<>(file::plane, () -> withoutFlatAxes(Views.hyperSlice(file.pixels(), 4, 0)));
  }

  A plane(int layer, int slice, int frame) {
    return reader.plane(layer, slice, frame);
  }

  RandomAccessibleInterval<T> pixels() {
    return image.get();
  }

  /** Drops T and Z where they have a length of 1. */
  private static <T> RandomAccessibleInterval<T> withoutFlatAxes(
      RandomAccessibleInterval<T> image) {
    RandomAccessibleInterval<T> view = image;
    for (int axis = 3; axis >= 2; axis--) {
      view = view.dimension(axis) == 1 ? Views.hyperSlice(view, axis, 0) : view;
    }
    return view;
  }
}
