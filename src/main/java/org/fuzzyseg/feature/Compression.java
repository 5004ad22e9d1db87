package org.fuzzyseg.feature;

import java.util.List;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.numeric.RowLog;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * The transform asinh((x - background) / knee): linear within the background's noise, logarithmic
 * beyond it on either side. Dim and bright objects then lie close together, and far from the
 * background.
 */
public record Compression(double background, double knee) {
  /** Keeps the square of a height within a float. */
  private static final float HIGHEST = 0x1p50f;

  /** Rewrites one feature in place. */
  public void apply(FeatureStack stack, int feature, Job job) {
    FeatureStack alone =
        Pointwise.stack(stack, List.<float[][]>of(Pointwise.planes(stack, feature)));
    alone.score(this::scorer, alone.values(), job);
  }

  private Model.Scorer scorer() {
    RowLog log = new RowLog();
    float[] heights = new float[Model.ROW];
    float[] sizes = new float[Model.ROW];
    return (features, length, values) -> {
      float[] result = values[0];
      Rows.affine(heights, features[0], 1, (float) -background, length);
      for (int i = 0; i < length; i++) {
        sizes[i] = Math.min(HIGHEST, Math.abs(heights[i]) / (float) knee);
      }
      Rows.product(result, sizes, sizes, length);
      Rows.affine(result, result, 1, 1, length);
      Rows.sqrt(result, length);
      Rows.add(result, sizes, length);
      log.apply(result, length);
      for (int i = 0; i < length; i++) {
        result[i] = Math.copySign(result[i], heights[i]);
      }
    };
  }
}
