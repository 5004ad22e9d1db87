package org.fuzzyseg.prepare;

import java.util.Arrays;
import java.util.List;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.feature.ShadingField;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.PixelSample;

/** A bounded sample of pixels, read again from the stacks after each step that changes them. */
public final class Survey {
  private static final int SIZE = 1 << 13;

  private final List<FeatureStack> stacks;
  private final List<PixelSample.Pixel> pixels;
  private final int seed;
  private List<Noise> noise;
  private List<Shading> shading;

  private Survey(List<FeatureStack> stacks, List<PixelSample.Pixel> pixels, int seed) {
    this.seed = seed;
    this.stacks = stacks;
    this.pixels = pixels;
  }

  /** The stacks must have a valid pixel among them. */
  public static Survey of(List<FeatureStack> stacks, int seed) {
    return new Survey(stacks, PixelSample.of(stacks, SIZE, seed), seed);
  }

  /** The same pixels in other versions of the stacks. */
  public Survey in(List<FeatureStack> others) {
    return new Survey(others, pixels, seed);
  }

  /** Other pixels, for stacks in which some of these may no longer be valid. */
  Survey redrawnIn(List<FeatureStack> others) {
    return of(others, seed);
  }

  /** The noise of each feature. It is measured once, for the planner and the step. */
  public List<Noise> noise() {
    noise = noise == null ? Noise.of(this) : noise;
    return noise;
  }

  /** The shading of each feature, given the origin of each stack; measured once too. */
  public List<Shading> shading(List<SourceImage.Origin> origins, Job job) {
    if (shading == null) {
      job.report("Estimating the shading", 0);
      shading = Shading.of(this, origins, job);
    }
    return shading;
  }

  /** All features of every pixel, with the shading taken out. */
  public Samples corrected(List<SourceImage.Origin> origins, Job job) {
    List<Shading> fields = shading(origins, job);
    double[][] places = places(origins);
    double[][] points = samples().points();
    for (int i = 0; i < points.length; i++) {
      for (int f = 0; f < fields.size(); f++) {
        points[i][f] = fields.get(f).field().corrected(points[i][f], places[i]);
      }
    }
    return Samples.of(points);
  }

  public int features() {
    return stacks.get(0).features();
  }

  public int size() {
    return pixels.size();
  }

  FeatureStack firstStack() {
    return stacks.get(0);
  }

  /** One feature of every pixel. */
  public double[] values(int feature) {
    double[] values = new double[size()];
    for (int i = 0; i < values.length; i++) {
      PixelSample.Pixel pixel = pixels.get(i);
      values[i] = stacks.get(pixel.stack()).values()[pixel.plane()][feature][pixel.index()];
    }
    return values;
  }

  /** All features of every pixel. */
  public Samples samples() {
    return Samples.of(
        pixels.stream()
            .map(pixel -> stacks.get(pixel.stack()).point(pixel.plane(), pixel.index()))
            .toArray(double[][]::new));
  }

  /** For every pixel the valid values of the 3x3 window in its slice, row by row. */
  public double[][] windows(int feature) {
    double[][] windows = new double[size()][];
    Arrays.setAll(windows, i -> window(stacks.get(pixels.get(i).stack()), pixels.get(i), feature));
    return windows;
  }

  /** Where every pixel lies in its whole image, given the origin of each stack. */
  double[][] places(List<SourceImage.Origin> origins) {
    return pixels.stream()
        .map(
            pixel ->
                ShadingField.place(
                    origins.get(pixel.stack()),
                    stacks.get(pixel.stack()).extent(),
                    pixel.plane(),
                    pixel.index()))
        .toArray(double[][]::new);
  }

  static double[] window(FeatureStack stack, PixelSample.Pixel pixel, int feature) {
    float[] plane = stack.values()[pixel.plane()][feature];
    int width = stack.extent().width();
    int column = pixel.index() % width;
    int row = pixel.index() / width;
    double[] window = new double[9];
    int count = 0;
    for (int y = Math.max(0, row - 1); y < Math.min(stack.extent().height(), row + 2); y++) {
      for (int x = Math.max(0, column - 1); x < Math.min(width, column + 2); x++) {
        if (stack.isValid(pixel.plane(), y * width + x)) {
          window[count++] = plane[y * width + x];
        }
      }
    }
    return count == window.length ? window : Arrays.copyOf(window, count);
  }
}
