package org.fuzzyseg.feature;

import java.util.Arrays;
import java.util.List;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.Span;

/** Work on each pixel by itself, and the way between a stack and the planes of its features. */
public final class Pointwise {
  /** The new value of one valid pixel. */
  @FunctionalInterface
  public interface Formula {
    float at(int plane, int pixel);
  }

  private Pointwise() {}

  /** Fills and returns the target, with 0 where a pixel is not valid. */
  public static float[][] map(FeatureStack stack, Job job, Formula formula, float[][] target) {
    List<Span> spans = Span.covering(stack.extent());
    job.forEach(
        spans.size(),
        index -> {
          Span span = spans.get(index);
          int plane = span.plane();
          byte[] flags = stack.valid()[plane];
          for (int i = span.start(); i < span.end(); i++) {
            target[plane][i] = flags == null || flags[i] != 0 ? formula.at(plane, i) : 0;
          }
        });
    return target;
  }

  /** As above, into new planes. */
  public static float[][] map(FeatureStack stack, Job job, Formula formula) {
    return map(stack, job, formula, new float[stack.extent().planes()][stack.extent().area()]);
  }

  /** Sets the pixels that are not valid to 0, and returns the same planes. */
  public static float[][] cleared(FeatureStack stack, float[][] planes, Job job) {
    List<Span> spans = Span.covering(stack.extent());
    job.forEach(
        spans.size(),
        i -> stack.clearInvalid(new float[][] {planes[spans.get(i).plane()]}, spans.get(i)));
    return planes;
  }

  /** The planes of one feature; they are not copies. */
  public static float[][] planes(FeatureStack stack, int feature) {
    return Arrays.stream(stack.values()).map(plane -> plane[feature]).toArray(float[][]::new);
  }

  /** The stack's pixels with other features, each given as its planes. */
  public static FeatureStack stack(FeatureStack stack, List<float[][]> features) {
    float[][][] values = new float[stack.extent().planes()][][];
    Arrays.setAll(
        values, plane -> features.stream().map(planes -> planes[plane]).toArray(float[][]::new));
    return stack.withValues(values);
  }
}
