package org.fuzzyseg.measure;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import org.fuzzyseg.block.Boxes;
import org.fuzzyseg.block.Grid;
import org.fuzzyseg.block.Layers;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;

/** A row for each class in each slice and frame. Its sizes add up to those of the class table. */
public final class PlaneTable {
  /** Boxes suit images that are stored in chunks as well as those stored in planes. */
  private static final Extent BOX = new Extent(1024, 256, 32, 1);

  private final Map<String, double[]> columns = new LinkedHashMap<>();
  private final int rows;

  private PlaneTable(ClassSums[] planes, SourceImage image) {
    int classes = planes[0].classes();
    rows = Math.multiplyExact(planes.length, classes);
    int depth = image.extent().depth();
    Spacing spacing = image.spacing();
    double voxel = spacing.x() * spacing.y() * (depth > 1 ? spacing.z() : 1);
    for (int row = 0; row < rows; row++) {
      int plane = row / classes;
      int frame = plane / depth;
      int k = row % classes;
      ClassSums sums = planes[plane];
      double labelled = Math.max(1, Arrays.stream(sums.pixels()).sum());
      column("frame")[row] = frame + 1;
      column("slice")[row] = plane % depth + 1;
      column("class")[row] = k + 1;
      column("pixels")[row] = (double) sums.pixels()[k];
      column("size")[row] = sums.pixels()[k] * voxel;
      column("fraction")[row] = sums.pixels()[k] / labelled;
      column("weighted_size")[row] = sums.memberships()[k] * voxel;
      for (int channel = 0; channel < sums.channels(); channel++) {
        column("mean_" + (channel + 1))[row] = sums.mean(k, channel);
        column("sd_" + (channel + 1))[row] = sums.deviation(k, channel);
      }
    }
  }

  /** Measures an image box by box, under labels and memberships that are {@link Layers}. */
  public static PlaneTable of(
      SourceImage image,
      RandomAccessibleInterval<UnsignedByteType> labels,
      RandomAccessibleInterval<FloatType> memberships,
      Job job) {
    Extent extent = image.extent();
    int classes = (int) memberships.dimension(memberships.numDimensions() - 1);
    ClassSums[] planes = new ClassSums[extent.planes()];
    Arrays.fill(planes, ClassSums.empty(classes, image.channels()));
    Grid boxes = new Grid(extent, BOX);
    for (long index = 0; index < boxes.count(); index++) {
      job.report("Measuring planes", (double) index / boxes.count());
      Place corner = Boxes.corner(boxes.box(index));
      Extent size = Boxes.size(boxes.box(index));
      for (int slice = corner.slice(); slice < corner.slice() + size.depth(); slice++) {
        Interval tile =
            Boxes.of(
                new Place(corner.x(), corner.y(), slice, corner.frame()),
                new Extent(size.width(), size.height(), 1, 1));
        float[][] shares = new float[classes][];
        Arrays.setAll(shares, k -> Layers.floats(memberships, k, tile));
        byte[][] own = {Layers.bytes(labels, 0, tile)};
        int plane = extent.plane(slice, corner.frame());
        planes[plane] =
            planes[plane].plus(
                ClassSums.of(Boxes.crop(image, tile), own, new float[][][] {shares}, job));
      }
    }
    return new PlaneTable(planes, image);
  }

  public int rows() {
    return rows;
  }

  /** The values by column. The arrays are not copies. */
  public Map<String, double[]> columns() {
    return Collections.unmodifiableMap(columns);
  }

  private double[] column(String name) {
    return columns.computeIfAbsent(name, key -> new double[rows]);
  }
}
