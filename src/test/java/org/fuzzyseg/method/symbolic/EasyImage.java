package org.fuzzyseg.method.symbolic;

import java.util.Random;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.testing.Phantom;

/** Three stripes in two channels with mild noise. */
final class EasyImage {
  private static final int SIDE = 96;
  private static final float[][] LEVELS = {{40, 120, 200}, {150, 220, 60}};
  private static final int[] TRUTH =
      IntStream.range(0, SIDE * SIDE).map(i -> 3 * (i % SIDE) / SIDE).toArray();

  private EasyImage() {}

  static SourceImage image() {
    Random random = new Random(0);
    float[] pixels = new float[LEVELS.length * TRUTH.length];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (float) random.nextGaussian(LEVELS[i / TRUTH.length][TRUTH[i % TRUTH.length]], 8);
    }
    return SourceImage.of(ArrayImgs.floats(pixels, SIDE, SIDE, LEVELS.length), "XYC");
  }

  /** The share of pixels that a method labels rightly with its defaults, told the class count. */
  static double accuracyOf(String id) {
    return accuracy(
        new Segmenter(Settings.defaults().withMethod(id).withClasses(3)).segment(image()));
  }

  /** The share of pixels in the right class, numbered from dark to bright. */
  static double accuracy(Segmentation result) {
    byte[] labels = Phantom.labels(result);
    return IntStream.range(0, TRUTH.length).filter(i -> labels[i] == TRUTH[i] + 1).count()
        / (double) TRUTH.length;
  }
}
