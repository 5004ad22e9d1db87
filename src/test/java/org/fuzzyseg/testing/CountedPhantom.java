package org.fuzzyseg.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;

/**
 * Bands of 2 to 6 unevenly spaced levels, with Gaussian noise of 15% to 30% of the least step. At
 * odd seeds one class, of any brightness, is a disc with 2% of the pixels.
 */
public record CountedPhantom(int classes, boolean hasSmallClass, Phantom phantom) {
  private static final int SIDE = 200;
  private static final double STEP = 30;

  public static CountedPhantom of(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int classes = 2 + seed / 2 % 5;
    boolean small = seed % 2 == 1;
    float[] levels = new float[classes];
    for (int k = 0; k < classes; k++) {
      levels[k] = k == 0 ? 40 : (float) (levels[k - 1] + STEP * random.nextDouble(1, 1.6));
    }
    List<Integer> order = new ArrayList<>(IntStream.range(0, classes).boxed().toList());
    Collections.shuffle(order, new Random(random.nextLong()));
    int bands = small ? classes - 1 : classes;
    double radius = small ? SIDE * Math.sqrt(0.02 / Math.PI) : 0;
    Phantom clean =
        Phantom.draw(
            (x, y, z) -> order.get(Math.hypot(x - 70, y - 120) < radius ? bands : x * bands / SIDE),
            levels,
            SIDE,
            SIDE);
    return new CountedPhantom(
        classes, small, clean.withGaussianNoise(STEP * random.nextDouble(0.15, 0.3), seed));
  }

  public boolean isCountedRight() {
    return new Segmenter(Settings.defaults()).fit(List.of(phantom.image())).classes() == classes;
  }
}
