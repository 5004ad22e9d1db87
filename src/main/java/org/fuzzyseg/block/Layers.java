package org.fuzzyseg.block;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.blocks.PrimitiveBlocks;
import net.imglib2.converter.Converters;
import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;
import net.imglib2.img.basictypeaccess.array.ByteArray;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;

/** Result images, whose axes are X, Y, Z, T and the layer, and which start at zero. */
public final class Layers {
  private Layers() {}

  /** Wraps floats that come by plane, layer and pixel. */
  public static RandomAccessibleInterval<FloatType> ofFloats(Extent extent, float[][][] planes) {
    int layers = planes[0].length;
    PlanarImg<FloatType, FloatArray> image =
        new PlanarImg<>(
            IntStream.range(0, layers * planes.length)
                .mapToObj(i -> new FloatArray(planes[i % planes.length][i / planes.length]))
                .toList(),
            dimensions(extent, layers),
            new FloatType().getEntitiesPerPixel());
    image.setLinkedType(new FloatType(image));
    return image;
  }

  /** Wraps labels that come by plane and pixel, as one layer. */
  public static RandomAccessibleInterval<UnsignedByteType> ofLabels(
      Extent extent, byte[][] planes) {
    PlanarImg<UnsignedByteType, ByteArray> image =
        new PlanarImg<>(
            Arrays.stream(planes).map(ByteArray::new).toList(),
            dimensions(extent, 1),
            new UnsignedByteType().getEntitiesPerPixel());
    image.setLinkedType(new UnsignedByteType(image));
    return image;
  }

  /** A label image that was read from a file, as one layer. */
  public static RandomAccessibleInterval<UnsignedByteType> ofLabels(SourceImage labels) {
    return Converters.convert(
        Views.moveAxis(labels.pixels(), 2, 4),
        (label, narrow) -> narrow.setReal(label.getRealFloat()),
        new UnsignedByteType());
  }

  /** One layer of a box, with X running fastest. It may be the image's own array. */
  public static byte[] bytes(
      RandomAccessibleInterval<UnsignedByteType> image, int layer, Interval box) {
    return storedPlane(image, layer, box) instanceof ByteArray plane
        ? plane.getCurrentStorageArray()
        : copy(image, layer, box, byte[]::new);
  }

  /** One layer of a box, with X running fastest. It may be the image's own array. */
  public static float[] floats(RandomAccessibleInterval<FloatType> image, int layer, Interval box) {
    return storedPlane(image, layer, box) instanceof FloatArray plane
        ? plane.getCurrentStorageArray()
        : copy(image, layer, box, float[]::new);
  }

  /** One layer of a box in a new array, which must be of the image's primitive type. */
  public static <T extends NativeType<T>, A> A copy(
      RandomAccessibleInterval<T> image, int layer, Interval box, IntFunction<A> arrays) {
    A values = arrays.apply(Math.toIntExact(Intervals.numElements(box)));
    Interval region = Intervals.addDimension(box, layer, layer);
    if (!Intervals.contains(image, region)) {
      throw new IndexOutOfBoundsException("There is no such layer, slice or frame.");
    }
    PrimitiveBlocks.of(image, PrimitiveBlocks.OnFallback.ACCEPT)
        .copy(region.minAsLongArray(), values, Intervals.dimensionsAsIntArray(region));
    return values;
  }

  /** The box of one whole plane. */
  public static Interval plane(Interval image, int slice, int frame) {
    return Intervals.createMinSize(
        0, 0, slice, frame, image.dimension(0), image.dimension(1), 1, 1);
  }

  /**
   * A view for users: without Z and T where they have a length of 1, and such that writing to it
   * changes nothing.
   */
  public static <T extends NativeType<T>> RandomAccessibleInterval<T> readOnly(
      RandomAccessibleInterval<T> image) {
    RandomAccessibleInterval<T> view = image;
    for (int axis = 3; axis >= 2; axis--) {
      view = view.dimension(axis) == 1 ? Views.hyperSlice(view, axis, 0) : view;
    }
    return Converters.convert(
        view, (value, copy) -> copy.set(value), image.getType().createVariable());
  }

  /** The array that holds just this box; null if there is none. */
  private static ArrayDataAccess<?> storedPlane(Interval image, int layer, Interval box) {
    Place at = Boxes.corner(box);
    return image instanceof PlanarImg<?, ?> planar
            && Intervals.equals(box, plane(image, at.slice(), at.frame()))
        ? planar.getPlane(
            (layer * Boxes.size(image).planes()) + Boxes.size(image).plane(at.slice(), at.frame()))
        : null;
  }

  private static long[] dimensions(Extent extent, int layers) {
    return new long[] {extent.width(), extent.height(), extent.depth(), extent.frames(), layers};
  }
}
