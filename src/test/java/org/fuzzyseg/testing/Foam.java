package org.fuzzyseg.testing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import net.imglib2.img.basictypeaccess.array.ShortArray;
import net.imglib2.img.cell.Cell;
import net.imglib2.img.cell.CellGrid;
import net.imglib2.img.cell.LazyCellImg;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import org.fuzzyseg.block.Boxes;
import org.fuzzyseg.block.Grid;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.io.ImageHeader;
import org.fuzzyseg.io.RegionWriter;
import org.fuzzyseg.io.TiffWriter;
import org.fuzzyseg.io.ZarrCompression;
import org.fuzzyseg.io.ZarrWriter;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.run.Job;

/**
 * A noisy 16-bit image of any size with three winding phases, like a micro-CT scan of a foam. Each
 * pixel is worked out from its position, so nothing has to be held in memory.
 *
 * @param noise the deviation of the noise; the phases are 10000 apart
 */
public record Foam(Extent extent, double noise) {
  private static final int BAND_PIXELS = 1 << 20;
  private static final Spacing VOXEL = Spacing.of(2, 2, 2, "micron");

  public static Foam of(int width, int height, int depth) {
    return new Foam(new Extent(width, height, depth, 1), 3000);
  }

  /** The labels of a row, from 1. */
  public byte[] truth(int y, int z) {
    byte[] row = new byte[extent.width()];
    double across = Math.cos(y / 19.0);
    double down = Math.sin(z / 17.0 + 1);
    double level = Math.sin(y / 19.0) * Math.cos(z / 17.0 + 1);
    double sine = 0;
    double cosine = 1;
    double turnSine = Math.sin(1 / 23.0);
    double turnCosine = Math.cos(1 / 23.0);
    for (int x = 0; x < row.length; x++) {
      double gyroid = sine * across + level + down * cosine;
      row[x] = (byte) (gyroid < -0.4 ? 1 : gyroid < 0.6 ? 2 : 3);
      double next = sine * turnCosine + cosine * turnSine;
      cosine = cosine * turnCosine - sine * turnSine;
      sine = next;
    }
    return row;
  }

  /** Whole rows of one slice. */
  public short[] rows(int first, int count, int z) {
    short[] values = new short[count * extent.width()];
    for (int y = first; y < first + count; y++) {
      SplittableRandom random = new SplittableRandom((long) z * extent.height() + y);
      byte[] truth = truth(y, z);
      for (int x = 0; x < truth.length; x++) {
        double value = 10_000 * (truth[x] + 1) + noise * random.nextGaussian();
        values[(y - first) * truth.length + x] = (short) Math.max(0, Math.min(65_535, (int) value));
      }
    }
    return values;
  }

  /** An image that makes each plane when it is asked for, as a virtual stack does. */
  public SourceImage lazy() {
    int[] plane = {extent.width(), extent.height(), 1};
    CellGrid grid =
        new CellGrid(new long[] {extent.width(), extent.height(), extent.depth()}, plane);
    return SourceImage.of(
        new LazyCellImg<>(
            grid,
            new UnsignedShortType(),
            z ->
                new Cell<>(
                    plane,
                    new long[] {0, 0, z},
                    new ShortArray(rows(0, extent.height(), (int) z)))));
  }

  public Path writeTiff(Path file) {
    ImageHeader header =
        new ImageHeader(extent, VOXEL, List.of("foam"), SampleType.UINT16, new int[0]);
    try (RegionWriter writer = TiffWriter.regions(file, header)) {
      inBands(
          new Extent(extent.width(), BAND_PIXELS / extent.width(), 1, 1),
          (box, values) -> {
            byte[] bytes = new byte[values.length * Short.BYTES];
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().put(values);
            writer.write(0, Boxes.corner(box), Boxes.size(box), bytes);
          });
    }
    return file;
  }

  public Path writeZarr(Path folder) {
    Extent chunk = new Grid(extent, new Extent(64, 64, 32, 1)).cell();
    ImageHeader header = ImageHeader.floats(extent, VOXEL, List.of("foam"));
    try (ZarrWriter writer = ZarrWriter.open(folder, header, chunk, ZarrCompression.RAW)) {
      inBands(
          new Extent(extent.width(), chunk.height(), chunk.depth(), 1),
          (box, values) -> {
            float[] floats = new float[values.length];
            IntStream.range(0, values.length)
                .forEach(i -> floats[i] = Short.toUnsignedInt(values[i]));
            writer.write(0, Boxes.corner(box), Boxes.size(box), floats);
          });
      writer.finish(Job.serial());
    }
    return folder;
  }

  private void inBands(Extent band, BiConsumer<Interval, short[]> write) {
    Grid bands = new Grid(extent, band);
    for (long index = 0; index < bands.count(); index++) {
      Interval box = bands.box(index);
      ShortBuffer values = ShortBuffer.allocate((int) Boxes.size(box).pixels());
      for (int z = 0; z < Boxes.size(box).depth(); z++) {
        values.put(
            rows(Boxes.corner(box).y(), Boxes.size(box).height(), Boxes.corner(box).slice() + z));
      }
      write.accept(box, values.array());
    }
  }
}
