package org.fuzzyseg.reports;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.method.Catalogue;

/**
 * Each method against {@code fcm} on a noisy image of three channels and four classes, at 1024x1024
 * and at ten times the pixels. It prints docs/method-speed.csv, or its rows for the ids that are
 * the arguments.
 */
public final class MethodSpeedReport {
  private static final int SIDE = 1024;
  private static final int TEN_TIMES = 3238;
  private static final int RUNS = 3;
  private static final String CHILD = "fuzzyseg.limited";

  /**
   * These families aim at 10 times the time of fcm; the others, mostly quadratic as published, at
   * 30.
   */
  private static final Set<String> QUICK =
      Set.of("Spatial fuzzy c-means", "Classical", "Robust and size-aware", "Weighted", "Kernel");

  private record Cost(double seconds, long megabytes) {}

  private MethodSpeedReport() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (!Boolean.getBoolean(CHILD)) {
      System.exit(inOneGigabyte(args));
    }
    SourceImage small = image(SIDE);
    List<String> ids = args.length > 0 ? List.of(args) : Catalogue.ids();
    best("fcm", small, 4 * RUNS);
    Cost fcm = best("fcm", small, 4 * RUNS);
    Map<String, Cost> smallCosts = new HashMap<>(Map.of("fcm", fcm));
    ids.forEach(id -> smallCosts.computeIfAbsent(id, key -> best(id, small, RUNS)));
    SourceImage large = image(TEN_TIMES);
    Cost largeFcm = best("fcm", large, RUNS);
    System.out.println(
        "method,seconds,times fcm,target,peak heap (MB),seconds at 10x the pixels,times fcm at 10x,peak heap at 10x (MB)");
    for (String id : ids) {
      Cost one = smallCosts.get(id);
      Cost ten = id.equals("fcm") ? largeFcm : best(id, large, 1);
      int target = QUICK.contains(Catalogue.familyOf(Catalogue.find(id)).title()) ? 10 : 30;
      double ratio = one.seconds / fcm.seconds;
      System.out.printf(
          Locale.ROOT,
          "%s,%.2f,%.1f,%d%s,%d,%.2f,%.1f,%d%n",
          id,
          one.seconds,
          ratio,
          target,
          ratio > target ? " (missed)" : "",
          one.megabytes,
          ten.seconds,
          ten.seconds / largeFcm.seconds,
          ten.megabytes);
    }
  }

  /** A small young generation keeps short-lived garbage out of the peak. */
  private static int inOneGigabyte(String[] args) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-Xms1g",
                "-Xmn32m",
                "-XX:+UseSerialGC",
                "-XX:MarkSweepDeadRatio=0",
                "-D" + CHILD + "=true",
                "-cp",
                System.getProperty("java.class.path"),
                MethodSpeedReport.class.getName()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command).inheritIO().start().waitFor();
  }

  private static Cost best(String id, SourceImage image, int runs) {
    Segmenter segmenter =
        new Segmenter(Settings.defaults().withMethod(id).withClasses(4).with("threads", 1));
    List<MemoryPoolMXBean> heap =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .toList();
    double seconds = Double.POSITIVE_INFINITY;
    for (int run = 0; run < runs; run++) {
      System.gc();
      heap.forEach(MemoryPoolMXBean::resetPeakUsage);
      double start = cpuSeconds();
      segmenter.segment(image);
      seconds = Math.min(seconds, cpuSeconds() - start);
    }
    return new Cost(
        seconds, heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() >> 20);
  }

  /** The time that this thread has spent computing, which other programs hardly change. */
  private static double cpuSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  private static SourceImage image(int side) {
    int[][] colours = {{50, 60, 180}, {100, 190, 70}, {160, 80, 110}, {205, 170, 200}};
    SplittableRandom random = new SplittableRandom(1);
    byte[] pixels = new byte[3 * side * side];
    for (int i = 0; i < pixels.length; i++) {
      int level = colours[(i % side / 128 + 2 * (i / side % side / 128)) % 4][i / side / side];
      pixels[i] = (byte) Math.max(0, Math.min(255, level + 15 * random.nextGaussian()));
    }
    return SourceImage.of(ArrayImgs.unsignedBytes(pixels, side, side, 3), "XYC");
  }
}
