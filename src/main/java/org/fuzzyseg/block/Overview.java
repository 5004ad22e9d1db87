package org.fuzzyseg.block;

import java.util.List;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.Job;

/** A reduced copy of an image in memory, for pictures and plots of one that is too large. */
public final class Overview {
  private static final int MOST_VALUES = 1 << 22;
  private static final int MOST_PLANES = 16;
  private static final Extent BAND = new Extent(4096, 64, 1, 1);

  private final Extent extent;
  private final List<Place> planes;
  private final int step;

  private Overview(SourceImage image, List<Place> planes) {
    this.extent = image.extent();
    this.planes = planes;
    int every = 1;
    while ((long) reduced(extent.width(), every)
                * reduced(extent.height(), every)
                * planes.size()
                * image.channels()
            > MOST_VALUES
        && every < Math.max(extent.width(), extent.height())) {
      every++;
    }
    step = every;
  }

  /** The middle slice of the first frame. */
  public static Overview middle(SourceImage image) {
    return new Overview(image, List.of(new Place(0, 0, image.extent().depth() / 2, 0)));
  }

  /** Planes from all through the image, as slices. */
  public static Overview spread(SourceImage image) {
    Extent extent = image.extent();
    int count = Math.min(MOST_PLANES, extent.planes());
    return new Overview(
        image,
        IntStream.range(0, count)
            .map(i -> (int) ((i + 0.5) * extent.planes() / count))
            .mapToObj(plane -> new Place(0, 0, plane % extent.depth(), plane / extent.depth()))
            .toList());
  }

  /** The overview of an image of the same extent. */
  public SourceImage of(SourceImage image, Job job) {
    SourceImage small =
        SourceImage.of(
            ArrayImgs.floats(
                values(image, job),
                reduced(extent.width(), step),
                reduced(extent.height(), step),
                image.channels(),
                planes.size()),
            "XYCZ");
    return image.isRgb() ? small.asRgb() : small;
  }

  /** The overview of a label image, by plane. */
  public byte[][] ofLabels(SourceImage labels, Job job) {
    float[] values = values(labels, job);
    byte[][] small = new byte[planes.size()][values.length / planes.size()];
    for (int i = 0; i < values.length; i++) {
      small[i / small[0].length][i % small[0].length] = (byte) values[i];
    }
    return small;
  }

  private float[] values(SourceImage image, Job job) {
    int area = reduced(extent.width(), step) * reduced(extent.height(), step);
    float[] small = new float[area * image.channels() * planes.size()];
    Extent flat = new Extent(extent.width(), extent.height(), 1, 1);
    Grid bands = new Grid(flat, BAND);
    for (int p = 0; p < planes.size(); p++) {
      SourceImage plane = image.crop(planes.get(p), flat);
      for (long index = 0; index < bands.count(); index++) {
        Interval band = bands.box(index);
        float[] values = BoxCopy.values(plane, band, job);
        for (int channel = 0; channel < image.channels(); channel++) {
          pick(
              values,
              channel * Boxes.size(band).area(),
              band,
              small,
              (p * image.channels() + channel) * area);
        }
      }
    }
    return small;
  }

  private void pick(float[] values, int from, Interval band, float[] small, int to) {
    Place corner = Boxes.corner(band);
    int width = reduced(extent.width(), step);
    for (int y = Math.floorMod(-corner.y(), step); y < Boxes.size(band).height(); y += step) {
      for (int x = Math.floorMod(-corner.x(), step); x < Boxes.size(band).width(); x += step) {
        small[to + (corner.y() + y) / step * width + (corner.x() + x) / step] =
            values[from + y * Boxes.size(band).width() + x];
      }
    }
  }

  private static int reduced(int length, int step) {
    return (length - 1) / step + 1;
  }
}
