package org.fuzzyseg.cluster;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.fuzzyseg.numeric.Quantiles;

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

  /**
   * Like {@link #centres}, but the later starts draw by the fourth power of distance, and not from
   * impulses. They thus reach small, remote classes, which k-means++ mostly passes over.
   */
  public static double[][] forSmallClasses(Problem problem, int start) {
    if (start == 0 || !problem.guidance().examples().isEmpty()) {
      return centres(problem, start);
    }
    Samples samples =
        problem
            .denoised()
            .filter(clean -> clean.size() >= problem.classes())
            .orElse(problem.samples());
    return draw(samples, problem.classes(), problem.random(start), squared -> squared * squared);
  }

  /** The k-means++ seeds: each is drawn in proportion to its squared distance from the others. */
  public static double[][] spreadAtRandom(Samples samples, int classes, SplittableRandom random) {
    return draw(samples, classes, random, squared -> squared);
  }

  private static double[][] draw(
      Samples samples, int classes, SplittableRandom random, DoubleUnaryOperator appeal) {
    double[][] centres = new double[classes][];
    double[] nearest = new double[samples.size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    double[] odds = samples.weights().clone();
    for (int k = 0; k < classes; k++) {
      centres[k] = samples.point(Quantiles.index(odds, random.nextDouble())).clone();
      for (int i = 0; i < odds.length; i++) {
        nearest[i] = Math.min(nearest[i], Samples.squaredDistance(samples.point(i), centres[k]));
        odds[i] = samples.weight(i) * appeal.applyAsDouble(nearest[i]);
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
