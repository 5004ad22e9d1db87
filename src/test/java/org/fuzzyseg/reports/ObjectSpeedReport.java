package org.fuzzyseg.reports;

import ij.ImagePlus;
import ij.measure.Measurements;
import ij.measure.ResultsTable;
import ij.plugin.filter.EDM;
import ij.plugin.filter.ParticleAnalyzer;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntSupplier;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.SourceImage;

/**
 * The processor time to split and measure pairs of discs on one thread, beside ImageJ's Watershed
 * and Analyze Particles.
 */
public final class ObjectSpeedReport {
  private static final int MEASUREMENTS =
      Measurements.AREA
          | Measurements.CENTROID
          | Measurements.PERIMETER
          | Measurements.FERET
          | Measurements.ELLIPSE
          | Measurements.MEAN;

  private record Timed(int objects, double seconds) {
    static Timed of(IntSupplier counting) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      int objects = counting.getAsInt();
      return new Timed(
          objects, (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9);
    }
  }

  private ObjectSpeedReport() {}

  public static void main(String[] arguments) {
    ij.Prefs.blackBackground = true;
    row(1000); // lets the JIT compile both
    System.out.println(
        "| Side | Objects | Seconds per megapixel | ImageJ's objects | Time over ImageJ's |\n|---|---|---|---|---|");
    for (int side : new int[] {1000, 2000, 4000}) {
      System.out.println(row(side));
    }
  }

  private static String row(int side) {
    Settings settings = Settings.defaults().withClasses(2).withMethod("fcm").with("threads", "1");
    Segmentation result = new Segmenter(settings).segment(pairs(side));
    Timed own = Timed.of(() -> result.objects().column("size").length);
    Timed peer = Timed.of(() -> byImageJ(new ByteProcessor(side, side, result.labelPlane(0, 0))));
    return String.format(
        Locale.ROOT,
        "| %d | %d | %.2f | %d | %.2f |",
        side,
        own.objects,
        1e6 * own.seconds / side / side,
        peer.objects,
        own.seconds / peer.seconds);
  }

  private static int byImageJ(ImageProcessor labels) {
    labels.threshold(1);
    new EDM().toWatershed(labels);
    labels.setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
    ResultsTable table = new ResultsTable();
    new ParticleAnalyzer(0, MEASUREMENTS, table, 0, Double.POSITIVE_INFINITY)
        .analyze(new ImagePlus("", labels));
    return table.size();
  }

  private static SourceImage pairs(int side) {
    Random random = new Random(side);
    byte[] values = new byte[side * side];
    for (int i = 0; i < values.length; i++) {
      boolean inside = Math.hypot(Math.abs(i % side % 25 - 12) - 5, i / side % 16 - 8) <= 6;
      values[i] = (byte) ((inside ? 150 : 50) + 8 * random.nextGaussian());
    }
    return SourceImage.of(ArrayImgs.unsignedBytes(values, side, side));
  }
}
