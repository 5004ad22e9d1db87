package org.fuzzyseg.plan.look;

import java.util.List;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * Objects of any shape on a background that may be uneven. What tells the two apart is that objects
 * have edges: their size is that of the least window which leaves a background without edges, and
 * the cut follows the level at which the edges lie.
 *
 * <p>The cut clears the background's noise, and never lies above that level.
 */
final class ObjectLook extends SeekingLook {
  private static final int[] RADII = {3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192};

  /** The share of the edges that the background may keep. */
  private static final double LEFT = 0.15;

  /** The faintest objects that are taken, as a share of the level of most edges. */
  private static final double FAINTEST = 0.15;

  /** The cut clears the background by so many of its deviations, unless the edges lie lower. */
  private static final double CLEARANCE = 3;

  /** A quantile of normal noise. A higher one would lie among the faint objects. */
  private static final double HALF_A_DEVIATION = 0.69;

  ObjectLook(Feature.Kind kind) {
    super(kind);
  }

  @Override
  double size(List<FeatureStack> greys, Job job) {
    Edges sharp = Edges.of(greys, job);
    int radius = sharp.removingRadius(RADII, LEFT);
    return 2.0
        * Math.max(radius, sharp.soft().map(soft -> soft.removingRadius(RADII, LEFT)).orElse(0));
  }

  @Override
  double cut(List<FeatureStack> responses, Heights heights, Job job) {
    double edge = Edges.of(responses, job).level();
    Heights background = heights.below(edge);
    double base = background.median();
    double deviation = 2 * (background.quantile(HALF_A_DEVIATION) - base);
    return Math.min(edge, base + Math.max(FAINTEST * (edge - base), CLEARANCE * deviation));
  }
}
