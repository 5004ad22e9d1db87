package org.fuzzyseg.feature;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.Span;

/**
 * The slopes and curvatures of a blurred feature. Lengths are counted in sigmas, so that all have
 * the feature's unit and can be compared across scales. Each method gives new planes.
 */
public final class Derivatives {
  /**
   * The extreme eigenvalues of the Hessian. A bright line or sheet has a lowest one far below 0,
   * and a bright spot a highest one below 0 too.
   */
  public record Curvatures(float[][] lowest, float[][] highest) {}

  /** Fills the first places of some rows from the differences around one row of pixels. */
  @FunctionalInterface
  private interface Measure {
    void fill(Differences differences, float[][] rows);
  }

  private final FeatureStack stack;
  private final float[][] blurred;
  private final double[] sigmas;
  private final Job job;

  Derivatives(FeatureStack stack, float[][] blurred, double[] sigmas, Job job) {
    this.stack = stack;
    this.blurred = blurred;
    this.sigmas = sigmas;
    this.job = job;
  }

  /** How many pixels away, along x, y and z, they look, their blur included. */
  public static int[] reach(double sigma, Spacing spacing) {
    double[] sigmas = Gaussian.of(sigma, spacing).sigmas();
    int[] reach = Scale.reach(sigma, spacing);
    Arrays.setAll(reach, axis -> reach[axis] + 2 * Differences.step(sigmas[axis]));
    return reach;
  }

  /** The blurred feature itself. */
  public float[][] value() {
    return Pointwise.cleared(
        stack, Arrays.stream(blurred).map(float[]::clone).toArray(float[][]::new), job);
  }

  /** The length of the gradient. */
  public float[][] gradient() {
    return measure(1, () -> Derivatives::steepness)[0];
  }

  /** The sum of the Hessian's eigenvalues. */
  public float[][] laplacian() {
    return measure(1, () -> Derivatives::trace)[0];
  }

  public Curvatures curvatures() {
    float[][][] extremes = measure(2, () -> new Eigenvalues(stack.extent().width())::extremes);
    return new Curvatures(extremes[0], extremes[1]);
  }

  private static void steepness(Differences differences, float[][] rows) {
    Arrays.fill(rows[0], 0);
    for (int axis = 0; axis < differences.axes(); axis++) {
      float[] slope = differences.slope(axis);
      Rows.addProduct(rows[0], slope, slope, differences.length());
    }
    Rows.sqrt(rows[0], differences.length());
  }

  private static void trace(Differences differences, float[][] rows) {
    Arrays.fill(rows[0], 0);
    for (int axis = 0; axis < differences.axes(); axis++) {
      Rows.add(rows[0], differences.curvature(axis, axis), differences.length());
    }
  }

  private float[][][] measure(int outputs, Supplier<Measure> measures) {
    record Scratch(Differences differences, Measure measure, float[][] rows) {}
    Extent extent = stack.extent();
    int width = extent.width();
    float[][][] result = new float[outputs][extent.planes()][extent.area()];
    List<Span> spans = Span.covering(extent);
    job.forEach(
        spans.size(),
        () ->
            new Scratch(
                new Differences(extent, blurred, sigmas),
                measures.get(),
                new float[outputs][width]),
        (scratch, index) -> {
          Span span = spans.get(index);
          for (int start = span.start(); start < span.end(); start += width) {
            scratch.differences.moveTo(span.plane(), start / width);
            scratch.measure.fill(scratch.differences, scratch.rows);
            for (int output = 0; output < outputs; output++) {
              scratch.differences.spread(scratch.rows[output], result[output][span.plane()], start);
            }
          }
        });
    Arrays.stream(result).forEach(planes -> Pointwise.cleared(stack, planes, job));
    return result;
  }
}
