package org.fuzzyseg.reports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;

/** The smallest heap in which a segmentation completes, found by bisection over child JVMs. */
public final class MemoryReport {
  private record Case(String method, int side, int depth, int channels, int classes) {
    long pixels() {
      return (long) side * side * depth;
    }
  }

  private static final long MEGABYTE = 1 << 20;
  private static final List<Case> CASES =
      List.of(
          new Case("fcm", 4096, 1, 1, 4),
          new Case("pmfcm", 4096, 1, 1, 4),
          new Case("pkmfcm", 4096, 1, 3, 8),
          new Case("pmfcm", 256, 256, 1, 4),
          new Case("auto", 4096, 1, 1, 4));

  private MemoryReport() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length > 0) {
      segment(CASES.get(Integer.parseInt(arguments[0])));
      return;
    }
    System.out.println(
        "| Method | Image | Channels | Classes | Bytes per pixel | 4 x (channels + classes + 2) |");
    System.out.println("|---|---|--:|--:|--:|--:|");
    for (Case one : CASES) {
      double beyondInput = (double) smallestHeap(one) / one.pixels() - Short.BYTES * one.channels;
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %s | %d | %d | %.1f | %d |%n",
          one.method,
          new Extent(one.side, one.side, one.depth, 1),
          one.channels,
          one.classes,
          beyondInput,
          Float.BYTES * (one.channels + one.classes + 2));
    }
  }

  private static long smallestHeap(Case one) throws IOException, InterruptedException {
    long tooSmall = one.pixels() * (Short.BYTES * one.channels + Float.BYTES * one.classes);
    long enough = tooSmall + one.pixels() * (Float.BYTES * one.channels + 16);
    while (!completes(one, enough)) {
      if (enough > 4096 * MEGABYTE) {
        throw new IllegalStateException(one + " fails with any heap.");
      }
      tooSmall = enough;
      enough *= 2;
    }
    while (enough - tooSmall > one.pixels()) {
      long middle = (tooSmall + enough) / 2;
      if (completes(one, middle)) {
        enough = middle;
      } else {
        tooSmall = middle;
      }
    }
    return enough;
  }

  private static boolean completes(Case one, long heap) throws IOException, InterruptedException {
    return new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap / MEGABYTE + "m",
                "-cp",
                System.getProperty("java.class.path"),
                MemoryReport.class.getName(),
                String.valueOf(CASES.indexOf(one)))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor()
        == 0;
  }

  private static void segment(Case one) {
    short[] pixels = new short[(int) one.pixels() * one.channels];
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] =
          (short)
              (1000 * (i % one.side * one.classes / one.side)
                  + random.nextInt(700)
                  + random.nextInt(700));
    }
    SourceImage image =
        SourceImage.of(
            ArrayImgs.unsignedShorts(pixels, one.side, one.side, one.depth, one.channels), "XYZC");
    new Segmenter(Settings.defaults().withMethod(one.method).withClasses(one.classes))
        .segment(image)
        .classTable();
  }
}
