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

  /** Fills a range of one plane, in a loop of its own that can vectorise. */
  @FunctionalInterface
  public interface RangeFormula {
    void fill(int plane, float[] target, int start, int end);
  }

  private Pointwise() {}

  /** As {@link #map}, a range of pixels at a time. */
  public static float[][] rows(
      FeatureStack stack, Job job, RangeFormula formula, float[][] target) {
    List<Span> spans = Span.covering(stack.extent());
    job.forEach(
        spans.size(),
        index -> {
          Span span = spans.get(index);
          formula.fill(span.plane(), target[span.plane()], span.start(), span.end());
          stack.clearInvalid(new float[][] {target[span.plane()]}, span);
        });
    return target;
  }

  /** New planes of zeros. */
  public static float[][] blank(FeatureStack stack) {
    return new float[stack.extent().planes()][stack.extent().area()];
  }

  /** The mean of all features times a factor, as a new stack of one. */
  public static FeatureStack grey(FeatureStack stack, float factor, Job job) {
    float weight = factor / stack.features();
    RangeFormula mean =
        (plane, sum, start, end) -> {
          for (float[] feature : stack.values()[plane]) {
            for (int i = start; i < end; i++) {
              sum[i] += weight * feature[i];
            }
          }
        };
    return stack(stack, List.<float[][]>of(rows(stack, job, mean, blank(stack))));
  }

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
    return map(stack, job, formula, blank(stack));
  }

  /** Sets the pixels that are not valid to 0, and returns the same planes. */
  public static float[][] cleared(FeatureStack stack, float[][] planes, Job job) {
    return rows(stack, job, (plane, unchanged, start, end) -> {}, planes);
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
