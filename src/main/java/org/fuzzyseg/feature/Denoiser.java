package org.fuzzyseg.feature;

import java.util.Arrays;
import org.fuzzyseg.numeric.RowPool;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * A Gaussian blur that leaves out neighbours which differ by far more than the noise, so that clear
 * edges, thin lines and spots stay as they are.
 *
 * <p>It is a bilateral filter (Tomasi and Manduchi 1998) with Tukey's biweight, run along one axis
 * after another.
 */
public final class Denoiser {
  /** A neighbour counts for nothing from this many noise deviations away. */
  private static final double CUTOFF = 8;

  /** Stands in for masked pixels and those beyond the edge, which thereby get no weight. */
  private static final float FAR = 1e37f;

  private Denoiser() {}

  /** Overwrites the planes of one feature, whose noise has the given deviation. */
  public static void apply(
      FeatureStack stack, int feature, Gaussian window, double noise, Job job) {
    float perCutoff = (float) (1 / (CUTOFF * noise));
    if (!Float.isFinite(perCutoff)) {
      return;
    }
    fillInvalid(stack, feature, FAR);
    for (int axis : window.axes(stack.extent())) {
      double[] weights = window.weights(axis);
      new Overwriting(stack.extent(), Pointwise.planes(stack, feature), axis, weights.length / 2)
          .filter(FAR, capacity -> filter(weights, perCutoff, capacity), job);
    }
    fillInvalid(stack, feature, 0);
  }

  private static Shifts.RowFilter filter(double[] weights, float perCutoff, int capacity) {
    RowPool pool = new RowPool(capacity, 4);
    float[] own = pool.row();
    float[] beside = pool.row();
    float[] pull = pool.row();
    float[] total = pool.row();
    int radius = weights.length / 2;
    return (shifts, result, length) -> {
      shifts.copy(0, own);
      Arrays.fill(pull, 0);
      Arrays.fill(total, (float) weights[radius]);
      for (int offset = -radius; offset <= radius; offset++) {
        if (offset != 0) {
          shifts.copy(offset, beside);
          gather(pull, total, own, beside, perCutoff, (float) weights[radius + offset], length);
        }
      }
      finish(result, own, pull, total, length);
    };
  }

  private static void gather(
      float[] pull,
      float[] total,
      float[] own,
      float[] beside,
      float perCutoff,
      float weight,
      int length) {
    for (int i = 0; i < length; i++) {
      float step = beside[i] - own[i];
      float scaled = step * perCutoff;
      float trust = Math.max(0, 1 - scaled * scaled);
      float share = weight * trust * trust;
      total[i] += share;
      pull[i] += share * step;
    }
  }

  private static void finish(float[] result, float[] own, float[] pull, float[] total, int length) {
    for (int i = 0; i < length; i++) {
      result[i] = own[i] + pull[i] * (1 / total[i]);
    }
  }

  private static void fillInvalid(FeatureStack stack, int feature, float value) {
    for (int plane = 0; plane < stack.valid().length; plane++) {
      byte[] flags = stack.valid()[plane];
      float[] values = stack.values()[plane][feature];
      for (int i = 0; flags != null && i < flags.length; i++) {
        if (flags[i] == 0) {
          values[i] = value;
        }
      }
    }
  }
}
