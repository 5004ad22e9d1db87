package org.fuzzyseg.image;

import java.util.List;
import java.util.Optional;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converters;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.run.FuzzySegException;

/**
 * An image to segment. It wraps the pixels, and never copies or changes them.
 *
 * <pre>{@code
 * SourceImage image =
 *     SourceImage.of(pixels, "XYCZ")
 *         .withSpacing(Spacing.of(0.2, 0.2, 1.0, "micron"))
 *         .withMask(SourceImage.of(mask, "XYZ"));
 * }</pre>
 *
 * <p>Immutable. The pixels are read from several threads at once, each with its own accessor.
 */
public final class SourceImage {
  /** Where an image lies in the whole one from which it was cropped. */
  public record Origin(Place corner, Extent whole) {}

  /** What the user says about the pixels; the images are null if not given. */
  private record Marks(SourceImage mask, SourceImage examples, List<PixelPair> pairs) {}

  private final RandomAccessibleInterval<? extends RealType<?>> pixels;
  private final boolean rgb;
  private final Spacing spacing;
  private final Marks marks;
  private final Origin origin;

  /** Null if it is not known. */
  private final Pose pose;

  private SourceImage(
      RandomAccessibleInterval<? extends RealType<?>> pixels,
      boolean rgb,
      Spacing spacing,
      Marks marks,
      Origin origin,
      Pose pose) {
    this.pose = pose;
    this.pixels = pixels;
    this.rgb = rgb;
    this.spacing = spacing;
    this.marks = marks;
    this.origin = origin == null ? new Origin(new Place(0, 0, 0, 0), extent()) : origin;
  }

  /** A grey image with the axes XY or XYZ. */
  public static SourceImage of(RandomAccessibleInterval<? extends RealType<?>> pixels) {
    return of(pixels, Axes.assumed(pixels));
  }

  /** An image whose axes are named in order by letters from X, Y, C (channel), Z and T (time). */
  public static SourceImage of(
      RandomAccessibleInterval<? extends RealType<?>> pixels, String axes) {
    return new SourceImage(
        Axes.arrange(pixels, axes),
        false,
        Spacing.PIXELS,
        new Marks(null, null, List.of()),
        null,
        null);
  }

  /** A colour image of packed pixels, with axes from X, Y, Z and T. Alpha is ignored. */
  public static SourceImage ofRgb(RandomAccessibleInterval<ARGBType> pixels, String axes) {
    return of(Converters.argbChannels(pixels, 1, 2, 3), axes + "C").asRgb();
  }

  /** Declares the three channels to be red, green and blue, so that classes sort by luminance. */
  public SourceImage asRgb() {
    if (channels() != 3) {
      throw new FuzzySegException(
          "An RGB image needs 3 channels, and this one has " + channels() + ".");
    }
    return new SourceImage(pixels, true, spacing, marks, origin, pose);
  }

  public SourceImage withSpacing(Spacing voxel) {
    return new SourceImage(pixels, rgb, voxel, marks, origin, pose);
  }

  /** Says where the image lies in the world, which results in NIfTI and OME-Zarr then repeat. */
  public SourceImage withPose(Pose place) {
    return new SourceImage(pixels, rgb, spacing, marks, origin, place);
  }

  /**
   * Limits the work to where the first channel of {@code inside} is neither 0 nor NaN. A mask of
   * one slice serves every slice, and one of one frame every frame.
   */
  public SourceImage withMask(SourceImage inside) {
    return with(new Marks(spread(inside, "mask"), marks.examples, marks.pairs));
  }

  /** Like {@link #withMask}, but what an earlier mask leaves out stays out. */
  public SourceImage withFurtherMask(SourceImage inside) {
    if (marks.mask == null) {
      return withMask(inside);
    }
    return withMask(
        of(
            Converters.convert(
                marks.mask.pixels,
                spread(inside, "mask").pixels,
                (first, second, both) -> both.set(isInside(first) && isInside(second) ? 1 : 0),
                new UnsignedByteType()),
            Axes.ORDER));
  }

  /**
   * Steers the fit with a label image: 0 says nothing, and a pixel of value k is an example of
   * class k. It is spread over slices and frames as a mask is.
   */
  public SourceImage withExamples(SourceImage labels) {
    return with(new Marks(marks.mask, spread(labels, "example image"), marks.pairs));
  }

