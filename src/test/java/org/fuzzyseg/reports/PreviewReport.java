package org.fuzzyseg.reports;

import ij.IJ;
import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.fuzzyseg.imagej.Responsiveness;
import org.fuzzyseg.testing.Phantom;

/** How long the dialog's preview takes, and how soon Escape is noticed. */
public final class PreviewReport {
  private static final int REPEATS = 5;

  private PreviewReport() {}

  public static void main(String[] arguments) throws InterruptedException {
    ImagePlus colour = IJ.openImage("test-images/ihc.png").resize(1024, 1024, "bilinear");
    System.out.println(
        "| Preview of 1024x1024 | Options | First, s | Median of the next " + REPEATS + ", s |");
    System.out.println("|---|---|---|---|");
    for (String options :
        List.of("classes=auto", "classes=3", "classes=3 style=outlines", "classes=3 method=fcm")) {
      row("noisy 16-bit phantom", noisy(1024), options);
    }
    row("ihc.png, enlarged (RGB)", colour, "classes=auto");
    row("ihc.png, enlarged (RGB)", colour, "classes=3");

    System.out.printf(
        Locale.ROOT,
        "%nOn a noisy 4096x4096 image with every output, the longest time between two looks at the Escape key was %.2f s.%n",
        Responsiveness.longestDeafness(noisy(4096), "classes=3 outputs=all style=outlines"));
  }

  private static void row(String name, ImagePlus image, String options)
      throws InterruptedException {
    double first = Responsiveness.preview(image, options);
    double[] later = new double[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
      later[i] = Responsiveness.preview(image, options);
    }
    Arrays.sort(later);
    System.out.printf(
        Locale.ROOT, "| %s | `%s` | %.2f | %.2f |%n", name, options, first, later[REPEATS / 2]);
  }

  private static ImagePlus noisy(int side) {
    float[] pixels =
        Phantom.shapes(side, side)
            .withGaussianNoise(30, 1)
            .map(value -> 1000 + 20 * value)
            .pixels();
    return new ImagePlus(
        "phantom", new FloatProcessor(side, side, pixels).convertToShortProcessor(false));
  }
}
