package org.fuzzyseg.block;

import java.nio.file.Files;
import java.nio.file.Path;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.run.FuzzySegException;

/** Decides, before anything is allocated, whether an image can be worked on whole. */
public final class Heap {
  /** The rest is for the reader's cache, the overlay, and room for the collector to work in. */
  private static final double USABLE = 0.7;

  /** A colour picture of one plane must fit an array. */
  private static final long LARGEST_PLANE = Integer.MAX_VALUE / 4;

  private static final long MOST_PIXELS = 1L << 44;

  private Heap() {}

  /** Throws if an image is too large even for blocks. */
  public static void checkLimit(Extent image) {
    long planes = (long) image.depth() * image.frames();
    if ((double) image.width() * image.height() * planes > MOST_PIXELS
        || planes > Integer.MAX_VALUE) {
      throw new FuzzySegException(
          "An image of "
              + image
              + " is past the limit of 2^44 pixels in 2^31 planes. Check its header, or split it.");
    }
  }

  /** Whether there is room for the whole image. */
  public static boolean holds(Extent image, int bytesPerPixel) {
    checkLimit(image);
    long area = (long) image.width() * image.height();
    double need = (double) image.pixels() * bytesPerPixel;
    if (area > LARGEST_PLANE || need > USABLE * Runtime.getRuntime().maxMemory()) {
      return false;
    }
    if (need > USABLE * free()) {
      // What counts as used may be the garbage of the last image.
      System.gc();
    }
    return need <= USABLE * free();
  }

  /** Tells the user why the work goes block by block. */
  public static String notice(Extent image, int bytesPerPixel) {
    return "The image is segmented block by block: at once it would take about "
        + size((double) image.pixels() * bytesPerPixel / USABLE)
        + " of memory, and Java has "
        + size((double) Runtime.getRuntime().maxMemory())
        + " in all.";
  }

  /** Throws unless the disk that holds a folder has so many bytes free. */
  public static void requireDisk(Path folder, double bytes, String remedy) {
    long free = nearestExisting(folder).toFile().getUsableSpace();
    // Some network file systems report 0 whatever they have.
    if (free > 0 && bytes > free) {
      throw new FuzzySegException(
          "This needs "
              + size(bytes)
              + " on the disk of "
              + folder
              + ", which has "
              + size((double) free)
              + " free. "
              + remedy);
    }
  }

  private static Path nearestExisting(Path folder) {
    Path path = folder.toAbsolutePath();
    return Files.exists(path) || path.getParent() == null
        ? path
        : nearestExisting(path.getParent());
  }

  private static long free() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }

  private static String size(double bytes) {
    return bytes < 10L << 30
        ? Math.round(bytes / (1 << 20)) + " MB"
        : Math.round(bytes / (1 << 30)) + " GB";
  }
}
