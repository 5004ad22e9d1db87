package org.fuzzyseg.feature.bank;

import java.util.Arrays;
import org.fuzzyseg.feature.Gaussian;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.spatial.FeatureStack;

/** A rectangle in one plane of a stack, which can be read mixed and blurred across the slices. */
record Sheet(FeatureStack stack, Place corner, Extent size) {
  /** The rectangle with a margin, as far as the stack goes. */
  Sheet padded(int[] margin) {
    Extent whole = stack.extent();
    int left = Math.max(0, corner.x() - margin[0]);
    int top = Math.max(0, corner.y() - margin[1]);
    int right = Math.min(whole.width(), corner.x() + size.width() + margin[0]);
    int bottom = Math.min(whole.height(), corner.y() + size.height() + margin[1]);
    return new Sheet(
        stack,
        new Place(left, top, corner.slice(), corner.frame()),
        new Extent(right - left, bottom - top, 1, 1));
  }

  /** 1 where a pixel takes part, or null if all do. */
  byte[] valid() {
    byte[] flags = stack.valid()[plane(0)];
    if (flags == null) {
      return null;
    }
    byte[] own = new byte[size.area()];
    for (int y = 0; y < size.height(); y++) {
      System.arraycopy(flags, start(y), own, y * size.width(), size.width());
    }
    return own;
  }

  /** Its size, spacing and mask, as a stack without features. */
  FeatureStack outline() {
    return new FeatureStack(size, stack.spacing(), new float[1][0][], new byte[][] {valid()});
  }

  /** A weighted sum of the channels. */
  float[] mixed(double[] mix) {
    float[] sums = new float[size.area()];
    add(sums, mix, 0, 1);
    return sums;
  }

  /** The same, averaged over the valid pixels of the slices nearby; 0 where it is not valid. */
  float[] mixedAcrossSlices(double[] mix, double sigma) {
    Gaussian window = Gaussian.of(sigma, stack.spacing());
    int first = -Math.min(window.reach()[2], corner.slice());
    int last = Math.min(window.reach()[2], stack.extent().depth() - 1 - corner.slice());
    if (first == last) {
      return mixed(mix);
    }
    float[] sums = new float[size.area()];
    float[] totals = new float[size.area()];
    for (int offset = first; offset <= last; offset++) {
      double distance = offset / window.sigmas()[2];
      float weight = (float) StrictMath.exp(-0.5 * distance * distance);
      add(sums, mix, offset, weight);
      byte[] flags = shifted(offset).valid();
      for (int i = 0; i < totals.length; i++) {
        totals[i] += flags == null ? weight : weight * flags[i];
      }
    }
    byte[] own = valid();
    for (int i = 0; i < sums.length; i++) {
      sums[i] = own == null || own[i] != 0 ? sums[i] / totals[i] : 0;
    }
    return sums;
  }

  /** A hash of all that lies in it and within so many slices of it. */
  long fingerprint(int slices) {
    int first = -Math.min(slices, corner.slice());
    int last = Math.min(slices, stack.extent().depth() - 1 - corner.slice());
    long hash = mix(mix(size.hashCode(), first), last);
    for (int offset = first; offset <= last; offset++) {
      hash = mix(hash, Arrays.hashCode(shifted(offset).valid()));
      for (float[] values : stack.values()[plane(offset)]) {
        for (int y = 0; y < size.height(); y++) {
          for (int i = start(y), end = i + size.width(); i < end; i++) {
            hash = mix(hash, Float.floatToRawIntBits(values[i]));
          }
        }
      }
    }
    return hash;
  }

  private static long mix(long hash, int value) {
    return Long.rotateLeft((hash + value) * 0x9E3779B97F4A7C15L, 29);
  }

  private Sheet shifted(int slices) {
    return new Sheet(
        stack, new Place(corner.x(), corner.y(), corner.slice() + slices, corner.frame()), size);
  }

  private void add(float[] sums, double[] mix, int slices, float weight) {
    float[] channel = new float[sums.length];
    for (int c = 0; c < mix.length; c++) {
      if (mix[c] != 0) {
        float[] values = stack.values()[plane(slices)][c];
        for (int y = 0; y < size.height(); y++) {
          System.arraycopy(values, start(y), channel, y * size.width(), size.width());
        }
        Rows.addScaled(sums, channel, (float) mix[c] * weight, sums.length);
      }
    }
  }

  private int plane(int slices) {
    return stack.extent().plane(corner.slice() + slices, corner.frame());
  }

  private int start(int row) {
    return (corner.y() + row) * stack.extent().width() + corner.x();
  }
}
