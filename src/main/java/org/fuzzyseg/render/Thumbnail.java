package org.fuzzyseg.render;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import net.imglib2.FinalInterval;
import org.fuzzyseg.SegmentedObjects;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;

/**
 * A small picture of an image's middle slice, and a transparent layer with its outlines. Both are
 * in Base64, to be put into a page.
 *
 * @param image a JPEG file
 * @param outlines a PNG file: objects in yellow and, of three classes or more, each in its colour
 */
public record Thumbnail(int width, int height, String image, String outlines) {
  private static final int LONGER_SIDE = 480;
  private static final int OBJECT_OUTLINE = 255;
  private static final int HALF_OPAQUE = 0x80000000;

  /** The image and its labels may be a reduced copy of those in which the objects were found. */
  public static Thumbnail of(
      SourceImage image,
      LabelPlanes labels,
      int classes,
      ClassColours colours,
      SegmentedObjects objects) {
    Extent full = objects.extent();
    double scale = (double) LONGER_SIDE / Math.max(full.width(), full.height());
    Extent size =
        new Extent(
            Math.max(1, (int) (scale * full.width())),
            Math.max(1, (int) (scale * full.height())),
            1,
            1);
    int slice = image.extent().depth() / 2;
    byte[] lines = new byte[size.area()];
    if (classes > 2) {
      lines =
          Outlines.of(
              colours.shown(sampled(labels.plane(slice, 0), image.extent(), size)), size.width());
    }
    outline(sampled(objects, size), size.width(), lines);
    return new Thumbnail(
        size.width(),
        size.height(),
        encoded(picture(image, slice, size), "jpeg"),
        encoded(layer(lines, size, colours), "png"));
  }

  private static BufferedImage picture(SourceImage image, int slice, Extent size) {
    byte[][] levels = OverlayPicture.levels(image, slice, 0);
    Extent from = image.extent();
    BufferedImage picture =
        new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < size.height(); y++) {
      int[] rows = covered(y, from.height(), size.height());
      for (int x = 0; x < size.width(); x++) {
        int[] columns = covered(x, from.width(), size.width());
        int rgb = 0;
        for (int band = 0; band < 3; band++) {
          rgb = rgb << Byte.SIZE | mean(levels[band % levels.length], from.width(), columns, rows);
        }
        picture.setRGB(x, y, rgb);
      }
    }
    return picture;
  }

  /** The first of the image's pixels under one of the thumbnail, and the one after the last. */
  private static int[] covered(int at, int length, int reduced) {
    int first = (int) ((long) at * length / reduced);
    return new int[] {first, Math.max(first + 1, (int) ((at + 1L) * length / reduced))};
  }

  private static int centre(int at, int length, int reduced) {
    return (int) ((at + 0.5) * length / reduced);
  }

  private static int mean(byte[] levels, int width, int[] columns, int[] rows) {
    int sum = 0;
    for (int y = rows[0]; y < rows[1]; y++) {
      for (int x = columns[0]; x < columns[1]; x++) {
        sum += levels[y * width + x] & 0xFF;
      }
    }
    return sum / ((rows[1] - rows[0]) * (columns[1] - columns[0]));
  }

  private static byte[] sampled(byte[] labels, Extent from, Extent size) {
    byte[] small = new byte[size.area()];
    for (int at = 0; at < small.length; at++) {
      int y = centre(at / size.width(), from.height(), size.height());
      small[at] = labels[y * from.width() + centre(at % size.width(), from.width(), size.width())];
    }
    return small;
  }

  private static int[] sampled(SegmentedObjects objects, Extent size) {
    Extent from = objects.extent();
    int[] small = new int[size.area()];
    for (int y = 0; y < size.height(); y++) {
      int[] row =
          objects.labels(
              FinalInterval.createMinSize(
                  0,
                  centre(y, from.height(), size.height()),
                  from.depth() / 2,
                  0,
                  from.width(),
                  1,
                  1,
                  1));
      for (int x = 0; x < size.width(); x++) {
        small[y * size.width() + x] = row[centre(x, from.width(), size.width())];
      }
    }
    return small;
  }

  private static void outline(int[] numbers, int width, byte[] lines) {
    for (int at = 0; at < numbers.length; at++) {
      int right = (at + 1) % width == 0 ? at : at + 1;
      int below = at + width < numbers.length ? at + width : at;
      for (int next : new int[] {right, below}) {
        // Both sides, since a page shows the picture at half its size.
        if (numbers[next] != numbers[at]) {
          lines[at] = (byte) OBJECT_OUTLINE;
          lines[next] = (byte) OBJECT_OUTLINE;
        }
      }
    }
  }

  private static BufferedImage layer(byte[] lines, Extent size, ClassColours colours) {
    int[] palette =
        Arrays.stream(colours.table()).map(rgb -> (rgb & 0xFFFFFF) | HALF_OPAQUE).toArray();
    palette[OBJECT_OUTLINE] = ObjectRois.COLOUR.getRGB();
    BufferedImage layer =
        new BufferedImage(
            size.width(),
            size.height(),
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(
                Byte.SIZE, palette.length, palette, 0, true, 0, DataBuffer.TYPE_BYTE));
    layer.getRaster().setDataElements(0, 0, size.width(), size.height(), lines);
    return layer;
  }

  private static String encoded(BufferedImage image, String format) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, format, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }
}
