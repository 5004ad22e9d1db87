package org.fuzzyseg.cluster;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Starting centres. */
public final class Seeding {
  /** Bounds the cost of the search; more samples than this are thinned out. */
  private static final int SAMPLES = 2048;

  private static final int CANDIDATES = 64;

  private Seeding() {}

  /**
   * The centres for one start: the means of the user's examples if there are any, else {@link
   * #deterministic} for start 0 and k-means++ for the later ones.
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
    return start == 0
        ? deterministic(samples, problem.classes())
        : spreadAtRandom(samples, problem.classes(), problem.random(start));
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
    return new MedoidSearch(
            samples, Math.max(SAMPLES, 8 * classes), Math.max(CANDIDATES, 2 * classes))
        .find(classes);
  }
}
