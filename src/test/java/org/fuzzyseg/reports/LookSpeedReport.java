package org.fuzzyseg.reports;

import ij.IJ;
import ij.ImagePlus;
import ij.plugin.filter.BackgroundSubtracter;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.gallery.Gallery;
import org.fuzzyseg.gallery.GallerySheet;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.Find;
import org.fuzzyseg.render.ImagePlusSource;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;

/** How long the looks and the gallery take on 1024x1024 pixels, warm. */
public final class LookSpeedReport {
  private static final int SIDE = 1024;
  private static final int REPEATS = 3;

  private final SourceImage grey;
  private final SourceImage colour;
  private final double peer;

  private LookSpeedReport(ImagePlus nuclei, ImagePlus tissue) {
    grey = ImagePlusSource.of(nuclei);
    colour = ImagePlusSource.of(tissue);
    for (int i = 0; i < 2; i++) {
      gallery(grey);
      gallery(colour);
    }
    peer = median(() -> seconds(() -> byHand(nuclei.getProcessor().convertToFloat().duplicate())));
  }

  public static void main(String[] arguments) {
    new LookSpeedReport(tiled("nuclei.png"), tiled("ihc.png")).print();
    // ImageJ's filters leave threads behind.
    System.exit(0);
  }

  private void print() {
    System.out.printf(
        Locale.ROOT,
        "ImageJ's blur, Subtract Background and Otsu's threshold take %.2f s on the grey image.%n%n",
        peer);
    System.out.println("| On 1024x1024 | Grey, s | Times ImageJ's | RGB, s |");
    System.out.println("|---|---|---|---|");
    for (Find look : Find.values()) {
      Settings settings = Settings.defaults().with("find", Domain.word(look));
      row(
          "`" + Domain.word(look) + "`",
          look == Find.COLOUR ? Double.NaN : time(settings, grey),
          time(settings, colour));
    }
    double[] ofGrey = gallery(grey);
    double[] ofColour = gallery(colour);
    row("The gallery's first tile", ofGrey[0], ofColour[0]);
    row("The whole gallery", ofGrey[1], ofColour[1]);

    System.out.printf(
        "%n| Grey, s | `--size 4` | `--size 40` | `--size 400` |%n|---|---|---|---|%n");
    for (String look : List.of("regions", "bright", "bright-spots", "bright-lines", "texture")) {
      Settings settings = Settings.defaults().with("find", look).withClasses(2);
      System.out.print("| `" + look + "` |");
      DoubleStream.of(4, 40, 400)
          .forEach(
              size ->
                  System.out.printf(
                      Locale.ROOT, " %.2f |", time(settings.with("size", size), grey)));
      System.out.println();
    }
  }

  private void row(String name, double onGrey, double onColour) {
    System.out.println(
        String.format(
                Locale.ROOT, "| %s | %.2f | %.1f | %.2f |", name, onGrey, onGrey / peer, onColour)
            .replace("NaN", "-"));
  }

  /** The seconds until the first tile, and until the finished picture. */
  private static double[] gallery(SourceImage image) {
    long start = System.nanoTime();
    List<Long> ready = new ArrayList<>();
    try (Job job = new Job(0, Progress.NONE)) {
      GallerySheet.of(
          Gallery.of(
              image,
              Options.NONE,
              0,
              0,
              job,
              soFar -> soFar.tiles().forEach(tile -> ready.add(System.nanoTime()))));
    }
    return new double[] {(ready.get(0) - start) / 1e9, (System.nanoTime() - start) / 1e9};
  }

  private static void byHand(ImageProcessor pixels) {
    pixels.blurGaussian(1);
    new BackgroundSubtracter().rollingBallBackground(pixels, 50, false, false, false, true, true);
    pixels.setAutoThreshold("Otsu dark");
    pixels.createMask();
  }

  private static double time(Settings settings, SourceImage image) {
    return median(() -> seconds(() -> new Segmenter(settings).segment(image)));
  }

  private static double median(DoubleSupplier measure) {
    double[] times = DoubleStream.generate(measure).limit(REPEATS).toArray();
    Arrays.sort(times);
    return times[REPEATS / 2];
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /** Copies side by side, which keep the size of the structures and the grain of the noise. */
  private static ImagePlus tiled(String name) {
    ImageProcessor tile = IJ.openImage("test-images/" + name).getProcessor();
    ImageProcessor all = tile.createProcessor(SIDE, SIDE);
    for (int y = 0; y < SIDE; y += tile.getHeight()) {
      for (int x = 0; x < SIDE; x += tile.getWidth()) {
        all.insert(tile, x, y);
      }
    }
    return new ImagePlus(name, all);
  }
}
