package org.fuzzyseg.reports;

import com.sun.management.OperatingSystemMXBean;
import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import java.awt.Dialog;
import java.awt.Window;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How long a fresh ImageJ takes from the menu to the window of Fuzzy Segment, and to its first
 * preview. It needs a display, such as that of {@code xvfb-run}.
 */
public final class FirstPreviewReport {
  private static final int STARTS = 3;

  /** About as long as a user needs to reach the menu, in which ImageJ finishes its own start. */
  private static final int PAUSE_MILLIS = 1500;

  private FirstPreviewReport() {}

  /** With an image as its argument, it is one of the fresh ImageJs. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length > 0) {
      measure(arguments[0]);
      System.exit(0);
    }
    System.out.println(
        "| Median of "
            + STARTS
            + " fresh starts | Window, s | Preview, s | Processor time, s | Preview of a second window, s |");
    System.out.println("|---|---|---|---|---|");
    for (String image : List.of("nuclei.png", "ihc.png")) {
      List<double[]> runs = new ArrayList<>();
      for (int start = 0; start < STARTS; start++) {
        runs.add(inFreshImageJ("test-images/" + image));
      }
      System.out.println(
          IntStream.range(0, runs.get(0).length)
              .mapToObj(
                  column ->
                      runs.stream().mapToDouble(run -> run[column]).sorted().toArray()[STARTS / 2])
              .map(median -> String.format(Locale.ROOT, "%.2f", median))
              .collect(Collectors.joining(" | ", "| " + image + " | ", " |")));
    }
  }

  private static double[] inFreshImageJ(String image) throws IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.home=" + Path.of("target").toAbsolutePath(),
                "-cp",
                System.getProperty("java.class.path"),
                FirstPreviewReport.class.getName(),
                image)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    return process.inputReader().lines().mapToDouble(Double::parseDouble).toArray();
  }

  private static void measure(String file) throws InterruptedException {
    new ImageJ(ImageJ.EMBEDDED);
    ImagePlus image = IJ.openImage(file);
    image.show();
    IJ.wait(PAUSE_MILLIS);
    OperatingSystemMXBean system =
        (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    long worked = system.getProcessCpuTime();
    double[] first = openAndCancel(image);
    worked = system.getProcessCpuTime() - worked;
    DoubleStream.of(first[0], first[1], worked / 1e9, openAndCancel(image)[1])
        .forEach(System.out::println);
  }

  /** The seconds until the window is there, and until both it and the overlay are. */
  private static double[] openAndCancel(ImagePlus image) throws InterruptedException {
    long start = System.nanoTime();
    Thread command = new Thread(() -> IJ.runPlugIn("org.fuzzyseg.imagej.FuzzySegment", ""));
    command.start();
    while (command.isAlive() && window().isEmpty()) {
      IJ.wait(10);
    }
    double shown = (System.nanoTime() - start) / 1e9;
    while (command.isAlive() && image.getOverlay() == null) {
      IJ.wait(10);
    }
    double previewed = (System.nanoTime() - start) / 1e9;
    window().orElseThrow().dispose();
    command.join();
    return new double[] {shown, previewed};
  }

  private static Optional<Window> window() {
    return Stream.of(Window.getWindows())
        .filter(window -> window instanceof Dialog && window.isShowing())
        .findAny();
  }
}
