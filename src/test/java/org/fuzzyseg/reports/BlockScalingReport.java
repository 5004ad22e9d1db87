package org.fuzzyseg.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.fuzzyseg.testing.Foam;

/** Heap and time of block-wise runs over a tenfold range of sizes, beside a run in memory. */
public final class BlockScalingReport {
  private static final Foam IN_MEMORY = Foam.of(480, 480, 450);
  private static final List<Foam> VOLUMES =
      List.of(Foam.of(320, 320, 320), IN_MEMORY, Foam.of(720, 720, 640));

  private BlockScalingReport() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.println(
        "| Path | Million voxels | Peak heap, MB | Time, s | ns per voxel | CPU ns per voxel | Time per voxel, against memory |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|");
    HeapProbe.Usage whole = run(IN_MEMORY, "6g");
    assertThat(whole.output()).doesNotContain("block by block");
    double reference = whole.seconds() / IN_MEMORY.extent().pixels();
    print("In memory", IN_MEMORY, whole, reference);
    for (Foam foam : VOLUMES) {
      print("Blocks, `-Xmx256m`", foam, run(foam, "256m"), reference);
    }
  }

  private static HeapProbe.Usage run(Foam foam, String heap)
      throws IOException, InterruptedException {
    try (Workspace work = Workspace.create()) {
      return HeapProbe.segment(foam.writeTiff(work.resolve("foam.tif")), work.folder(), heap);
    }
  }

  private static void print(String path, Foam foam, HeapProbe.Usage usage, double reference) {
    long voxels = foam.extent().pixels();
    System.out.printf(
        Locale.ROOT,
        "| %s | %.0f | %.0f | %.1f | %.0f | %.0f | %.2f |%n",
        path,
        voxels / 1e6,
        usage.heapMegabytes(),
        usage.seconds(),
        1e9 * usage.seconds() / voxels,
        1e9 * usage.cpuSeconds() / voxels,
        usage.seconds() / voxels / reference);
  }
}
