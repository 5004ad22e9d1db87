package org.fuzzyseg.plan.look;

import java.util.List;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * Objects of any shape on a background that may be uneven. What tells the two apart is that objects
 * have edges: their size is that of the least window which leaves a background without edges, and
 * the cut follows the level at which the edges lie.
 */
final class ObjectLook extends SeekingLook {
  private static final int[] RADII = {3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192};

  /** The share of the edges that the background may keep. */
  private static final double LEFT = 0.1;

  /** The faintest objects that are taken, as a share of the level of most edges. */
  private static final double FAINTEST = 0.3;

  /** The cut clears the background by so many of its deviations, unless the edges lie lower. */
  private static final double CLEARANCE = 3;

  ObjectLook(Feature.Kind kind) {
    super(kind);
  }

  @Override
  double size(List<FeatureStack> greys, Job job) {
    return 2.0 * Edges.of(greys, job).removingRadius(RADII, LEFT);
  }

  @Override
  double cut(List<FeatureStack> responses, Heights heights, Job job) {
    double edge = Edges.of(responses, job).level();
    Heights background = heights.below(edge);
    double base = background.median();
    double deviation = background.quantile(0.84) - base;
    return Math.min(edge, base + Math.max(FAINTEST * (edge - base), CLEARANCE * deviation));
  }
}
