package org.fuzzyseg.plan.look;

import java.util.List;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.feature.SpotDetector;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * Small, roughly round things, also on a background that has shapes and stripes of its own.
 *
 * <p>The size is the one that responds most clearly. The cut lies where the background's tail ends,
 * and higher if spots are rare.
 */
final class SpotLook extends SeekingLook {
  /** The share of the typical spot's height that a spot needs: if they abound, and if rare. */
  private static final double LENIENT = 0.3;

  private static final double STRICT = 0.7;

  /** The shares of the image that spots cover when they abound, and when they are rare. */
  private static final double ABUNDANT = 0.03;

  private static final double RARE = 0.002;

  /** Beyond this many times the knee, the background's own bumps have died out. */
  private static final double SAFE = 3;

  SpotLook(Feature.Kind kind) {
    super(kind);
  }

  @Override
  double size(List<FeatureStack> greys, Job job) {
    return SpotDetector.SIGMAS_PER_SIZE
        * MatchingScale.of(
            greys, 1, (grey, sigma) -> SpotDetector.roundness(grey, sigma, job), job);
  }

  /** The rarer the spots, the more a few of the background's bumps would outnumber them. */
  @Override
  double cut(List<FeatureStack> responses, Heights heights, Job job) {
    Tail tail = Tail.of(heights);
    double rarity = Math.min(1, Math.log(ABUNDANT / tail.cover()) / Math.log(ABUNDANT / RARE));
    double wary = (LENIENT + rarity * (STRICT - LENIENT)) * tail.height();
    double knee = tail.knee();
    return tail.base()
        + Math.max(Math.max(knee, LENIENT * tail.height()), Math.min(wary, SAFE * knee));
  }
}
