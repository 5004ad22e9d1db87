package org.fuzzyseg.method.kernel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.numeric.Quantiles;

/** Measures of the distances between samples, from which kernels take their widths. */
public final class Distances {
  private static final int BISECTIONS = 50;

  private Distances() {}

  /** The root mean square distance between two samples, in some of the features. */
  public static double typical(Samples samples, int[] features) {
    Samples part = select(samples, features);
    return varies(samples, features) ? Math.sqrt(2 * part.spread()) : 0;
  }

  /**
   * The largest distance between two samples, in some of the features, leaving out a share of
   * outliers. It is at least the typical distance, in case those were all that stood out.
   */
  static double diameter(Samples samples, int[] features, double outlierShare) {
    double[][] points = core(samples, features, outlierShare);
    double[] mean = select(samples, features).mean();
    double[] radii =
        Stream.of(points).mapToDouble(p -> Math.sqrt(Samples.squaredDistance(p, mean))).toArray();
    double largest = typical(samples, features);
    // Two points are no further apart than their radii add up to.
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < i && radii[i] + radii[j] > largest; j++) {
        largest = Math.max(largest, Math.sqrt(Samples.squaredDistance(points[i], points[j])));
      }
    }
    return largest;
  }

  /** Some features of the samples, the farthest from their mean first, without a share of those. */
  static double[][] core(Samples samples, int[] features, double outlierShare) {
    Samples part = select(samples, features);
    double[] mean = part.mean();
    double[] squares =
        Stream.of(part.points()).mapToDouble(p -> Samples.squaredDistance(p, mean)).toArray();
    double farthest = Quantiles.of(squares, part.weights(), 1 - outlierShare);
    return IntStream.range(0, squares.length)
        .filter(i -> squares[i] <= farthest)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -squares[i]))
        .map(part::point)
        .toArray(double[][]::new);
  }

  /** The gap in one feature that a share of all pairs of different pixels or rows do not exceed. */
  static double quantile(Samples samples, int feature, double share) {
    double[] values = Stream.of(samples.points()).mapToDouble(p -> p[feature]).sorted().toArray();
    double[] weights = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      weights[Arrays.binarySearch(values, samples.point(i)[feature])] += samples.weight(i);
    }
    double total = samples.totalWeight();
    double withItself = total > 1 ? total : 0;
    double wanted = withItself + share * (total * total - withItself);
    double low = 0;
    double high = values[values.length - 1] - values[0];
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (pairsWithin(values, weights, middle) >= wanted) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** Whether the samples differ at all in these features. */
  private static boolean varies(Samples samples, int[] features) {
    double[] first = samples.point(0);
    return Arrays.stream(features)
        .anyMatch(f -> Stream.of(samples.points()).anyMatch(point -> point[f] != first[f]));
  }

  /** Counts ordered pairs, those of a point with itself included. */
  private static double pairsWithin(double[] sorted, double[] weights, double gap) {
    double pairs = 0;
    double window = 0;
    int first = 0;
    for (int i = 0; i < sorted.length; i++) {
      while (sorted[i] - sorted[first] > gap) {
        window -= weights[first++];
      }
      pairs += weights[i] * (2 * window + weights[i]);
      window += weights[i];
    }
    return pairs;
  }

  private static Samples select(Samples samples, int[] features) {
    double[][] points = new double[samples.size()][features.length];
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < features.length; j++) {
        points[i][j] = samples.point(i)[features[j]];
      }
    }
    return new Samples(points, samples.weights());
  }
}
