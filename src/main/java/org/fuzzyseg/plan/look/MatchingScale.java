package org.fuzzyseg.plan.look;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.fuzzyseg.feature.MaskRim;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/** Finds the scale at which small structures respond most (after Lindeberg 1998). */
final class MatchingScale {
  private static final double[] SIGMAS = {1, 1.4, 2, 2.8, 4, 5.6, 8};

  /** What is wider than this share of the image is no spot or line. */
  private static final double SIGMAS_PER_IMAGE = 12;

  private MatchingScale() {}

  /** The sigma, from the least up, at which a scale-normalised response is most prominent. */
  static double of(
      List<FeatureStack> greys,
      double least,
      BiFunction<FeatureStack, Double, float[][]> response,
      Job job) {
    int side =
        greys.stream()
            .mapToInt(grey -> Math.max(grey.extent().width(), grey.extent().height()))
            .max()
            .orElseThrow();
    double best = least;
    double bestScore = 0;
    for (double sigma :
        Arrays.stream(SIGMAS)
            .filter(each -> each >= least && each * SIGMAS_PER_IMAGE <= side)
            .toArray()) {
      double score =
          Heights.of(greys, grey -> MaskRim.fade(grey, response.apply(grey, sigma), sigma, job))
              .prominence();
      if (score > bestScore) {
        best = sigma;
        bestScore = score;
      }
    }
    return best;
  }
}
