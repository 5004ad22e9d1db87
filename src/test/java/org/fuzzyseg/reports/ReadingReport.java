package org.fuzzyseg.reports;

import ij.io.Opener;
import ij.process.ShortProcessor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import net.imglib2.RandomAccess;
import org.fuzzyseg.io.ImageFiles;

/** The processor time to decode a noisy 16-bit plane, beside that of ImageJ's opener. */
public final class ReadingReport {
  private static final int SIDE = 2048;
  private static final int ROUNDS = 40;

  private ReadingReport() {}

  public static void main(String[] arguments) throws IOException {
    ShortProcessor plane = new ShortProcessor(SIDE, SIDE);
    Random random = new Random(1);
    for (int i = 0; i < SIDE * SIDE; i++) {
      plane.set(i, (int) random.nextGaussian(1000 + 500 * (i / 100 % 3), 30));
    }
    System.out.println("| File | fuzzyseg, ns a pixel | ImageJ, ns a pixel | ImageJ / fuzzyseg |");
    System.out.println("|---|--:|--:|--:|");
    for (String kind : List.of("TIFF", "TIFF LZW", "TIFF ZLib", "TIFF PackBits", "PNG")) {
      String[] words = kind.split(" ", -1);
      Path file = Files.createTempFile("fuzzyseg", words[0].equals("PNG") ? ".png" : ".tif");
      try {
        write(plane.get16BitBufferedImage(), words, file);
        double ours = fastest(() -> decode(file));
        double theirs = fastest(() -> new Opener().openImage(file.toString()).getProcessor());
        System.out.printf(
            Locale.ROOT, "| %s | %.1f | %.1f | %.1f |%n", kind, ours, theirs, theirs / ours);
      } finally {
        Files.delete(file);
      }
    }
  }

  private static void decode(Path path) {
    RandomAccess<?> access = ImageFiles.open(path).image().pixels().randomAccess();
    for (int y = 0; y < SIDE; y++) {
      access.setPositionAndGet(0, y, 0, 0, 0);
    }
  }

  private static double fastest(Runnable read) {
    long fastest = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      read.run();
      fastest =
          Math.min(fastest, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
    return (double) fastest / SIDE / SIDE;
  }

  /** The words are the format and then the compression, if any. */
  private static void write(BufferedImage picture, String[] words, Path file) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName(words[0]).next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    if (words.length > 1) {
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionType(words[1]);
    }
    try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(picture, null, null), settings);
    }
  }
}
