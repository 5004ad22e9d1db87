package org.fuzzyseg.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.spatial.FeatureStack;
import org.junit.jupiter.api.Test;

class JudgeTest {
  private static final int SIDE = 150;
  private static final double RADIUS = 14;

  private static double fromCentre(int pixel) {
    return Math.hypot(pixel % SIDE % 50 - 25, pixel / SIDE % 50 - 25);
  }

  private static boolean isBright(int pixel) {
    return pixel % SIDE < 50;
  }

  /** Three bright discs and six dim ones. */
  private static float[] discs(double gain) {
    Random random = new Random(1);
    float[] values = new float[SIDE * SIDE];
    for (int i = 0; i < values.length; i++) {
      double disc = (isBright(i) ? 200 : 40) / (1 + Math.exp(2 * (fromCentre(i) - RADIUS)));
      values[i] = (float) (gain * (disc + 3 * random.nextGaussian()));
    }
    return values;
  }

  private static Support rate(float[] values, IntPredicate isObject) {
    byte[] labels = new byte[values.length];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = (byte) (isObject.test(i) ? 2 : 1);
    }
    FeatureStack stack =
        new FeatureStack(
            new Extent(SIDE, SIDE, 1, 1),
            Spacing.PIXELS,
            new float[][][] {{values}},
            new byte[1][]);
    try (Job job = new Job(1, Progress.NONE)) {
      return Judge.rate(stack, List.<byte[][]>of(new byte[][] {labels}), job).get(0);
    }
  }

  @Test
  void theTrueOutlinesAreSupportedBest() {
    float[] values = discs(1);
    Support right = rate(values, i -> fromCentre(i) < RADIUS);
    Support halos = rate(values, i -> fromCentre(i) < RADIUS + 4);
    Support brightOnly = rate(values, i -> fromCentre(i) < RADIUS && isBright(i));
    Support speckle = rate(values, i -> values[i] > 0);

    assertThat(right.score()).isGreaterThan(0.8);
    assertThat(halos.precision()).isLessThan(0.4);
    assertThat(brightOnly.precision()).isGreaterThan(0.8);
    // A third of the outlines; a border that runs aslant counts for up to 1.4 times its length.
    assertThat(brightOnly.coverage()).isBetween(0.33, 0.45);
    assertThat(speckle.score()).isLessThan(0.4);
  }

  @Test
  void theUnitOfBrightnessDoesNotMatter() {
    IntPredicate discs = i -> fromCentre(i) < RADIUS;
    assertThat(rate(discs(-1e-20), discs).score())
        .isCloseTo(rate(discs(1e20), discs).score(), within(0.01));
  }

  @Test
  void aFlatImageSupportsNothing() {
    assertThat(rate(new float[SIDE * SIDE], JudgeTest::isBright).score()).isZero();
  }
}
