package org.fuzzyseg.plan.look;

import java.util.List;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.feature.LineDetector;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * Vessels, fibres, cracks and membranes. They fade out as they thin, so the cut lies low.
 *
 * <p>The size is the one that responds most clearly, and the cut lies where the background's tail
 * ends.
 */
final class LineLook extends SeekingLook {
  /** The faintest lines that are taken, as a share of the typical one's height. */
  private static final double FAINTEST = 0.1;

  /** The detector also looks at half its sigma, which below this would be the noise alone. */
  private static final double LEAST_SIGMA = 1.4;

  LineLook(Feature.Kind kind) {
    super(kind);
  }

  @Override
  double size(List<FeatureStack> greys, Job job) {
    return LineDetector.SIGMAS_PER_SIZE
        * MatchingScale.of(
            greys, LEAST_SIGMA, (grey, sigma) -> LineDetector.ridge(grey, sigma, job), job);
  }

  @Override
  double cut(List<FeatureStack> responses, Heights heights, Job job) {
    Tail tail = Tail.of(heights).withoutBlots();
    return tail.base() + Math.max(tail.knee(), FAINTEST * tail.height());
  }
}
