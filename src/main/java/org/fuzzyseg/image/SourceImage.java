package org.fuzzyseg.image;

import java.util.List;
import java.util.Optional;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converters;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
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
  private final RandomAccessibleInterval<? extends RealType<?>> pixels;
  private final boolean rgb;
  private final Spacing spacing;
  private final SourceImage mask;
  private final SourceImage examples;
  private final List<PixelPair> pairs;

  private SourceImage(
      RandomAccessibleInterval<? extends RealType<?>> pixels,
      boolean rgb,
      Spacing spacing,
      SourceImage mask,
      SourceImage examples,
      List<PixelPair> pairs) {
    this.pixels = pixels;
    this.rgb = rgb;
    this.spacing = spacing;
    this.mask = mask;
    this.examples = examples;
    this.pairs = List.copyOf(pairs);
  }

  /** A grey image with the axes XY or XYZ. */
  public static SourceImage of(RandomAccessibleInterval<? extends RealType<?>> pixels) {
    return of(pixels, Axes.assumed(pixels));
  }

  /** An image whose axes are named in order by letters from X, Y, C (channel), Z and T (time). */
  public static SourceImage of(
      RandomAccessibleInterval<? extends RealType<?>> pixels, String axes) {
    return new SourceImage(
        Axes.arrange(pixels, axes), false, Spacing.PIXELS, null, null, List.of());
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
    return new SourceImage(pixels, true, spacing, mask, examples, pairs);
  }

  public SourceImage withSpacing(Spacing voxel) {
    return new SourceImage(pixels, rgb, voxel, mask, examples, pairs);
  }

  /**
   * Limits the work to where the first channel of {@code inside} is neither 0 nor NaN. A mask of
   * one slice serves every slice, and one of one frame every frame.
   */
  public SourceImage withMask(SourceImage inside) {
    return new SourceImage(pixels, rgb, spacing, spread(inside, "mask"), examples, pairs);
  }

  /**
   * Steers the fit with a label image: 0 says nothing, and a pixel of value k is an example of
   * class k. It is spread over slices and frames as a mask is.
   */
  public SourceImage withExamples(SourceImage labels) {
    return new SourceImage(pixels, rgb, spacing, mask, spread(labels, "example image"), pairs);
  }

  /** Gives must-link and cannot-link pairs to the methods that use them. */
  public SourceImage withPairs(List<PixelPair> known) {
    return new SourceImage(pixels, rgb, spacing, mask, examples, known);
  }

  /** A view of all channels in a box of the given size, without the pairs. */
  public SourceImage crop(PixelPair.Place corner, Extent size) {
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
    return new SourceImage(
        Views.zeroMin(Views.interval(pixels, box)),
        rgb,
        spacing,
        mask == null ? null : mask.crop(corner, size),
        examples == null ? null : examples.crop(corner, size),
        List.of());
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

  /** The mask, with this image's extent. */
  public Optional<SourceImage> mask() {
    return Optional.ofNullable(mask);
  }

  /** The example labels, with this image's extent. */
  public Optional<SourceImage> examples() {
    return Optional.ofNullable(examples);
  }

  public List<PixelPair> pairs() {
    return pairs;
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
