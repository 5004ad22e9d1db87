package org.fuzzyseg.method.graph;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;

/**
 * The distinct points on which a graph is built, with the squared distances between them. Their
 * masses average 1, so that a paper's constants mean the same for any number of pixels. Immutable.
 */
final class Nodes {
  static final Option<Amount> LIMIT =
      new Option<>(
          "nodes",
          "Most nodes",
          Domain.orWords(Domain.integer(2, 2048), Amount.AUTO),
          Amount.AUTO,
          "The most points that stand for the data in the graph; more are slower and closer.");

  /** The samples from which nodes are made. */
  static final int SAMPLE_LIMIT = 4096;

  /** Each node costs time at every pixel, so only a small table gets one for each row. */
  private static final int EXACT_ROWS = 1024;

  private static final int FOR_LARGE_DATA = 320;
  private static final int CODEBOOK_ITERATIONS = 2;

  /** Apart from the streams of the starts and of kernel landmarks. */
  private static final int RANDOM_STREAM = -2;

  private final Samples samples;
  private final double[][] distances;

  /** Nodes at points that all differ. */
  Nodes(Samples distinct) {
    samples = withUnitMass(distinct);
    Columns columns = new Columns(samples);
    distances = new double[size()][size()];
    for (int i = 0; i < size(); i++) {
      columns.squaredDistances(point(i), distances[i]);
    }
  }

  /** The problem's distinct samples or, with a notice, a codebook of them. */
  static Nodes of(Problem problem) {
    Samples distinct = distinct(problem.samples());
    int automatic = distinct.totalWeight() <= EXACT_ROWS ? EXACT_ROWS : FOR_LARGE_DATA;
    int limit = Math.max(problem.classes(), (int) problem.get(LIMIT).orElse(() -> automatic));
    if (distinct.size() <= limit) {
      return new Nodes(distinct);
    }
    problem
        .job()
        .note(
            "The graph was built on a summary of "
                + limit
                + " points. Raise nodes for finer shapes.");
    return new Nodes(codebook(problem.withSamples(distinct).withClasses(limit)));
  }

  /** Equal points as one, since they would fill each other's lists of neighbours. */
  static Samples distinct(Samples samples) {
    Map<double[], Double> weights = new TreeMap<>(Arrays::compare);
    for (int i = 0; i < samples.size(); i++) {
      weights.merge(samples.point(i), samples.weight(i), Double::sum);
    }
    return new Samples(
        weights.keySet().toArray(double[][]::new),
        weights.values().stream().mapToDouble(weight -> weight).toArray());
  }

  static Samples withUnitMass(Samples samples) {
    double mean = samples.totalWeight() / samples.size();
    return new Samples(
        samples.points(), Arrays.stream(samples.weights()).map(weight -> weight / mean).toArray());
  }

  /** The nodes, weighted by their masses. */
  Samples samples() {
    return samples;
  }

  int size() {
    return samples.size();
  }

  double[] point(int node) {
    return samples.point(node);
  }

  double mass(int node) {
    return samples.weight(node);
  }

  /** What a heavy node holds beside one unit: neighbours of itself, at no distance. */
  double surplus(int node) {
    return Math.max(0, mass(node) - 1);
  }

  /** The squared distances from a node to all. The array is shared and must not be changed. */
  double[] distances(int node) {
    return distances[node];
  }

  /** The median squared distance between two different nodes; 1 if there are no two. */
  double medianDistance() {
    double[] pairs =
        IntStream.range(0, size())
            .boxed()
            .flatMapToDouble(i -> Arrays.stream(distances[i], 0, i))
            .toArray();
    return pairs.length > 0 ? new Median().evaluate(pairs) : 1;
  }

  /** Some of the nodes, as samples. */
  Samples select(int[] chosen) {
    return new Samples(
        IntStream.of(chosen).mapToObj(this::point).toArray(double[][]::new),
        IntStream.of(chosen).mapToDouble(this::mass).toArray());
  }

  /** Unlike a random sample, the centres of k-means++ leave no gaps and miss no rare class. */
  private static Samples codebook(Problem problem) {
    Samples samples = problem.samples();
    double[][] centres =
        Seeding.spreadAtRandom(samples, problem.classes(), problem.random(RANDOM_STREAM));
    Columns columns = new Columns(samples);
    double[] masses = new double[centres.length];
    for (int iteration = 0; iteration < CODEBOOK_ITERATIONS; iteration++) {
      problem.job().checkCancelled();
      int[] nearest = nearest(columns, centres);
      double[][] sums = new double[centres.length][samples.features()];
      Arrays.fill(masses, 0);
      for (int i = 0; i < nearest.length; i++) {
        Vectors.addScaled(sums[nearest[i]], samples.point(i), samples.weight(i));
        masses[nearest[i]] += samples.weight(i);
      }
      for (int k = 0; k < centres.length; k++) {
        for (int f = 0; f < sums[k].length && masses[k] > 0; f++) {
          centres[k][f] = sums[k][f] / masses[k];
        }
      }
    }
    int[] used = IntStream.range(0, masses.length).filter(k -> masses[k] > 0).toArray();
    return distinct(
        new Samples(
            IntStream.of(used).mapToObj(k -> centres[k]).toArray(double[][]::new),
            IntStream.of(used).mapToDouble(k -> masses[k]).toArray()));
  }

  /** For each node, the first of some points that is nearest to it. */
  int[] nearest(double[][] points) {
    return nearest(new Columns(samples), points);
  }

  private static int[] nearest(Columns columns, double[][] points) {
    int[] nearest = new int[columns.size()];
    double[] least = Vectors.filled(nearest.length, Double.POSITIVE_INFINITY);
    double[] distances = new double[nearest.length];
    for (int p = 0; p < points.length; p++) {
      columns.squaredDistances(points[p], distances);
      for (int i = 0; i < nearest.length; i++) {
        if (distances[i] < least[i]) {
          least[i] = distances[i];
          nearest[i] = p;
        }
      }
    }
    return nearest;
  }
}
