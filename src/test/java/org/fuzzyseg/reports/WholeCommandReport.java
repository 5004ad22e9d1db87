package org.fuzzyseg.reports;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.FloatProcessor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.fuzzyseg.testing.ChildJvm;
import org.fuzzyseg.testing.Phantom;
import org.openjdk.jmh.runner.RunnerException;

/** The default command on a 2048x2048 16-bit file, JVM start and all, beside Commons Math. */
public final class WholeCommandReport {
  private static final int SIDE = 2048;
  private static final int RUNS = 5;

  private WholeCommandReport() {}

  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    finish(new ProcessBuilder("./fuzzyseg", "--version")); // builds, if it must
    double peer = SpeedReport.peerNanosPerPixel() * SIDE * SIDE / 1e9;
    System.out.println("| Run | Seconds | In iterations of Commons Math |\n|---|--:|--:|");
    print("One iteration of `FuzzyKMeansClusterer`", peer, peer);
    try (Workspace work = Workspace.create()) {
      for (int deviation : new int[] {10, 30}) {
        float[] pixels =
            Phantom.tiles(SIDE)
                .withGaussianNoise(deviation, 1)
                .map(value -> 10_000 + 50 * value)
                .pixels();
        Path file = work.resolve("tiles.tif");
        new FileSaver(
                new ImagePlus(
                    "", new FloatProcessor(SIDE, SIDE, pixels).convertToShortProcessor(false)))
            .saveAsTiff(file.toString());
        print(
            "`segment --classes 4`, noise of " + deviation + " between levels 60 apart",
            median(file, work.resolve("out")),
            peer);
      }
    }
  }

  private static double median(Path file, Path out) throws IOException, InterruptedException {
    ProcessBuilder segment =
        new ProcessBuilder(
            "./fuzzyseg",
            "segment",
            file.toString(),
            "--classes",
            "4",
            "--overwrite",
            "--out",
            out.toString());
    double[] seconds = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      finish(segment);
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    return seconds[RUNS / 2];
  }

  private static void finish(ProcessBuilder command) throws IOException, InterruptedException {
    try (ChildJvm child = new ChildJvm(command)) {
      child.finish(0);
    }
  }

  private static void print(String run, double seconds, double peer) {
    System.out.printf(Locale.ROOT, "| %s | %.2f | %.2f |%n", run, seconds, seconds / peer);
  }
}
