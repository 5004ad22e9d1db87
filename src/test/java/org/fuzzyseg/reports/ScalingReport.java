package org.fuzzyseg.reports;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.io.ImageHeader;
import org.fuzzyseg.io.RegionWriter;
import org.fuzzyseg.io.TiffWriter;
import org.fuzzyseg.testing.Nuclei;

/** Time and heap at one size and at ten times that, for each rung of the ladder. */
public final class ScalingReport {
  private static final String HEAP = "256m";
  private static final Extent TILE = new Extent(Nuclei.WIDTH, Nuclei.HEIGHT, 1, 1);
  private static final int STROKE = 12;

  /** So many fields of nuclei, side by side. */
  private record Mosaic(int across, int down) {
    Extent extent() {
      return new Extent(across * TILE.width(), down * TILE.height(), 1, 1);
    }

    Path write(Path file, byte[] first, byte[] others) {
      ImageHeader header = ImageHeader.bytes(extent(), Spacing.PIXELS, List.of("nuclei"));
      try (RegionWriter writer = TiffWriter.regions(file, header)) {
        for (int i = 0; i < across * down; i++) {
          Place corner = new Place(i % across * TILE.width(), i / across * TILE.height(), 0, 0);
          writer.write(0, corner, TILE, i == 0 ? first : others);
        }
      }
      return file;
    }
  }

  private ScalingReport() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Mosaic small = new Mosaic(8, 10);
    Mosaic large = new Mosaic(25, 32);
    System.out.printf(
        Locale.ROOT,
        "| Run | %s, CPU s | %s, CPU s | Times as long | Peak heap, MB | At ten times the size |%n",
        small.extent(),
        large.extent());
    System.out.println("|---|--:|--:|--:|--:|--:|");
    try (Workspace work = Workspace.create()) {
      for (String flags :
          List.of(
              "--outputs=labels",
              "--outputs=labels --find=bright",
              "--outputs=labels --examples=STROKES",
              "--outputs=objects")) {
        HeapProbe.Usage once = run(small, flags, work);
        HeapProbe.Usage tenfold = run(large, flags, work);
        System.out.printf(
            Locale.ROOT,
            "| `%s` | %.1f | %.1f | %.1f | %.0f | %.0f |%n",
            flags,
            once.cpuSeconds(),
            tenfold.cpuSeconds(),
            tenfold.cpuSeconds() / once.cpuSeconds(),
            once.heapMegabytes(),
            tenfold.heapMegabytes());
      }
    }
  }

  private static HeapProbe.Usage run(Mosaic mosaic, String flags, Workspace work)
      throws IOException, InterruptedException {
    ImagePlus nuclei = Nuclei.image();
    byte[] pixels = (byte[]) nuclei.getProcessor().getPixels();
    String name = mosaic.extent().width() + ".tif";
    Path image = mosaic.write(work.resolve(name), pixels, pixels);
    Path strokes = mosaic.write(work.resolve("strokes-" + name), strokes(), new byte[TILE.area()]);
    return HeapProbe.segment(
        image,
        work.resolve("out"),
        HEAP,
        List.of(flags.replace("STROKES", strokes.toString()).split(" ")));
  }

  /** A short line through each of six nuclei, and one on the ground at the image's edge. */
  private static byte[] strokes() {
    byte[] marks = new byte[TILE.area()];
    for (Nuclei.Nucleus nucleus : Nuclei.all().subList(0, 6)) {
      for (int x = (int) nucleus.x() - STROKE / 2; x < nucleus.x() + STROKE / 2.0; x++) {
        marks[(int) nucleus.y() * TILE.width() + x] = 2;
        marks[2 * TILE.width() + x] = 1;
      }
    }
    return marks;
  }
}
