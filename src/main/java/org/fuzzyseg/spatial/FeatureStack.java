package org.fuzzyseg.spatial;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;

/**
 * The features of every pixel, in planes laid out as ImageJ's are.
 *
 * @param values indexed by plane, feature and pixel; 0 where a pixel is not valid
 * @param valid for each plane 1 where a pixel takes part and 0 elsewhere, or null if all do
 */
public record FeatureStack(Extent extent, Spacing spacing, float[][][] values, byte[][] valid) {
  public int features() {
    return values[0].length;
  }

  public boolean isValid(int plane, int pixel) {
    return valid[plane] == null || valid[plane][pixel] != 0;
  }

  /** The features of one pixel. */
  public double[] point(int plane, int pixel) {
    double[] point = new double[features()];
    Arrays.setAll(point, f -> values[plane][f][pixel]);
    return point;
  }

  public long countValid() {
    long count = 0;
    for (byte[] plane : valid) {
      if (plane == null) {
        count += extent.area();
        continue;
      }
      for (byte flag : plane) {
        count += flag;
      }
    }
    return count;
  }

  /** The same pixels with other values. */
  public FeatureStack withValues(float[][][] others) {
    return new FeatureStack(extent, spacing, others, valid);
  }

  /** New planes of zeros, with so many layers. */
  public float[][][] allocate(int layers, Job job) {
    float[][][] planes = new float[extent.planes()][layers][];
    job.forEach(
        planes.length * layers, i -> planes[i / layers][i % layers] = new float[extent.area()]);
    return planes;
  }

  /** Fills planes with what a scorer makes of the features, and with 0 where they are not valid. */
  public void score(Supplier<Model.Scorer> scorers, float[][][] target, Job job) {
    List<Span> spans = Span.covering(extent);
    job.forEach(
        spans.size(),
        scorers,
        (scorer, index) -> {
          Span span = spans.get(index);
          Model.Scorer polled =
              (features, length, rows) -> {
                job.checkCancelled();
                scorer.score(features, length, rows);
              };
          polled.scoreRange(values[span.plane()], target[span.plane()], span.start(), span.end());
          clearInvalid(target[span.plane()], span);
        });
  }

  /** Sets the pixels of a span that are not valid to 0 in each layer. */
  public void clearInvalid(float[][] layers, Span span) {
    byte[] flags = valid[span.plane()];
    for (int i = span.start(); flags != null && i < span.end(); i++) {
      if (flags[i] == 0) {
        for (float[] layer : layers) {
          layer[i] = 0;
        }
      }
    }
  }
}
