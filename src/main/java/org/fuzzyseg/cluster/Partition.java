package org.fuzzyseg.cluster;

import org.fuzzyseg.numeric.Vectors;

/**
 * The memberships of the samples during a fit. The arrays are overwritten at each iteration.
 *
 * @param weights the weight of each sample
 * @param memberships indexed by class, then sample
 * @param pulls how strongly each sample draws each class's prototype, its weight included: for
 *     fuzzy c-means, weight * membership^m
 */
public record Partition(double[] weights, double[][] memberships, double[][] pulls) {
  /** Classes whose memberships differ by less than this share have merged. */
  private static final double SAME = 0.02;

  /** A partition that is still all zero. */
  public static Partition blank(double[] weights, int classes) {
    return new Partition(
        weights, new double[classes][weights.length], new double[classes][weights.length]);
  }

  public int classes() {
    return memberships.length;
  }

  public int size() {
    return weights.length;
  }

  /** The first class of largest membership. */
  public int winner(int sample) {
    int best = 0;
    for (int k = 1; k < memberships.length; k++) {
      best = memberships[k][sample] > memberships[best][sample] ? k : best;
    }
    return best;
  }

  /** The total weight of the samples that each class wins. */
  public double[] wins() {
    double[] wins = new double[classes()];
    for (int i = 0; i < size(); i++) {
      wins[winner(i)] += weights[i];
    }
    return wins;
  }

  /** For each class, the mean of its values under its pulls; 0 for a class that nothing pulls. */
  public double[] meanByClass(double[][] values) {
    double[] means = new double[classes()];
    for (int k = 0; k < means.length; k++) {
      double total = Vectors.sum(pulls[k]);
      means[k] = total > 0 ? Vectors.dot(pulls[k], values[k]) / total : 0;
    }
    return means;
  }

  /** Whether two classes have nearly the same memberships, as when their centres coincide. */
  public boolean hasCoincidingClasses() {
    for (int a = 0; a < classes(); a++) {
      for (int b = 0; b < a; b++) {
        if (coincide(memberships[a], memberships[b])) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean coincide(double[] first, double[] second) {
    double difference = 0;
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      difference += weights[i] * Math.abs(first[i] - second[i]);
      sum += weights[i] * (first[i] + second[i]);
    }
    return difference < SAME * sum;
  }
}
