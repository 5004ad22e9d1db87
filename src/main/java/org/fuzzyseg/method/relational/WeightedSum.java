package org.fuzzyseg.method.relational;

import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.run.Job;

/** For every sample, the sum of its dissimilarities from other samples, each with a weight. */
interface WeightedSum {
  /** Adds a sample's term; a negative weight takes it out again. */
  void add(int sample, double weight);

  double at(int sample);

  /** Adds the term of every sample. */
  default WeightedSum addAll(double[] weights) {
    for (int i = 0; i < weights.length; i++) {
      add(i, weights[i]);
    }
    return this;
  }

  /** Prepares a view, and gives a thread-safe source of empty sums over it. */
  static Supplier<WeightedSum> over(Population population, View view, Job job) {
    if (view.measure() != Dissimilarity.SQUARED) {
      double[][] matrix = population.matrix(view, job);
      return () -> new OfMatrix(matrix);
    }
    // Centring keeps the moments from cancelling.
    double[] mean = population.samples().mean();
    double[][] centred =
        Stream.of(population.samples().points())
            .map(p -> IntStream.range(view.start(), view.end()).mapToDouble(f -> p[f] - mean[f]))
            .map(DoubleStream::toArray)
            .toArray(double[][]::new);
    double[] squares = Stream.of(centred).mapToDouble(p -> Vectors.dot(p, p)).toArray();
    return () -> new OfMoments(centred, squares);
  }

  /** Any symmetric dissimilarity, at the price of a matrix. */
  final class OfMatrix implements WeightedSum {
    private final double[][] matrix;
    private final double[] sums;

    OfMatrix(double[][] matrix) {
      this.matrix = matrix;
      this.sums = new double[matrix.length];
    }

    @Override
    public void add(int sample, double weight) {
      if (weight != 0) {
        Vectors.addScaled(sums, matrix[sample], weight);
      }
    }

    @Override
    public double at(int sample) {
      return sums[sample];
    }
  }

  /** Squared distances, whose sum follows exactly from three moments. */
  final class OfMoments implements WeightedSum {
    private final double[][] points;
    private final double[] squares;
    private final double[] first;
    private double mass;
    private double second;

    OfMoments(double[][] points, double[] squares) {
      this.points = points;
      this.squares = squares;
      this.first = new double[points[0].length];
    }

    @Override
    public void add(int sample, double weight) {
      mass += weight;
      Vectors.addScaled(first, points[sample], weight);
      second += weight * squares[sample];
    }

    @Override
    public double at(int sample) {
      return mass * squares[sample] - 2 * Vectors.dot(points[sample], first) + second;
    }
  }
}
