package org.fuzzyseg.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Weighted points in feature space. A weight counts the pixels or rows that a point stands for, so
 * the weights add up to the size of the data. The arrays are shared and must not be changed.
 *
 * @param points indexed by sample, then feature
 */
public record Samples(double[][] points, double[] weights) {
  public Samples {
    if (points.length == 0 || points.length != weights.length) {
      throw new IllegalArgumentException("Samples need at least one point and a weight for each.");
    }
  }

  /** Points that each count once. */
  public static Samples of(double[][] points) {
    double[] weights = new double[points.length];
    Arrays.fill(weights, 1);
    return new Samples(points, weights);
  }

  public int size() {
    return points.length;
  }

  public int features() {
    return points[0].length;
  }

  public double[] point(int sample) {
    return points[sample];
  }

  public double weight(int sample) {
    return weights[sample];
  }

  public double totalWeight() {
    return Arrays.stream(weights).sum();
  }

  /** How many of the points differ, counted no further than a limit. */
  public int distinct(int limit) {
    Set<double[]> seen = new TreeSet<>(Arrays::compare);
    for (int i = 0; i < size() && seen.size() < limit; i++) {
      seen.add(points[i]);
    }
    return seen.size();
  }

  /** These samples and others, the others holding the given share of the weight. */
  public Samples blend(Samples others, double share) {
    double factor = share * totalWeight() / others.totalWeight();
    return new Samples(
        Stream.concat(Arrays.stream(points), Arrays.stream(others.points)).toArray(double[][]::new),
        DoubleStream.concat(
                Arrays.stream(weights).map(weight -> weight * (1 - share)),
                Arrays.stream(others.weights).map(weight -> weight * factor))
            .toArray());
  }

  /** At most so many samples, taken at even steps of the running weight. */
  public Samples thinned(int limit) {
    return thinned(limit, 0.5);
  }

  /** Like {@link #thinned(int)}; each phase, from 0 up to 1, takes other samples. */
  public Samples thinned(int limit, double phase) {
    if (size() <= limit) {
      return this;
    }
    double step = totalWeight() / limit;
    List<double[]> kept = new ArrayList<>();
    DoubleStream.Builder keptWeights = DoubleStream.builder();
    double carried = step * phase;
    for (int i = 0; i < size(); i++) {
      carried += weight(i);
      double steps = Math.floor(carried / step);
      if (steps > 0) {
        kept.add(point(i));
        keptWeights.add(steps * step);
        carried -= steps * step;
      }
    }
    return new Samples(kept.toArray(double[][]::new), keptWeights.build().toArray());
  }

  public double[] mean() {
    double[] mean = new double[features()];
    double total = totalWeight();
    for (int i = 0; i < size(); i++) {
      for (int f = 0; f < mean.length; f++) {
        mean[f] += weights[i] / total * points[i][f];
      }
    }
    return mean;
  }

  /** The mean squared distance from the mean: the scale of squared distances in these data. */
  public double spread() {
    double[] mean = mean();
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      sum += weights[i] * squaredDistance(points[i], mean);
    }
    return sum / totalWeight();
  }

  /** The points as a model reads them: indexed by feature, then sample. */
  public float[][] planar() {
    float[][] rows = new float[features()][size()];
    for (int i = 0; i < size(); i++) {
      for (int f = 0; f < rows.length; f++) {
        rows[f][i] = (float) points[i][f];
      }
    }
    return rows;
  }

  public static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int f = 0; f < a.length; f++) {
      sum += (a[f] - b[f]) * (a[f] - b[f]);
    }
    return sum;
  }
}
