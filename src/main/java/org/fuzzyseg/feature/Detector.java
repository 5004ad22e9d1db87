package org.fuzzyseg.feature;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * A filter that responds to one kind of bright structure, of a size in pixels, in the same time at
 * any size. The response has the image's unit, is never negative, and is 0 on an even background.
 */
public interface Detector {
  /** The response to a stack of one feature, as new planes. */
  float[][] response(FeatureStack grey, double size, Job job);

  /** How many pixels away, along x, y and z, it looks. */
  int[] reach(double size, Spacing spacing);

  /** The share of a structure's own peak response at which its outline lies; 0 if there is none. */
  double outlineShare();

  /** The reach of filters that follow one another. */
  static int[] chain(int[]... reaches) {
    return IntStream.range(0, 3)
        .map(axis -> Arrays.stream(reaches).mapToInt(reach -> reach[axis]).sum())
        .toArray();
  }

  /** The reach of filters that work side by side. */
  static int[] widest(int[]... reaches) {
    return IntStream.range(0, 3)
        .map(axis -> Arrays.stream(reaches).mapToInt(reach -> reach[axis]).max().orElseThrow())
        .toArray();
  }
}
