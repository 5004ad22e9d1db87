package org.fuzzyseg.method.bayesian;

import java.util.Arrays;
import java.util.Comparator;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.cluster.Vectors;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Options;

/** Estimates the variance of one feature within a class, from quick k-means fits. */
final class ClassVariance {
  private static final int PILOT_SAMPLES = 1024;
  private static final int PILOT_ITERATIONS = 20;
  private static final int MOST_PILOT_CLASSES = 10;

  /** The least variance, as a share of that of the data, for data of few distinct values. */
  private static final double FLOOR = 1e-6;

  /** What one more class must gain, in nats per sample; skewed classes always gain a little. */
  private static final double PRICE_OF_A_CLASS = 0.05;

  private ClassVariance() {}

  /** The option {@link Posterior#CLASS_VARIANCE} as a number. */
  static Options resolve(Problem problem) {
    return Options.NONE.with(
        Posterior.CLASS_VARIANCE,
        problem.get(Posterior.CLASS_VARIANCE).orElse(() -> Numbers.round(estimate(problem), 4)));
  }

  /** Without a class count, takes the fit that describes the samples most briefly. */
  private static double estimate(Problem problem) {
    if (problem.classes() != Problem.UNKNOWN) {
      return Pilot.of(problem).variance;
    }
    Problem thinned = problem.withSamples(problem.samples().thinned(PILOT_SAMPLES));
    return problem
        .job()
        .map(MOST_PILOT_CLASSES, index -> Pilot.of(thinned.withClasses(index + 1)))
        .stream()
        .min(Comparator.comparingDouble(Pilot::codeLength))
        .orElseThrow()
        .variance;
  }

  /**
   * One k-means fit.
   *
   * @param codeLength nats per sample for its class and its offset from the centre, less a constant
   */
  private record Pilot(double variance, double codeLength) {
    static Pilot of(Problem problem) {
      Samples samples = problem.samples();
      Centres centres = new Centres(new Columns(samples), Seeding.centres(problem, 0));
      Alternation means = new Alternation(problem, centres, PartitionRule.crisp());
      means.run(PILOT_ITERATIONS, 1e-4);
      double scatter =
          Math.max(means.objective() / samples.totalWeight(), FLOOR * samples.spread());
      double variance = Math.max(scatter / samples.features(), 1e-30);
      double entropy =
          Arrays.stream(Vectors.shares(means.partition().wins()))
              .map(share -> share > 0 ? -share * Math.log(share) : 0)
              .sum();
      return new Pilot(
          variance,
          samples.features() * Math.log(variance) / 2
              + entropy
              + PRICE_OF_A_CLASS * samples.features() * problem.classes());
    }
  }
}
