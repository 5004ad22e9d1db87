package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;

import ij.process.ByteProcessor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.blocks.PrimitiveBlocks;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.util.Cast;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.io.raster.Bytes;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.testing.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads in a JVM of its own, which ends at once if it runs out of memory. */
class SmallHeapTest {
  @TempDir Path folder;

  /** Prints for each file the sum of its pixels, or why it was refused. */
  public static void main(String[] files) {
    for (String file : files) {
      try {
        System.out.println(sum(ImageFiles.open(Path.of(file)).labels()));
      } catch (FuzzySegException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  @Test
  void absurdHeadersAreRefused() throws IOException, InterruptedException {
    byte[] nifti = nifti(30000);
    byte[] padding = new byte[1 << 20];
    new Random(1).nextBytes(padding);
    List<Path> files =
        List.of(
            tiff("wide.tif", 2_000_000_000, 2_000_000_000),
            tiff("tall.tif", 60000, 60000),
            Files.write(folder.resolve("large.png"), png(20000)),
            Files.write(folder.resolve("absurd.png"), png(2_000_000_000)),
            Files.writeString(folder.resolve("large.pgm"), "P5 90000 90000 255 abc"),
            Files.write(folder.resolve("large.nii"), nifti),
            gzip("absurd.nii.gz", nifti, padding),
            gzip("large.nii.gz", nifti(600), padding),
            zarr("chunk.zarr", "[900, 900, 900]", "[900, 900, 900]"),
            zarr("shape.zarr", "[2000000000, 2000000000]", "[64, 64]"));
    List<String> lines = run("256m", files);
    for (int i = 0; i < files.size(); i++) {
      assertThat(lines.get(i)).startsWith(files.get(i) + ": ").containsPattern("claims|truncated");
    }
    assertThat(lines.get(7)).contains("412 MB", "Java has", "gunzip");
  }

  @Test
  void imagesFarLargerThanTheHeapAreReadInParts() throws IOException, InterruptedException {
    List<Path> files =
        List.of(
            sparse("volume.tif", new Extent(1024, 1024, 300, 1)),
            sparse("plane.tif", new Extent(20000, 15000, 1, 1)));
    assertThat(run("48m", files)).containsExactly("7", "7");
  }

  private static long sum(SourceImage image) {
    Extent extent = image.extent();
    PrimitiveBlocks<UnsignedByteType> blocks =
        PrimitiveBlocks.of(
            Cast.<RandomAccessibleInterval<UnsignedByteType>>unchecked(image.pixels()));
    Region whole = Region.of(new Dims(extent.width(), extent.height(), 1, extent.depth(), 1));
    byte[] tile = new byte[1 << 20];
    long sum = 0;
    for (Region cell : whole.cells(Dims.plane(1024, 1024, 1))) {
      Region box = cell.within(whole);
      blocks.copy(box.min().toArray(), tile, box.size().toArray());
      for (int i = 0, count = box.count(); i < count; i++) {
        sum += tile[i];
      }
    }
    return sum;
  }

  private List<String> run(String heap, List<Path> files) throws IOException, InterruptedException {
    List<String> flags = List.of("-Xmx" + heap, "-XX:+ExitOnOutOfMemoryError");
    try (ChildJvm child = ChildJvm.start(flags, getClass(), files.toArray())) {
      return child.finish(0).lines().toList();
    }
  }

  private Path sparse(String name, Extent extent) {
    Path file = folder.resolve(name);
    Place last = new Place(extent.width() - 1, extent.height() - 1, extent.depth() - 1, 0);
    try (RegionWriter writer =
        TiffWriter.regions(file, ImageHeader.labels(extent, Spacing.PIXELS))) {
      writer.write(0, last, new Extent(1, 1, 1, 1), new byte[] {7});
    }
    return file;
  }

  /** A file of one pixel, with the first two fields of its directory changed. */
  private Path tiff(String name, int width, int height) throws IOException {
    Path file = sparse(name, new Extent(1, 1, 1, 1));
    byte[] bytes = Files.readAllBytes(file);
    ByteBuffer fields = Bytes.little(bytes);
    fields.putInt(fields.getInt(4) + 10, width).putInt(fields.getInt(4) + 22, height);
    return Files.write(file, bytes);
  }

  private static byte[] png(int side) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(new ByteProcessor(1, 1).getBufferedImage(), "png", out);
    ByteBuffer png = ByteBuffer.wrap(out.toByteArray()).putInt(16, side).putInt(20, side);
    CRC32 checksum = new CRC32();
    checksum.update(png.array(), 12, 17);
    return png.putInt(29, (int) checksum.getValue()).array();
  }

  /** The header of a cube of 16-bit voxels. */
  private static byte[] nifti(int side) {
    ByteBuffer header = Bytes.little(new byte[352]).putInt(0, 348).putShort(70, (short) 4);
    header
        .position(40)
        .asShortBuffer()
        .put(new short[] {3, (short) side, (short) side, (short) side});
    return header.put(344, "n+1".getBytes(StandardCharsets.US_ASCII)).array();
  }

  private Path gzip(String name, byte[] header, byte[] body) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      out.write(header);
      out.write(body);
    }
    return folder.resolve(name);
  }

  private Path zarr(String name, String shape, String chunks) throws IOException {
    String json = "{\"zarr_format\": 2, \"dtype\": \"|u1\", \"shape\": %s, \"chunks\": %s}";
    Path array = Files.createDirectory(folder.resolve(name));
    Files.writeString(array.resolve(".zarray"), json.formatted(shape, chunks));
    return array;
  }
}
