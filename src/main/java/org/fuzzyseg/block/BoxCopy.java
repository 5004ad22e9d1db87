package org.fuzzyseg.block;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.util.Intervals;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.PixelReader;
import org.fuzzyseg.spatial.Span;

/** Copies a box of an image into memory, visiting each of the image's cells once. */
public final class BoxCopy {
  private BoxCopy() {}

  /** The box with its mask and examples, knowing where in the image it lay. */
  public static SourceImage of(SourceImage image, Interval box, Job job) {
    return alike(Boxes.crop(image, box), image, layer -> pixels(layer, box, job));
  }

  /** Rebuilds an image, its mask and its examples, with the other properties of a template. */
  static SourceImage alike(
      SourceImage template, SourceImage image, UnaryOperator<SourceImage> rebuild) {
    SourceImage copy =
        rebuild.apply(image).withSpacing(image.spacing()).withOrigin(template.origin());
    copy = template.pose().map(copy::withPose).orElse(copy);
    copy = image.isRgb() ? copy.asRgb() : copy;
    copy = image.mask().map(rebuild).map(copy::withMask).orElse(copy);
    return image.examples().map(rebuild).map(copy::withExamples).orElse(copy);
  }

  /** The values of a box, by x, y, z, frame and channel. */
  public static float[] values(SourceImage image, Interval box, Job job) {
    Extent size = Boxes.size(box);
    float[] values = new float[Math.toIntExact(size.pixels() * image.channels())];
    Storage storage = Storage.of(image);
    int[] columns = cuts((int) box.min(0), size.width(), storage.cellWidth());
    int[] rows = cuts((int) box.min(1), size.height(), storage.cellHeight());
    int across = columns.length - 1;
    job.forEach(
        across * (rows.length - 1),
        i -> {
          int x = i % across;
          int y = i / across;
          Interval part =
              Intervals.createMinMax(
                  columns[x],
                  rows[y],
                  box.min(2),
                  box.min(3),
                  columns[x + 1] - 1L,
                  rows[y + 1] - 1L,
                  box.max(2),
                  box.max(3));
          copy(Boxes.crop(image, part), Boxes.corner(Boxes.within(part, box)), size, values);
        });
    return values;
  }

  /** The box alone, without what goes with it. */
  static SourceImage pixels(SourceImage image, Interval box, Job job) {
    Extent size = Boxes.size(box);
    return SourceImage.of(
        ArrayImgs.floats(
            values(image, box, job),
            size.width(),
            size.height(),
            size.depth(),
            size.frames(),
            image.channels()),
        "XYZTC");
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
    for (int z = 0; z < own.planes(); z++) {
      for (int channel = 0; channel < part.channels(); channel++) {
        reader.read(channel, new Span(z, 0, plane.length), plane);
        int start =
            (channel * size.planes() + z) * size.area() + corner.y() * size.width() + corner.x();
        for (int y = 0; y < own.height(); y++) {
          System.arraycopy(plane, y * own.width(), values, start + y * size.width(), own.width());
        }
      }
    }
  }
}
