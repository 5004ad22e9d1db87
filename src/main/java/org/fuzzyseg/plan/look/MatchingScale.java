package org.fuzzyseg.plan.look;

import java.util.List;
import java.util.function.BiFunction;
import org.fuzzyseg.spatial.FeatureStack;

/** Finds the scale at which small structures respond most (after Lindeberg 1998). */
final class MatchingScale {
  private static final double[] SIGMAS = {1, 1.4, 2, 2.8, 4, 5.6, 8};

  /** What is wider than this share of the image is no spot or line. */
  private static final double SIGMAS_PER_IMAGE = 12;

  /** A high power heeds the peaks alone. */
  private static final double POWER = 6;

  private MatchingScale() {}

  /**
   * The sigma at which the peaks of a scale-normalised response are both high and clear of its
   * usual level. Height alone would choose the grain of the noise, or the largest shapes.
   */
  static double of(List<FeatureStack> greys, BiFunction<FeatureStack, Double, float[][]> response) {
    int side =
        greys.stream()
            .mapToInt(grey -> Math.max(grey.extent().width(), grey.extent().height()))
            .max()
            .orElseThrow();
    double best = SIGMAS[0];
    double bestScore = 0;
    for (double sigma : SIGMAS) {
      if (sigma * SIGMAS_PER_IMAGE > side) {
        break;
      }
      double score = score(Heights.of(greys, grey -> response.apply(grey, sigma)));
      if (score > bestScore) {
        best = sigma;
        bestScore = score;
      }
    }
    return best;
  }

  private static double score(Heights heights) {
    double usual = heights.reweighted(level -> level > 0 ? 1 : 0).median();
    double peaks =
        Math.pow(heights.mean(level -> Math.pow(Math.max(0, level - 0 * usual), POWER)), 1 / POWER);
    return peaks / Math.pow(usual + 0.05 * peaks, 0.5);
  }
}
