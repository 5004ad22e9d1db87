package org.fuzzyseg.feature;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * One level of a Gaussian scale space over the valid pixels of a stack. It is round in calibrated
 * space, works in 3D where there are slices, and takes the same time at any sigma.
 *
 * <p>Planes come and go indexed by plane and pixel, with 0 where a pixel is not valid.
 */
public final class Scale {
  /** Below this share of a window, a mean would be made of rounding errors. */
  private static final float LEAST_COVERAGE = 1e-12f;

  private final FeatureStack stack;
  private final double[] sigmas;
  private final Job job;

  /** The part of each pixel's window that is valid, or null if every pixel is. */
  private final float[][] coverage;

  /** The level at a sigma in pixels of the finer of x and y. It serves any number of features. */
  public Scale(FeatureStack stack, double sigma, Job job) {
    this(stack, Gaussian.of(sigma, stack.spacing()), job);
  }

  private Scale(FeatureStack stack, Gaussian window, Job job) {
    this.stack = stack;
    this.sigmas = window.sigmas();
    this.job = job;
    coverage =
        Morphology.isMasked(stack) ? means(Pointwise.map(stack, job, (plane, i) -> 1)) : null;
  }

  /** A level that treats each slice by itself. */
  public static Scale withinSlices(FeatureStack stack, double sigma, Job job) {
    return new Scale(stack, Gaussian.of(sigma, stack.spacing()).flat(), job);
  }

  /** How many pixels away, along x, y and z, a blur looks. See also {@link Derivatives#reach}. */
  public static int[] reach(double sigma, Spacing spacing) {
    return Arrays.stream(Gaussian.of(sigma, spacing).sigmas())
        .mapToInt(width -> BoxCascade.of(width).reach())
        .toArray();
  }

  /** The local means of one of the stack's features, as new planes. */
  public float[][] blur(int feature) {
    return blur(Pointwise.planes(stack, feature));
  }

  /** The local means of any planes of the stack's size, as new planes. */
  public float[][] blur(float[][] planes) {
    return Pointwise.cleared(stack, extended(planes), job);
  }

  /** The blurred feature with its slopes and curvatures. */
  public Derivatives derivatives(int feature) {
    return derivatives(Pointwise.planes(stack, feature));
  }

  /** As above, of any planes of the stack's size. */
  public Derivatives derivatives(float[][] planes) {
    return new Derivatives(stack, extended(planes), sigmas, job);
  }

  /** The share of a pixel's window that no mask has taken away. */
  float coverage(int plane, int pixel) {
    return coverage == null ? 1 : coverage[plane][pixel];
  }

  /** The local means, carried on into the mask so that its edge is no step. */
  private float[][] extended(float[][] planes) {
    float[][] means = means(planes);
    if (coverage != null) {
      job.forEach(means.length, plane -> divide(means[plane], coverage[plane]));
    }
    return means;
  }

  private static void divide(float[] sums, float[] shares) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] /= Math.max(shares[i], LEAST_COVERAGE);
    }
  }

  /** The means over the part of each window that lies inside the image, valid or not. */
  private float[][] means(float[][] planes) {
    Extent extent = stack.extent();
    float[][] means = new float[extent.planes()][extent.area()];
    int[] axes = IntStream.range(0, extent.depth() > 1 && sigmas[Shifts.Z] > 0 ? 3 : 2).toArray();
    for (int axis : axes) {
      BoxCascade boxes = BoxCascade.of(sigmas[axis]);
      double[] inside = boxes.coverage(Shifts.size(extent, axis));
      Lines.filter(
          extent,
          axis,
          axis == Shifts.X ? planes : means,
          means,
          lines -> normalised(boxes.filter(lines), inside),
          job);
    }
    return means;
  }

  private static Lines.BundleFilter normalised(Lines.BundleFilter sums, double[] inside) {
    return (bundle, spare) -> {
      double[][] result = sums.apply(bundle, spare);
      for (int position = 0; position < result.length; position++) {
        double[] across = result[position];
        double factor = 1 / inside[position];
        for (int i = 0; i < across.length; i++) {
          across[i] *= factor;
        }
      }
      return result;
    };
  }
}
