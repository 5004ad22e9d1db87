package org.fuzzyseg.method.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.run.FuzzySegException;

/**
 * The coordinates that a kernel sees: some of the features, measured from an origin in units of the
 * kernel's width. In them no kernel has a scale of its own, whatever the units of the data.
 *
 * @param features counted from 0
 * @param origin a value for each of those features
 */
public record Frame(int[] features, double[] origin, double width) {
  /** Further out a float says nothing to any kernel, and powers would overflow. */
  private static final float FARTHEST = 1e5f;

  /** Below this the inverse square of a width is no longer a float. */
  private static final double NARROWEST = 1e-18;

  /** A width of zero, as constant data give, stands for 1. */
  public Frame {
    width = usable(width);
  }

  /** The scale itself, or 1 in place of zero. */
  public static double usable(double scale) {
    return scale > NARROWEST ? scale : 1;
  }

  /** All features, about their mean. */
  public static Frame of(Samples samples, double width) {
    return of(samples, IntStream.range(0, samples.features()).toArray(), width);
  }

  /** Some features, about their mean. */
  public static Frame of(Samples samples, int[] features, double width) {
    double[] mean = samples.mean();
    return new Frame(features, Arrays.stream(features).mapToDouble(f -> mean[f]).toArray(), width);
  }

  /** The frame that {@link #parameters} stored. */
  public static Frame in(Parameters parameters, String suffix, int featureCount) {
    double[] numbers = parameters.vector("features" + suffix, Parameters.ANY);
    if (numbers.length == 0 || Arrays.stream(numbers).anyMatch(f -> f < 1 || f > featureCount)) {
      throw new FuzzySegException("its parameter 'features" + suffix + "' names no feature");
    }
    return new Frame(
        Arrays.stream(numbers).mapToInt(f -> (int) f - 1).toArray(),
        parameters.vector("origin" + suffix, numbers.length),
        parameters.positiveVector("width" + suffix, 1)[0]);
  }

  /** What a model needs, under names that end with the suffix. */
  public Parameters parameters(String suffix) {
    return Parameters.NONE
        .with("features" + suffix, Arrays.stream(features).mapToDouble(f -> f + 1).toArray())
        .with("origin" + suffix, origin)
        .with("width" + suffix, width);
  }

  public int dimensions() {
    return features.length;
  }

  /** The coordinates of a point. */
  public double[] locate(double[] point) {
    double[] local = new double[features.length];
    Arrays.setAll(local, j -> (point[features[j]] - origin[j]) / width);
    return local;
  }

  /** The coordinates of each sample. */
  public double[][] locate(Samples samples) {
    return Stream.of(samples.points()).map(this::locate).toArray(double[][]::new);
  }

  /** The coordinates of rows of points. */
  public void locate(float[][] rows, int length, float[][] local) {
    for (int j = 0; j < features.length; j++) {
      locate(rows[features[j]], (float) origin[j], (float) (1 / width), local[j], length);
    }
  }

  private static void locate(float[] row, float origin, float scale, float[] local, int length) {
    for (int i = 0; i < length; i++) {
      local[i] = Math.max(Math.min((row[i] - origin) * scale, FARTHEST), -FARTHEST);
    }
  }
}
