package org.fuzzyseg.method.kernel;

import java.util.stream.Stream;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.Vectors;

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
    double total = Math.max(Vectors.sum(pulls), Double.MIN_NORMAL);
    return Stream.of(coordinates).mapToDouble(z -> Vectors.dot(pulls, z) / total).toArray();
  }

  /** Each sample's squared distance from a centre. */
  public double[] distances(double[] centre) {
    double[] distances = new double[residuals.length];
    addDistances(centre, 1, distances);
    return distances;
  }

  /** The mean squared distance of the samples from their mean. */
  public double spread(double[] weights) {
    return Vectors.dot(weights, distances(mean(weights))) / Vectors.sum(weights);
  }

  /** Adds factor * (r + |z - centre|^2). */
  void addDistances(double[] centre, double factor, double[] target) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * residuals[i];
    }
    for (int j = 0; j < centre.length; j++) {
      Columns.addSquares(coordinates[j], centre[j], factor, target);
    }
  }
}
