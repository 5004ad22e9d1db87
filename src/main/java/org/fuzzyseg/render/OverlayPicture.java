package org.fuzzyseg.render;

import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;

/** Draws the classes over the image, as a tint with outlines. */
public final class OverlayPicture {
  /** How much of a pixel's colour is that of its class. */
  public static final float TINT = 0.3f;

  /** With fewer grey levels than this for each class, a palette would show as banding. */
  private static final int FEWEST_GREYS = 32;

  private OverlayPicture() {}

  /** The middle slice of the first frame. */
  public static Picture of(
      SourceImage image, int classes, ClassColours colours, LabelPlanes labels) {
    int slice = image.extent().depth() / 2;
    return of(image, slice, 0, classes, colours, labels.plane(slice, 0));
  }

  /** One plane, with its contrast stretched. Of several channels, the brightest shows. */
  public static Picture of(
      SourceImage image, int slice, int frame, int classes, ClassColours colours, byte[] labels) {
    Extent extent = image.extent();
    int greys = 256 / (classes + 1) - 1;
    if (!image.isRgb() && greys >= FEWEST_GREYS) {
      byte[] outlines = Outlines.of(colours.shown(labels), extent.width());
      return indexed(extent, colours, grey(image, slice, frame), greys, labels, outlines);
    }
    int[] packed = plain(image, slice, frame);
    draw(packed, extent.width(), colours, labels);
    return Picture.ofRgb(extent.width(), extent.height(), packed);
  }

  /** One plane as it shows beneath the classes, in 0xRRGGBB. */
  public static int[] plain(SourceImage image, int slice, int frame) {
    byte[][] bands = levels(image, slice, frame);
    int[] packed = new int[image.extent().area()];
    for (int c = 0; c < 3; c++) {
      byte[] band = bands[c % bands.length];
      for (int i = 0; i < packed.length; i++) {
        packed[i] = packed[i] << 8 | (band[i] & 0xFF);
      }
    }
    return packed;
  }

  /** Draws the classes onto such pixels. */
  public static void draw(int[] packed, int width, ClassColours colours, byte[] labels) {
    byte[] outlines = Outlines.of(colours.shown(labels), width);
    for (int i = 0; i < packed.length; i++) {
      packed[i] = drawn(packed[i], colours, labels[i] & 0xFF, outlines[i] != 0);
    }
  }

  /** A plane with its contrast stretched: red, green and blue, or one band of grey. */
  static byte[][] levels(SourceImage image, int slice, int frame) {
    return image.isRgb() ? colour(image, slice, frame) : new byte[][] {grey(image, slice, frame)};
  }

  private static byte[] grey(SourceImage image, int slice, int frame) {
    byte[] grey = new byte[image.extent().area()];
    for (int channel = 0; channel < image.channels(); channel++) {
      float[] values = DisplayPlanes.read(image, channel, slice, frame);
      Contrast.of(values).brighten(grey, values);
    }
    return grey;
  }

  private static byte[][] colour(SourceImage image, int slice, int frame) {
    List<float[]> planes =
        IntStream.range(0, 3).mapToObj(c -> DisplayPlanes.read(image, c, slice, frame)).toList();
    // One range for all three, from black, keeps the hues.
    Contrast common = planes.stream().map(Contrast::of).reduce(Contrast::union).orElseThrow();
    Contrast range = new Contrast(Math.min(0, common.low()), common.high());
    byte[][] levels = new byte[3][image.extent().area()];
    for (int channel = 0; channel < 3; channel++) {
      range.brighten(levels[channel], planes.get(channel));
    }
    return levels;
  }

  /** A third of the bytes to compress: each label has a ramp of greys, then its outline colour. */
  private static Picture indexed(
      Extent extent, ClassColours colours, byte[] grey, int greys, byte[] labels, byte[] outlines) {
    int[] palette = new int[256];
    for (int i = 0; i < palette.length; i++) {
      int step = i % (greys + 1);
      int shade = Math.min(255, step * 255 / (greys - 1)) * 0x010101;
      palette[i] = drawn(shade, colours, i / (greys + 1), step == greys);
    }
    byte[] indices = new byte[labels.length];
    for (int i = 0; i < indices.length; i++) {
      int step = outlines[i] == 0 ? ((grey[i] & 0xFF) * greys) >> 8 : greys;
      indices[i] = (byte) (labels[i] * (greys + 1) + step);
    }
    return new Picture(extent.width(), extent.height(), indices, palette);
  }

  /** A pixel's colour under a label. Pixels without a class are dimmed, and hidden ones kept. */
  private static int drawn(int pixel, ClassColours colours, int label, boolean onOutline) {
    if (label != 0 && !colours.isShown(label)) {
      return pixel;
    }
    return onOutline ? colours.rgb(label) : Palette.blend(pixel, colours.rgb(label), TINT);
  }
}
