package org.fuzzyseg.method.bayesian;

import java.util.Arrays;
import java.util.List;
import org.fuzzyseg.cluster.Convergence;
import org.fuzzyseg.cluster.Fit;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;
import org.fuzzyseg.run.UsageException;

/**
 * Bayesian fuzzy clustering by sampling, which also allows a fuzziness of 1 or less and a prior on
 * the memberships.
 *
 * <p>Glenn, Zare and Gader, "Bayesian Fuzzy Clustering", IEEE Transactions on Fuzzy Systems 23
 * (2015) 1545-1561, Algorithm 1.
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>The paper takes the variance within a class to be 1; here it is estimated. Eq. 26 has the
 *       inverse covariance that the print lacks. Both hold for the whole family.
 *   <li>Each centre is drawn from its exact conditional, as the paper's random walk is hardly ever
 *       accepted, and the best state gets that conditional's mode. Thirty rounds of memberships
 *       come before the centres first move.
 *   <li>The result is the best centres with their likeliest memberships, not the sampled ones.
 *       {@code polish} also climbs to the nearest mode, which makes it nearly {@link MapFcm}.
 * </ul>
 */
final class BayesianFcm implements Method {
  static final Option<Double> FUZZINESS =
      new Option<>(
          FitOptions.FUZZINESS.key(),
          FitOptions.FUZZINESS.label(),
          Domain.number(Range.POSITIVE),
          FitOptions.FUZZINESS.defaultText(),
          "How soft the memberships are (m); at 1 or below they are crisp.");
  static final Option<Double> CONCENTRATION =
      new Option<>(
          "concentration",
          "Concentration",
          Domain.number(Range.POSITIVE),
          "1",
          "The Dirichlet prior on memberships (alpha): above 1 softens them, below 1 hardens them.");

  static final Option<Boolean> POLISH =
      new Option<>(
          "polish",
          "Polish the best state",
          Domain.flag(),
          "false",
          "After sampling, climb to the nearest mode as map-fcm does; it helps with many classes.");

  private static final int POLISH_ITERATIONS = 200;
  private static final double POLISH_TOLERANCE = 1e-8;

  @Override
  public MethodInfo info() {
    return new MethodInfo(
        "bayesian-fcm",
        "Fuzzy c-means by sampling, with priors on the centres and the memberships.",
        MapFcm.PAPER);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        FUZZINESS,
        CONCENTRATION,
        Posterior.PRIOR_WIDTH,
        ClassVariance.OPTION,
        POLISH,
        FitOptions.ITERATIONS.withDefault("1000"));
  }

  @Override
  public int sampleLimit() {
    return 1 << 11;
  }

  @Override
  public void check(Options options) {
    if (options.get(CONCENTRATION) > 1 && options.get(FUZZINESS) < 1) {
      throw new UsageException(
          "With a concentration above 1 and a fuzziness below 1, a pixel's memberships have several"
              + " optima. Use a fuzziness of 1 or more.");
    }
  }

  @Override
  public Fit fit(Problem given) {
    Options resolved = ClassVariance.resolve(given);
    Problem problem = given.withOptions(given.options().with(resolved));
    Chain chain =
        new Chain(
            Posterior.of(problem),
            memberships(problem.options()),
            problem.samples().weights(),
            Seeding.centres(problem, 0),
            problem.random(0));
    Convergence sweeps =
        Convergence.iterate(
            "Sampling",
            problem.get(FitOptions.ITERATIONS),
            0,
            problem.job(),
            () -> gainOf(chain::sweep, chain));
    if (problem.get(POLISH)) {
      Runnable polish =
          () -> chain.polish(bestModel(chain, problem).membershipsOf(problem.samples()));
      Convergence.iterate(
          "Fitting",
          POLISH_ITERATIONS,
          POLISH_TOLERANCE,
          problem.job(),
          () -> gainOf(polish, chain));
    }
    Model model = bestModel(chain, problem);
    if (hasCoincidingClasses(model, problem.samples())) {
      problem
          .job()
          .warn(
              "Two classes of bayesian-fcm have nearly the same centre. Try fewer classes, or a lower concentration or fuzziness.");
    }
    // The number of sweeps is fixed, so reaching it is no failure.
    return new Fit(model, chain.bestObjective(), new Convergence(true, sweeps.changes()), resolved);
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    return memberships(options).model(parameters, classes, features);
  }

  private Model bestModel(Chain chain, Problem problem) {
    return restore(
        chain.bestParameters(), problem.options(), problem.classes(), problem.samples().features());
  }

  private static boolean hasCoincidingClasses(Model model, Samples samples) {
    float[][] memberships = model.membershipsOf(samples);
    Partition partition = Partition.blank(samples.weights(), model.classes());
    for (int k = 0; k < memberships.length; k++) {
      float[] row = memberships[k];
      Arrays.setAll(partition.memberships()[k], i -> row[i]);
    }
    return partition.hasCoincidingClasses();
  }

  /** Takes a step, and returns the share by which it lowered the best objective. */
  private static double gainOf(Runnable step, Chain chain) {
    double before = chain.bestObjective();
    step.run();
    return before == 0 ? 0 : (before - chain.bestObjective()) / Math.abs(before);
  }

  private static MembershipPosterior memberships(Options options) {
    return new MembershipPosterior(options.get(FUZZINESS), options.get(CONCENTRATION));
  }
}
