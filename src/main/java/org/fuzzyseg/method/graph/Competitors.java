package org.fuzzyseg.method.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.numeric.Vectors;

/** Prototypes that compete for one sample at a time; the winner moves towards it. */
interface Competitors {
  /** The squared distance of a sample from each prototype. */
  double[] distances(int sample);

  /** Moves a prototype a share of the way to a sample. */
  void move(int prototype, int sample, double share);

  /** A copy of where the prototypes are, in the coordinates of the samples. */
  double[][] places();

  /**
   * One epoch of competitive learning, in random order. A sample of mass w moves its winner as far
   * as w equal samples would.
   *
   * @param winner chooses a prototype for a sample
   * @return the sum of the squared movements (Wang and Lai, eq. 9)
   */
  default double epoch(
      double[] masses, double rate, SplittableRandom random, IntUnaryOperator winner) {
    double[][] before = places();
    for (int sample : shuffled(masses.length, random)) {
      move(winner.applyAsInt(sample), sample, 1 - Math.pow(1 - rate, masses[sample]));
    }
    double[][] after = places();
    return IntStream.range(0, before.length)
        .mapToDouble(k -> Samples.squaredDistance(before[k], after[k]))
        .sum();
  }

  /** The numbers below a count, in random order. */
  static List<Integer> shuffled(int count, SplittableRandom random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, new Random(random.nextLong()));
    return order;
  }

  /** Prototypes held as coordinates (eqs. 76 and 77). */
  final class InPlace implements Competitors {
    private final double[][] points;
    private final double[][] places;

    InPlace(double[][] points, double[][] start) {
      this.points = points;
      this.places = Vectors.copy(start);
    }

    @Override
    public double[] distances(int sample) {
      double[] distances = new double[places.length];
      for (int k = 0; k < places.length; k++) {
        distances[k] = Samples.squaredDistance(points[sample], places[k]);
      }
      return distances;
    }

    @Override
    public void move(int prototype, int sample, double share) {
      blend(places[prototype], points[sample], share);
    }

    @Override
    public double[][] places() {
      return Vectors.copy(places);
    }
  }

  /**
   * Prototypes held as their inner products with the samples (eqs. 78 to 84), so that a contest
   * takes no longer with more features.
   */
  final class ByProducts implements Competitors {
    private final double[][] points;
    private final double[][] gram; // K
    private final double[][] products; // W
    private final double[] norms; // s
    private final double[][] places;

    /** Begins with a prototype on each of some samples. */
    ByProducts(Samples samples, int[] start) {
      points = samples.points();
      // About the mean, the products of points far from the origin keep their digits.
      double[][] centred = Vectors.copy(points);
      double[] mean = samples.mean();
      Stream.of(centred).forEach(point -> Vectors.addScaled(point, mean, -1));
      gram =
          Stream.of(centred)
              .map(a -> Stream.of(centred).mapToDouble(b -> Vectors.dot(a, b)).toArray())
              .toArray(double[][]::new);
      products = IntStream.of(start).mapToObj(i -> gram[i].clone()).toArray(double[][]::new);
      norms = IntStream.of(start).mapToDouble(i -> gram[i][i]).toArray();
      places = IntStream.of(start).mapToObj(i -> points[i].clone()).toArray(double[][]::new);
    }

    @Override
    public double[] distances(int sample) {
      double[] distances = new double[norms.length];
      for (int k = 0; k < norms.length; k++) {
        distances[k] = gram[sample][sample] + norms[k] - 2 * products[k][sample];
      }
      return distances;
    }

    @Override
    public void move(int prototype, int sample, double share) {
      double kept = 1 - share;
      norms[prototype] =
          kept * kept * norms[prototype]
              + share * share * gram[sample][sample]
              + 2 * share * kept * products[prototype][sample];
      blend(products[prototype], gram[sample], share);
      blend(places[prototype], points[sample], share);
    }

    @Override
    public double[][] places() {
      return Vectors.copy(places);
    }
  }

  private static void blend(double[] target, double[] other, double share) {
    for (int j = 0; j < target.length; j++) {
      target[j] += share * (other[j] - target[j]);
    }
  }
}