  /** Gives must-link and cannot-link pairs to the methods that use them. */
  public SourceImage withPairs(List<PixelPair> known) {
    return with(new Marks(marks.mask, marks.examples, List.copyOf(known)));
  }

  /** A view of all channels in a box of the given size, without the pairs. */
  public SourceImage crop(Place corner, Extent size) {
    Interval box =
        Intervals.createMinSize(
            corner.x(),
            corner.y(),
            0,
            corner.slice(),
            corner.frame(),
            size.width(),
            size.height(),
            channels(),
            size.depth(),
            size.frames());
    if (!Intervals.contains(pixels, box)) {
      throw new IllegalArgumentException(
          "A box of " + size + " at " + corner + " leaves the image of " + extent());
    }
    Marks cropped =
        new Marks(
            mask().map(mask -> mask.crop(corner, size)).orElse(null),
            examples().map(examples -> examples.crop(corner, size)).orElse(null),
            List.of());
    Place base = origin.corner;
    Place moved =
        new Place(
            base.x() + corner.x(),
            base.y() + corner.y(),
            base.slice() + corner.slice(),
            base.frame() + corner.frame());
    return new SourceImage(
        Views.zeroMin(Views.interval(pixels, box)),
        rgb,
        spacing,
        cropped,
        new Origin(moved, origin.whole),
        pose == null
            ? null
            : pose.startingAt(
                pose.position(new Xyz(corner.x(), corner.y(), corner.slice()), spacing),
                pose.start() + corner.frame() * spacing.frameInterval()));
  }

  /** Declares this image to be a crop of a larger one, as when a crop's pixels were copied. */
  public SourceImage withOrigin(Origin place) {
    return new SourceImage(pixels, rgb, spacing, marks, place, pose);
  }

  public Origin origin() {
    return origin;
  }

  /** The pixels, always with the five axes XYCZT and starting at zero. */
  public RandomAccessibleInterval<? extends RealType<?>> pixels() {
    return pixels;
  }

  public Extent extent() {
    return new Extent(size('X'), size('Y'), size('Z'), size('T'));
  }

  public int channels() {
    return size('C');
  }

  public boolean isRgb() {
    return rgb;
  }

  public Spacing spacing() {
    return spacing;
  }

  /** Where the first pixel of this image or crop lies in the world, if that is known. */
  public Optional<Pose> pose() {
    return Optional.ofNullable(pose);
  }

  /** The mask, with this image's extent. */
  public Optional<SourceImage> mask() {
    return Optional.ofNullable(marks.mask);
  }

  /** The example labels, with this image's extent. */
  public Optional<SourceImage> examples() {
    return Optional.ofNullable(marks.examples);
  }

  public List<PixelPair> pairs() {
    return marks.pairs;
  }

  private SourceImage with(Marks others) {
    return new SourceImage(pixels, rgb, spacing, others, origin, pose);
  }

  private static boolean isInside(RealType<?> mask) {
    return Math.abs(mask.getRealDouble()) > 0;
  }

  private int size(char axis) {
    return (int) pixels.dimension(Axes.ORDER.indexOf(axis));
  }

  private SourceImage spread(SourceImage other, String role) {
    Extent own = extent();
    Extent given = other.extent();
    // A plain stack cannot say whether it holds slices or frames.
    boolean swapped = own.depth() == 1 && given.frames() == 1 && given.depth() == own.frames();
    if (swapped && given.depth() > 1) {
      return spread(of(other.pixels, "XYCTZ"), role);
    }
    if (given.width() != own.width()
        || given.height() != own.height()
        || (given.depth() != 1 && given.depth() != own.depth())
        || (given.frames() != 1 && given.frames() != own.frames())) {
      throw new FuzzySegException(
          "The "
              + role
              + " is "
              + given
              + " but the image is "
              + own
              + ". Use one of the image's size.");
    }
    Interval all = new FinalInterval(own.width(), own.height(), 1, own.depth(), own.frames());
    return of(repeat(other.pixels, all), Axes.ORDER);
  }

  private static <T> RandomAccessibleInterval<T> repeat(
      RandomAccessibleInterval<T> image, Interval over) {
    return Views.interval(
        Intervals.contains(image, over) ? image : Views.extendBorder(image), over);
  }
}
