package org.fuzzyseg.block;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.PixelReader;
import org.fuzzyseg.spatial.Span;

/** Copies a box of an image into memory, visiting each of the image's cells once. */
final class BoxCopy {
  private BoxCopy() {}

  /** The box with its mask and examples, knowing where in the image it lay. */
  static SourceImage of(SourceImage image, Box box, Job job) {
    return alike(box.of(image), image, layer -> pixels(layer, box, job));
  }

  /** Rebuilds an image, its mask and its examples, with the other properties of a template. */
  static SourceImage alike(
      SourceImage template, SourceImage image, UnaryOperator<SourceImage> rebuild) {
    SourceImage copy =
        rebuild.apply(image).withSpacing(image.spacing()).withOrigin(template.origin());
    copy = image.isRgb() ? copy.asRgb() : copy;
    copy = image.mask().map(rebuild).map(copy::withMask).orElse(copy);
    return image.examples().map(rebuild).map(copy::withExamples).orElse(copy);
  }

  /** The values of a box, by x, y, z and channel. */
  static float[] values(SourceImage image, Box box, Job job) {
    Extent size = box.size();
    float[] values = new float[Math.toIntExact(size.pixels() * image.channels())];
    Storage storage = Storage.of(image);
    int[] columns = cuts(box.corner().x(), size.width(), storage.cellWidth());
    int[] rows = cuts(box.corner().y(), size.height(), storage.cellHeight());
    int across = columns.length - 1;
    job.forEach(
        across * (rows.length - 1),
        i -> {
          Box part =
              Box.between(
                  new int[] {columns[i % across], rows[i / across], box.corner().slice()},
                  new int[] {
                    columns[i % across + 1],
                    rows[i / across + 1],
                    box.corner().slice() + size.depth()
                  },
                  box.corner().frame());
          copy(part.of(image), part.within(box).corner(), size, values);
        });
    return values;
  }

  private static SourceImage pixels(SourceImage image, Box box, Job job) {
    Extent size = box.size();
    // With all five axes, ImgLib2 reads it in blocks and not pixel by pixel.
    return SourceImage.of(
        ArrayImgs.floats(
            values(image, box, job),
            size.width(),
            size.height(),
            size.depth(),
            image.channels(),
            1),
        "XYZCT");
  }

  /** The ends of a range, and the multiples of the step between them. */
  private static int[] cuts(int start, int length, int step) {
    int end = start + length;
    return IntStream.rangeClosed(start / step, (end - 1) / step + 1)
        .map(cell -> (int) Math.max(start, Math.min(end, (long) cell * step)))
        .toArray();
  }

  private static void copy(SourceImage part, Place corner, Extent size, float[] values) {
    Extent own = part.extent();
    PixelReader reader = new PixelReader(part);
    float[] plane = new float[own.area()];
    for (int z = 0; z < own.depth(); z++) {
      for (int channel = 0; channel < part.channels(); channel++) {
        reader.read(channel, new Span(z, 0, plane.length), plane);
        int start =
            (channel * size.depth() + z) * size.area() + corner.y() * size.width() + corner.x();
        for (int y = 0; y < own.height(); y++) {
          System.arraycopy(plane, y * own.width(), values, start + y * size.width(), own.width());
        }
      }
    }
  }
}
