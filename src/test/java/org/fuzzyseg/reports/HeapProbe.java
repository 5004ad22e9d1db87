package org.fuzzyseg.reports;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.fuzzyseg.cli.Main;
import org.fuzzyseg.testing.ChildJvm;

/**
 * Runs the command line in a JVM of its own, and measures the heap that stays after collections.
 */
public final class HeapProbe {
  private static final String MARK = "probe ";

  /** What a run took; seconds are those of the clock, and of all cores together. */
  record Usage(double heapMegabytes, double seconds, double cpuSeconds, String output) {}

  private HeapProbe() {}

  /** Segments a volume into three classes, leaving out the memberships for their size. */
  static Usage segment(Path volume, Path out, String heap)
      throws IOException, InterruptedException {
    return segment(
        volume, out, heap, List.of("--classes=3", "--outputs=labels,overlay,classes,model"));
  }

  static Usage segment(Path image, Path out, String heap, List<String> flags)
      throws IOException, InterruptedException {
    Object[] call =
        Stream.concat(Stream.of("segment", image, "--overwrite", "--out", out), flags.stream())
            .toArray();
    try (ChildJvm run = ChildJvm.start(List.of("-Xmx" + heap), HeapProbe.class, call)) {
      String output = run.finish(0);
      double[] figures =
          Stream.of(output.substring(output.lastIndexOf(MARK) + MARK.length()).strip().split(" "))
              .mapToDouble(Double::parseDouble)
              .toArray();
      return new Usage(figures[0], figures[1], figures[2], output);
    }
  }

  public static void main(String[] arguments) {
    AtomicLong peak = new AtomicLong();
    ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
    Future<?> sampling =
        sampler.scheduleWithFixedDelay(
            () -> {
              System.gc();
              peak.accumulateAndGet(heapAfterCollection(), Math::max);
            },
            700,
            700,
            TimeUnit.MILLISECONDS);
    PrintWriter log = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    int status = Main.run(log, log, arguments);
    sampling.cancel(false);
    log.println(
        MARK
            + peak.get() / 1048576.0
            + " "
            + ManagementFactory.getRuntimeMXBean().getUptime() / 1e3
            + " "
            + ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3);
    System.exit(status);
  }

  private static long heapAfterCollection() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
