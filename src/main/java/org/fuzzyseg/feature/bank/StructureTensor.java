package org.fuzzyseg.feature.bank;

import java.util.List;
import org.fuzzyseg.feature.Scale;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.spatial.FeatureStack;

/** How rough a plane is around each pixel, and in which direction: its structure tensor. */
final class StructureTensor {
  private final float[] energy;

  /** The two parts of the energy that turn with twice the gradient's angle. */
  private final float[] upright;

  private final float[] diagonal;

  /** A difference that would cross the edge of the plane or of the mask counts as 0. */
  StructureTensor(float[] plane, FeatureStack outline) {
    int width = outline.extent().width();
    byte[] valid = outline.valid()[0];
    float[] across = slopes(plane, valid, 1);
    for (int start = 0; start < plane.length; start += width) {
      across[start] = 0;
      across[start + width - 1] = 0;
    }
    float[] down = slopes(plane, valid, width);
    energy = new float[plane.length];
    upright = new float[plane.length];
    diagonal = new float[plane.length];
    Rows.product(energy, across, across, plane.length);
    Rows.product(diagonal, across, down, plane.length);
    Rows.add(diagonal, diagonal, plane.length);
    Rows.copy(upright, energy, plane.length);
    Rows.multiply(down, down, plane.length);
    Rows.add(energy, down, plane.length);
    Rows.addScaled(upright, down, -1, plane.length);
  }

  /** The root mean square of the gradient. */
  float[] roughness(Scale window) {
    float[] roughness = window.blur(new float[][] {energy})[0];
    Rows.atLeast(roughness, 0, roughness.length);
    Rows.sqrt(roughness, roughness.length);
    return roughness;
  }

  /** The roughness, and its two directed parts in the same unit. */
  List<float[]> directed(Scale window) {
    float[] roughness = roughness(window);
    return List.of(roughness, part(upright, roughness, window), part(diagonal, roughness, window));
  }

  private static float[] part(float[] directed, float[] roughness, Scale window) {
    float[] part = window.blur(new float[][] {directed})[0];
    for (int i = 0; i < part.length; i++) {
      part[i] /= roughness[i] + Float.MIN_NORMAL;
    }
    // Where the plane is flat, both are rounding errors.
    for (int i = 0; i < part.length; i++) {
      part[i] = Math.max(-roughness[i], Math.min(roughness[i], part[i]));
    }
    return part;
  }

  private static float[] slopes(float[] plane, byte[] valid, int step) {
    float[] slopes = new float[plane.length];
    for (int i = step; i < plane.length - step; i++) {
      slopes[i] = (plane[i + step] - plane[i - step]) / 2;
    }
    for (int i = step; valid != null && i < plane.length - step; i++) {
      slopes[i] *= valid[i - step] & valid[i] & valid[i + step];
    }
    return slopes;
  }
}
