package org.fuzzyseg.method.relational;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fuzzyseg.numeric.Quantiles;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.run.Job;

/** One medoid for each class, improved by swapping it for another object. */
public final class MedoidSwaps {
  /** A gain below this share of the total is rounding. */
  private static final double NEGLIGIBLE = 1e-12;

  private final double[] weights;
  private final IntFunction<double[]> distancesFrom;
  private final int[] medoids;
  private final int[] owners;
  private final double[] nearest;
  private final double[] secondNearest;
  private double total;

  /**
   * Begins a search.
   *
   * @param distancesFrom gives the dissimilarities of all the objects from one of them
   */
  MedoidSwaps(double[] weights, IntFunction<double[]> distancesFrom, int[] start) {
    this.weights = weights;
    this.distancesFrom = distancesFrom;
    medoids = start.clone();
    owners = new int[weights.length];
    nearest = new double[weights.length];
    secondNearest = new double[weights.length];
    assign();
  }

  /** The medoids that no swap improves, from the first so many objects. */
  public static int[] best(
      double[] weights, IntFunction<double[]> distancesFrom, int count, Job job) {
    MedoidSwaps swaps =
        new MedoidSwaps(weights, distancesFrom, IntStream.range(0, count).toArray());
    double before;
    do {
      before = swaps.total;
      swaps.makeBestSwap(job);
    } while (swaps.total < before);
    return swaps.medoids;
  }

  IntStream medoids() {
    return IntStream.of(medoids);
  }

  /** Makes the best of all swaps, if any helps. */
  void makeBestSwap(Job job) {
    double least = -NEGLIGIBLE * total;
    int leaving = -1;
    int entering = -1;
    for (int candidate = 0; candidate < weights.length; candidate++) {
      job.checkCancelled();
      double[] changes = changes(candidate);
      int k = Vectors.lowest(changes);
      if (changes[k] < least) {
        least = changes[k];
        leaving = k;
        entering = candidate;
      }
    }
    if (leaving >= 0) {
      swap(leaving, entering);
    }
  }

  /** Makes the first random swap that helps, unless so many in a row do not. */
  void makeRandomSwap(int attempts, SplittableRandom random, Job job) {
    // One pass over the objects prices a candidate against every medoid.
    for (long tried = 0; tried < attempts; tried += medoids.length) {
      job.checkCancelled();
      int candidate = Quantiles.index(weights, random.nextDouble());
      double[] changes = changes(candidate);
      int k = Vectors.lowest(changes);
      if (changes[k] < -NEGLIGIBLE * total) {
        swap(k, candidate);
        return;
      }
    }
  }

  /**
   * How the total changes if the candidate replaces each medoid: eqs. 14.90-14.93, summed over all
   * objects. The book leaves out the medoid that goes, and so can accept a swap for the worse.
   */
  double[] changes(int candidate) {
    double[] distances = distancesFrom.apply(candidate);
    double[] changes = new double[medoids.length];
    double whicheverGoes = 0;
    for (int i = 0; i < weights.length; i++) {
      double distance = distances[i];
      if (distance < nearest[i]) {
        whicheverGoes += weights[i] * (distance - nearest[i]);
      } else {
        double next = distance < secondNearest[i] ? distance : secondNearest[i];
        changes[owners[i]] += weights[i] * (next - nearest[i]);
      }
    }
    for (int k = 0; k < changes.length; k++) {
      changes[k] += whicheverGoes;
    }
    return changes;
  }

  private void swap(int k, int candidate) {
    medoids[k] = candidate;
    assign();
  }

  private void assign() {
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    Arrays.fill(secondNearest, Double.POSITIVE_INFINITY);
    for (int k = 0; k < medoids.length; k++) {
      double[] distances = distancesFrom.apply(medoids[k]);
      for (int i = 0; i < weights.length; i++) {
        secondNearest[i] = Math.min(secondNearest[i], Math.max(nearest[i], distances[i]));
        if (distances[i] < nearest[i]) {
          nearest[i] = distances[i];
          owners[i] = k;
        }
      }
    }
    total = Vectors.dot(weights, nearest);
  }
}
