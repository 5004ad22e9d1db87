package org.fuzzyseg.method.kernel;

import java.util.Arrays;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.numeric.Vectors;

/**
 * The samples as points in a kernel's feature space. Immutable.
 *
 * @param coordinates z, indexed by dimension and then sample
 * @param residuals r: for each sample, its squared distance from the span of those dimensions
 */
public record Embedding(double[][] coordinates, double[] residuals) {
  public int dimensions() {
    return coordinates.length;
  }

  /** The coordinates of one sample. */
  public double[] point(int sample) {
    return Stream.of(coordinates).mapToDouble(column -> column[sample]).toArray();
  }

  /** The mean under these pulls; the origin if nothing pulls. */
  public double[] mean(double[] pulls) {
    return means(new double[][] {pulls})[0];
  }

  /** The mean of each class. All classes take a dimension in turn, while it is in the cache. */
  double[][] means(double[][] pulls) {
    double[] totals = Stream.of(pulls).mapToDouble(Vectors::sum).toArray();
    double[][] means = new double[pulls.length][dimensions()];
    for (int j = 0; j < dimensions(); j++) {
      for (int k = 0; k < pulls.length; k++) {
        means[k][j] =
            Vectors.dot(pulls[k], coordinates[j]) / Math.max(totals[k], Double.MIN_NORMAL);
      }
    }
    return means;
  }

  /** Each sample's squared distance from a centre. */
  public double[] distances(double[] centre) {
    double[] distances = new double[residuals.length];
    addDistances(new double[][] {centre}, new double[] {1}, new double[][] {distances});
    return distances;
  }

  /** The mean squared distance of the samples from their mean. */
  public double spread(double[] weights) {
    return Vectors.dot(weights, distances(mean(weights))) / Vectors.sum(weights);
  }

  /** Whether the samples differ at all. */
  boolean varies() {
    return Stream.concat(Stream.of(coordinates), Stream.of(residuals))
        .anyMatch(row -> Arrays.stream(row).anyMatch(value -> value != row[0]));
  }

  /** Adds factor * (r + |z - centre|^2) to the row of each class. */
  void addDistances(double[][] centres, double[] factors, double[][] targets) {
    for (int k = 0; k < targets.length; k++) {
      Vectors.addScaled(targets[k], residuals, factors[k]);
    }
    for (int j = 0; j < dimensions(); j++) {
      for (int k = 0; k < targets.length; k++) {
        Columns.addSquares(coordinates[j], centres[k][j], factors[k], targets[k]);
      }
    }
  }
}
