package org.fuzzyseg.feature;

import java.util.Arrays;
import org.fuzzyseg.numeric.Rows;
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
    float[] steps = new float[capacity];
    float[] trust = new float[capacity];
    float[] pull = new float[capacity];
    float[] total = new float[capacity];
    int radius = weights.length / 2;
    return (shifts, own, length) -> {
      shifts.copy(0, own);
      Arrays.fill(pull, 0);
      Arrays.fill(total, (float) weights[radius]);
      for (int offset = -radius; offset <= radius; offset++) {
        if (offset != 0) {
          shifts.copy(offset, steps);
          Rows.addScaled(steps, own, -1, length);
          closeness(trust, steps, perCutoff, length);
          gather(pull, total, trust, steps, (float) weights[radius + offset], length);
        }
      }
      Rows.invert(total, 0, length);
      Rows.addProduct(own, pull, total, length);
    };
  }

  private static void closeness(float[] trust, float[] steps, float perCutoff, int length) {
    for (int i = 0; i < length; i++) {
      float step = steps[i] * perCutoff;
      trust[i] = Math.max(0, 1 - step * step);
    }
  }

  private static void gather(
      float[] pull, float[] total, float[] trust, float[] steps, float weight, int length) {
    for (int i = 0; i < length; i++) {
      float share = weight * trust[i] * trust[i];
      total[i] += share;
      pull[i] += share * steps[i];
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
