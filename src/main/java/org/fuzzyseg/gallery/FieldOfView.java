package org.fuzzyseg.gallery;

import ij.process.ColorProcessor;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import net.imglib2.Interval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.block.BoxCopy;
import org.fuzzyseg.block.Boxes;
import org.fuzzyseg.engine.BlockPlan;
import org.fuzzyseg.feature.Channels;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.internal.Bridge;
import org.fuzzyseg.judge.Judge;
import org.fuzzyseg.judge.Tiles;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ClassColours;
import org.fuzzyseg.render.OverlayPicture;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * The part of one plane that a gallery shows: all of it, unless it is large. Classes are always
 * fitted to the whole image, and only the labelling is limited to this.
 */
final class FieldOfView {
  /** An image of so many pixels is segmented whole, which is quicker than fitting and labelling. */
  private static final long MOST_WHOLE = 3 << 19;

  private static final int PLANE_SIDE = 1024;
  private static final int VOLUME_SIDE = 512;

  private static final String VIVID = "00b4ff,00f050,ffe000,ff40ff";

  private final SourceImage image;
  private final Interval box;
  private final TilePainter painter;
  private final Tiles places;
  private final Judge judge;

  /** The channels are counted from 0, as the slice and the frame are. */
  FieldOfView(SourceImage source, List<Integer> channels, int slice, int frame, Job job) {
    image = withoutHints(source, job);
    box = fullest(boxes(image.extent(), slice, frame), channels, job);
    FeatureStack pixels = Channels.read(Boxes.crop(image, box), channels, job);
    if (pixels.countValid() == 0) {
      throw new FuzzySegException(
          "The gallery has nothing to show: the mask or selection leaves no pixel in the middle of the image. Crop the image to it.");
    }
    painter = new TilePainter(backdrop(pixels, image.isRgb() && channels.equals(List.of(0, 1, 2))));
    places = Tiles.of(List.of(pixels), 0);
    judge = new Judge(places.cut(List.of(pixels)), 1, job);
  }

  /** Segments the image as far as this shows it. */
  GalleryTile tile(Recipe recipe, Segmenter segmenter) {
    Interval labelled = Boxes.of(image.extent());
    Segmentation result;
    if (image.extent().pixels() <= MOST_WHOLE) {
      result = segmenter.segment(image);
    } else {
      SegmentationModel model = segmenter.fit(List.of(image));
      int[] halo = BlockPlan.of(image, Bridge.get().unwrap(model), OptionalInt.empty()).halo();
      labelled = Boxes.padded(box, halo, image.extent());
      result = segmenter.apply(model, Boxes.crop(image, labelled));
    }
    LabelMap labels = cut(result, Boxes.corner(Boxes.within(box, labelled)));
    return new GalleryTile(
        recipe,
        labels,
        judge.support(places.cut(new byte[][] {labels.values()}, Boxes.size(box))).score()
            / Math.sqrt(Math.max(1, labels.classes() - 1)),
        painter.paint(labels, colours(recipe, result)));
  }

  /** Where it lies, if it is not the whole image. */
  String place() {
    Extent whole = image.extent();
    Extent size = Boxes.size(box);
    Place corner = Boxes.corner(box);
    return (whole.depth() > 1 ? "Slice " + (corner.slice() + 1) + ". " : "")
        + (whole.frames() > 1 ? "Frame " + (corner.frame() + 1) + ". " : "")
        + (size.area() < whole.area()
            ? size.width()
                + " x "
                + size.height()
                + " pixels from "
                + corner.x()
                + ", "
                + corner.y()
                + ". "
            : "");
  }

  /** An overlay's colours follow the stains, and would be lost on them in so small a picture. */
  private static ClassColours colours(Recipe recipe, Segmentation result) {
    Options vivid = Options.NONE.with(ClassColours.COLOURS, VIVID);
    return ClassColours.of(
        result, recipe.find().seeksOneThing() ? vivid.with(ClassColours.HIDE, 1) : vivid);
  }

