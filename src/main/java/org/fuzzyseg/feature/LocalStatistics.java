package org.fuzzyseg.feature;

import java.util.Arrays;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/** Statistics of the valid pixels around each pixel, in 3D where there are slices. */
final class LocalStatistics {
  private LocalStatistics() {}

  static float[][] mean(FeatureStack stack, int feature, double sigma, Job job) {
    return blur(stack, sigma, job).apply(Pointwise.planes(stack, feature));
  }

  /** The root of the local variance, which has the image's units and so clusters as they do. */
  static float[][] deviation(FeatureStack stack, int feature, double sigma, Job job) {
    Blur blur = blur(stack, sigma, job);
    // Squares of the values themselves would lose the variance to a large offset.
    float[][] detail = blur.detail(Pointwise.planes(stack, feature));
    float[][] variance =
        blur.apply(
            Pointwise.map(stack, job, (plane, i) -> detail[plane][i] * detail[plane][i], detail));
    return Pointwise.map(stack, job, (plane, i) -> (float) Math.sqrt(variance[plane][i]), variance);
  }

  /** The steepness of the local mean, per pixel; one-sided at edges and masks. */
  static float[][] gradient(FeatureStack stack, int feature, double sigma, Job job) {
    float[][] means = mean(stack, feature, sigma, job);
    Extent extent = stack.extent();
    double[] perStep = Gaussian.of(1, stack.spacing()).sigmas();
    int width = extent.width();
    return Pointwise.map(
        stack,
        job,
        (plane, i) -> {
          int[] position = {i % width, i / width, plane % extent.depth()};
          double squares = 0;
          for (int axis = 0; axis < position.length; axis++) {
            int planes = axis == Shifts.Z ? 1 : 0;
            int pixels = axis == Shifts.X ? 1 : axis == Shifts.Y ? width : 0;
            int back = position[axis] > 0 && stack.isValid(plane - planes, i - pixels) ? 1 : 0;
            int on =
                position[axis] + 1 < Shifts.size(extent, axis)
                        && stack.isValid(plane + planes, i + pixels)
                    ? 1
                    : 0;
            double rise =
                means[plane + on * planes][i + on * pixels]
                    - means[plane - back * planes][i - back * pixels];
            double slope = perStep[axis] * rise / Math.max(1, back + on);
            squares += slope * slope;
          }
          return (float) Math.sqrt(squares);
        });
  }

  /** The radii, along x, y and z, of a box that is about a cube in calibrated space. */
  static int[] box(double radius, Spacing spacing) {
    return Arrays.stream(Gaussian.of(radius, spacing).sigmas())
        .mapToInt(size -> (int) Math.round(size))
        .toArray();
  }

  /** Of an even count of values, the lower middle one. */
  static float[][] median(FeatureStack stack, int feature, double radius, Job job) {
    int[] radii = box(radius, stack.spacing());
    int most = Arrays.stream(radii).map(r -> 2 * r + 1).reduce(1, Math::multiplyExact);
    float[][] medians = new float[stack.extent().planes()][stack.extent().area()];
    int width = stack.extent().width();
    int height = stack.extent().height();
    job.forEach(
        medians.length * height,
        () -> new float[most],
        (values, row) -> {
          int plane = row / height;
          for (int i = row % height * width; i < (row % height + 1) * width; i++) {
            if (stack.isValid(plane, i)) {
              medians[plane][i] = middle(values, gather(stack, feature, radii, plane, i, values));
            }
          }
        });
    return medians;
  }

  private static int gather(
      FeatureStack stack, int feature, int[] radii, int plane, int pixel, float[] values) {
    Extent extent = stack.extent();
    int x = pixel % extent.width();
    int y = pixel / extent.width();
    int z = plane % extent.depth();
    int count = 0;
    for (int p = plane - Math.min(z, radii[2]);
        p <= plane + Math.min(extent.depth() - 1 - z, radii[2]);
        p++) {
      float[] source = stack.values()[p][feature];
      for (int row = Math.max(0, y - radii[1]);
          row <= Math.min(extent.height() - 1, y + radii[1]);
          row++) {
        int last = row * extent.width() + Math.min(extent.width() - 1, x + radii[0]);
        for (int i = row * extent.width() + Math.max(0, x - radii[0]); i <= last; i++) {
          values[count] = source[i];
          count += stack.isValid(p, i) ? 1 : 0;
        }
      }
    }
    return count;
  }

  /** Hoare's selection, which spoils the order. */
  private static float middle(float[] values, int count) {
    int wanted = (count - 1) / 2;
    int low = 0;
    int high = count - 1;
    while (low < high) {
      float pivot = values[wanted];
      int left = low;
      int right = high;
      while (left <= right) {
        while (values[left] < pivot) {
          left++;
        }
        while (values[right] > pivot) {
          right--;
        }
        if (left <= right) {
          float held = values[left];
          values[left++] = values[right];
          values[right--] = held;
        }
      }
      low = right < wanted ? left : low;
      high = wanted < left ? right : high;
    }
    return values[wanted];
  }

  private static Blur blur(FeatureStack stack, double sigma, Job job) {
    return new Blur(stack, Gaussian.of(sigma, stack.spacing()), job);
  }
}
