package org.fuzzyseg.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Locale;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.ImageFiles;
import org.fuzzyseg.spatial.PixelReader;
import org.fuzzyseg.spatial.Span;
import org.fuzzyseg.testing.Disk;
import org.fuzzyseg.testing.Foam;

/** Segments a 2 GB volume of 16 bits in a heap of 256 MB, and fails unless the labels are right. */
public final class LargeVolumeReport {
  private static final int SIDE = 1024;

  private LargeVolumeReport() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Foam foam = Foam.of(SIDE, SIDE, SIDE);
    try (Workspace work = Workspace.create()) {
      HeapProbe.Usage usage =
          HeapProbe.segment(foam.writeTiff(work.resolve("foam.tif")), work.folder(), "256m");
      double accuracy = accuracy(foam, ImageFiles.open(work.resolve("foam-labels.tif")).labels());
      System.out.println(
          "| Volume | Heap allowed | Peak heap | Time | Voxels with the true label |");
      System.out.println("|---|--:|--:|--:|--:|");
      System.out.printf(
          Locale.ROOT,
          "| %s, 16 bits, 2 GB | 256 MB | %.0f MB | %.0f s | %.2f%% |%n",
          foam.extent(),
          usage.heapMegabytes(),
          usage.seconds(),
          accuracy);
      assertThat(usage.output()).contains("block by block");
      assertThat(accuracy).isGreaterThan(99.5);
      assertThat(
              Disk.column(work.resolve("foam-classes.csv"), "pixels").stream()
                  .mapToLong(Long::parseLong)
                  .sum())
          .isEqualTo(foam.extent().pixels());
    }
  }

  private static double accuracy(Foam foam, SourceImage labels) {
    PixelReader reader = new PixelReader(labels);
    float[] plane = new float[SIDE * SIDE];
    long right = 0;
    for (int z = 0; z < SIDE; z++) {
      reader.read(0, new Span(z, 0, plane.length), plane);
      for (int y = 0; y < SIDE; y++) {
        byte[] truth = foam.truth(y, z);
        for (int x = 0; x < SIDE; x++) {
          right += plane[y * SIDE + x] == truth[x] ? 1 : 0;
        }
      }
    }
    return 100.0 * right / foam.extent().pixels();
  }
}