  private LabelMap cut(Segmentation result, Place corner) {
    Extent size = Boxes.size(box);
    byte[] plane = result.labelPlane(corner.slice(), corner.frame());
    byte[] values = new byte[size.area()];
    for (int y = 0; y < size.height(); y++) {
      int start = (corner.y() + y) * result.extent().width() + corner.x();
      System.arraycopy(plane, start, values, y * size.width(), size.width());
    }
    return new LabelMap(values, size.width(), result.classes());
  }

  /** Strokes and pairs would decide the classes, whatever the look. */
  private static SourceImage withoutHints(SourceImage image, Job job) {
    SourceImage plain =
        unpacked(image, job).withSpacing(image.spacing()).withOrigin(image.origin());
    plain = image.isRgb() ? plain.asRgb() : plain;
    return image.mask().map(plain::withMask).orElse(plain);
  }

  /** Packed colours are slow to read, and each tile would read them several times. */
  private static SourceImage unpacked(SourceImage image, Job job) {
    Extent size = image.extent();
    if (!image.isRgb()
        || size.pixels() > MOST_WHOLE
        || !(image.pixels().getType() instanceof UnsignedByteType)) {
      return SourceImage.of(image.pixels(), "XYCZT");
    }
    float[] values = BoxCopy.values(image, Boxes.of(size), job);
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (int) values[i];
    }
    return SourceImage.of(
        ArrayImgs.unsignedBytes(
            bytes, size.width(), size.height(), size.depth(), size.frames(), image.channels()),
        "XYZTC");
  }

  /** The middle of the plane and, if that leaves something out, eight boxes around it. */
  private static List<Interval> boxes(Extent whole, int slice, int frame) {
    int side = whole.depth() > 1 ? VOLUME_SIDE : PLANE_SIDE;
    Extent size =
        whole.area() <= side * side * 3 / 2
            ? new Extent(whole.width(), whole.height(), 1, 1)
            : new Extent(Math.min(side, whole.width()), Math.min(side, whole.height()), 1, 1);
    return sixths(whole.width() - size.width())
        .flatMap(
            x -> sixths(whole.height() - size.height()).map(y -> new Place(x, y, slice, frame)))
        .map(corner -> Boxes.of(corner, size))
        .toList();
  }

  private static Stream<Integer> sixths(int room) {
    return Stream.of(room / 2, room / 6, room - room / 6).distinct();
  }

  /** The box with most to see, since a slide or a mask may leave the middle empty. */
  private Interval fullest(List<Interval> boxes, List<Integer> channels, Job job) {
    return boxes.size() == 1
        ? boxes.get(0)
        : boxes.stream()
            .map(
                each ->
                    Map.entry(each, detail(Channels.read(Boxes.crop(image, each), channels, job))))
            .max(Comparator.comparingDouble(Map.Entry::getValue))
            .orElseThrow()
            .getKey();
  }

  private static double detail(FeatureStack pixels) {
    double sum = 0;
    for (float[] values : pixels.values()[0]) {
      for (int i = 1; i < values.length; i++) {
        sum +=
            pixels.isValid(0, i) && pixels.isValid(0, i - 1)
                ? Math.abs(values[i] - values[i - 1])
                : 0;
      }
    }
    return sum;
  }

  /** What is masked shows black, and has no say in the contrast. */
  private static ColorProcessor backdrop(FeatureStack pixels, boolean isRgb) {
    Extent size = pixels.extent();
    float[] values = new float[size.area() * pixels.features()];
    for (int f = 0; f < pixels.features(); f++) {
      for (int i = 0; i < size.area(); i++) {
        values[f * size.area() + i] = pixels.isValid(0, i) ? pixels.values()[0][f][i] : Float.NaN;
      }
    }
    SourceImage plane =
        SourceImage.of(
            ArrayImgs.floats(values, size.width(), size.height(), pixels.features()), "XYC");
    return new ColorProcessor(
        size.width(), size.height(), OverlayPicture.plain(isRgb ? plane.asRgb() : plane, 0, 0));
  }
}
