package org.fuzzyseg.feature;

import java.util.Arrays;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * Fewer features, each a weighted sum of the scaled ones.
 *
 * @param axes indexed by new feature, then by old
 */
public record Projection(double[][] axes) {
  public FeatureStack apply(FeatureStack stack, Job job) {
    float[][][] projected = stack.allocate(axes.length, job);
    stack.score(() -> this::project, projected, job);
    return stack.withValues(projected);
  }

  private void project(float[][] features, int length, float[][] sums) {
    for (int a = 0; a < axes.length; a++) {
      Arrays.fill(sums[a], 0, length, 0);
      for (int f = 0; f < features.length; f++) {
        Rows.addScaled(sums[a], features[f], (float) axes[a][f], length);
      }
    }
  }
}
