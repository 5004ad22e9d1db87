package org.fuzzyseg.cluster;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** Starting centres. */
public final class Seeding {
  /** Bounds the cost of the search; more samples than this are thinned out. */
  private static final int SAMPLES = 2048;

  private static final int CANDIDATES = 64;

  private Seeding() {}

  /**
   * The centres for one start: the means of the user's examples if there are any, else a
   * deterministic choice for start 0 and k-means++ for the later ones.
   */
  public static double[][] centres(Problem problem, int start) {
    Samples samples = problem.samples();
    if (!problem.guidance().examples().isEmpty()) {
      return problem.guidance().examples().stream()
          .map(
              members ->
                  Samples.of(
                          Arrays.stream(members).mapToObj(samples::point).toArray(double[][]::new))
                      .mean())
          .toArray(double[][]::new);
    }
    if (start > 0) {
      return spreadAtRandom(samples, problem.classes(), problem.random(start));
    }
    // Without impulses squared distances are safe, and they find small classes.
    return problem
        .denoised()
        .filter(clean -> clean.size() >= problem.classes())
        .map(clean -> medoids(clean, problem.classes(), squared -> squared))
        .orElseGet(() -> deterministic(samples, problem.classes()));
  }

  /** The k-means++ seeds: each is drawn in proportion to its squared distance from the others. */
  public static double[][] spreadAtRandom(Samples samples, int classes, SplittableRandom random) {
    double[][] centres = new double[classes][];
    double[] nearest = new double[samples.size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    double[] odds = samples.weights().clone();
    for (int k = 0; k < classes; k++) {
      centres[k] = samples.point(Quantiles.index(odds, random.nextDouble())).clone();
      for (int i = 0; i < odds.length; i++) {
        nearest[i] = Math.min(nearest[i], Samples.squaredDistance(samples.point(i), centres[k]));
        odds[i] = samples.weight(i) * nearest[i];
      }
    }
    return centres;
  }

  /**
   * Centres that use no random numbers: medoids built greedily and then swapped, by plain rather
   * than squared distance, so that a few extreme values gain no centre of their own.
   */
  public static double[][] deterministic(Samples samples, int classes) {
    return medoids(samples, classes, Math::sqrt);
  }

  private static double[][] medoids(Samples samples, int classes, DoubleUnaryOperator cost) {
    return new MedoidSearch(
            samples, Math.max(SAMPLES, 8 * classes), Math.max(CANDIDATES, 2 * classes), cost)
        .find(classes);
  }
}
