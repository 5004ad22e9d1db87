package org.fuzzyseg.reports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.testing.ChildJvm;
import org.fuzzyseg.testing.Disk;
import org.fuzzyseg.testing.Foam;

/**
 * The default command, start-up and all, in turn with a blur and threshold in Python and ImageJ.
 */
public final class WholeCommandReport {
  private static final int ROUNDS = 11;
  private static final String SCRIPT =
      """
      import sys, numpy, tifffile
      from scipy.ndimage import gaussian_filter
      from skimage.filters import threshold_multiotsu
      blurred = gaussian_filter(tifffile.imread(sys.argv[1]).astype(numpy.float32), 1)
      labels = numpy.digitize(blurred, threshold_multiotsu(blurred, 3)) + 1
      tifffile.imwrite(sys.argv[2], labels.astype(numpy.uint8))
      """;

  private WholeCommandReport() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    seconds(List.of("./fuzzyseg", "--version")); // builds, if it must
    System.out.println(
        "| Image | fuzzyseg, s | Python, s | ImageJ, s | fuzzyseg against Python | Right labels: fuzzyseg | Python |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|");
    compare(new Foam(new Extent(512, 512, 128, 1), 4000));
    compare(new Foam(new Extent(512, 512, 128, 1), 8000));
    compare(new Foam(new Extent(2048, 2048, 1, 1), 4000));
  }

  private static void compare(Foam foam) throws IOException, InterruptedException {
    try (Workspace work = Workspace.create()) {
      List<List<String>> commands = commands(foam.writeTiff(work.resolve("a.tif")), work);
      double[][] seconds = new double[commands.size()][ROUNDS];
      List<Integer> order = new ArrayList<>(List.of(0, 1, 2));
      Random random = new Random(0);
      for (int round = 0; round < ROUNDS; round++) {
        // A run is slowed by what the one before it leaves behind.
        Collections.shuffle(order, random);
        for (int i : order) {
          seconds[i][round] = seconds(commands.get(i));
        }
      }
      Arrays.stream(seconds).forEach(Arrays::sort);
      System.out.printf(
          Locale.ROOT,
          "| %s, noise %.0f | %s | %s | %s | %.2f | %.2f%% | %.2f%% |%n",
          foam.extent(),
          foam.noise(),
          range(seconds[0]),
          range(seconds[1]),
          range(seconds[2]),
          seconds[0][ROUNDS / 2] / seconds[1][ROUNDS / 2],
          right(foam, work.resolve("a-labels.tif")),
          right(foam, work.resolve("python.tif")));
    }
  }

  private static List<List<String>> commands(Path image, Workspace work) {
    return List.of(
        List.of(
            "./fuzzyseg",
            "segment",
            image.toString(),
            "--classes=3",
            "--outputs=labels",
            "--overwrite",
            "--out=" + work.folder()),
        List.of(
            System.getProperty("python", "/usr/bin/python3"),
            "-c",
            SCRIPT,
            image.toString(),
            work.resolve("python.tif").toString()),
        ChildJvm.command(
            List.of("-Djava.awt.headless=true"),
            System.getProperty("java.class.path"),
            ImageJThreshold.class.getName(),
            image,
            work.resolve("imagej.tif")));
  }

  private static double seconds(List<String> command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    try (ChildJvm child = new ChildJvm(new ProcessBuilder(command))) {
      child.finish(0);
      return (System.nanoTime() - start) / 1e9;
    }
  }

  private static String range(double[] sorted) {
    return String.format(
        Locale.ROOT, "%.2f (%.2f-%.2f)", sorted[ROUNDS / 2], sorted[0], sorted[ROUNDS - 1]);
  }

  private static double right(Foam foam, Path labels) {
    Extent extent = foam.extent();
    float[] truth = new float[(int) extent.pixels()];
    for (int row = 0; row < extent.height() * extent.depth(); row++) {
      byte[] classes = foam.truth(row % extent.height(), row / extent.height());
      for (int x = 0; x < classes.length; x++) {
        truth[row * classes.length + x] = classes[x];
      }
    }
    return Disk.agreement(Disk.values(labels), truth);
  }
}
