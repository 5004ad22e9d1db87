package org.fuzzyseg.method.bayesian;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.fuzzyseg.cluster.Convergence;
import org.fuzzyseg.cluster.Fit;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.method.bayesian.ParticleSearch.Particle;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;
import org.fuzzyseg.run.Job;

/**
 * Bayesian fuzzy clustering that finds the class count.
 *
 * <p>Glenn, Zare and Gader, "Bayesian Fuzzy Clustering", IEEE Transactions on Fuzzy Systems 23
 * (2015) 1545-1561, Algorithm 2.
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>Eq. 25 is taken without the Dirichlet normaliser, or more classes would always win. For one
 *       or two features the price of a class is higher than the paper's.
 *   <li>The best particle of each count ends at its optimum. With a given count, the particles are
 *       separate starts and are not resampled.
 * </ul>
 */
final class InfiniteBayesianFcm implements Method {
  static final Option<Integer> PARTICLES =
      new Option<>(
          "particles",
          "Particles",
          Domain.integer(1, 1000),
          "10",
          "How many class counts are tried at a time (P).");
  static final Option<Amount> CLASS_PRICE =
      new Option<>(
          "class-price",
          "Price of a class",
          Domain.autoOr(Range.between(0, 1e12)),
          Amount.AUTO,
          "The larger, the fewer classes are found (beta); auto grows with the features.");

  /**
   * A sample loses about half of the feature count to noise, and the paper's beta is that count. In
   * one or two features what remains is so little that a large background would be split.
   */
  private static final double LEAST_MARGIN = 1.5;

  private static final int MOST_CLASSES = 32;
  private static final int FINAL_ITERATIONS = 100;

  @Override
  public MethodInfo info() {
    return new MethodInfo(
        "infinite-bayesian-fcm",
        "Fuzzy c-means that finds the class count, for classes of like spread.",
        MapFcm.PAPER);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        FitOptions.FUZZINESS,
        Posterior.PRIOR_WIDTH,
        ClassVariance.OPTION,
        CLASS_PRICE,
        PARTICLES,
        FitOptions.ITERATIONS.withDefault("500"),
        FitOptions.TOLERANCE);
  }

  @Override
  public int sampleLimit() {
    return 1 << 11;
  }

  @Override
  public boolean findsClassCount() {
    return true;
  }

  @Override
  public Fit fit(Problem given) {
    int features = given.samples().features();
    double reward =
        given.get(CLASS_PRICE).orElse(() -> Math.max(features, features / 2.0 + LEAST_MARGIN));
    Options resolved = ClassVariance.resolve(given).with(CLASS_PRICE, reward);
    Problem problem = given.withOptions(given.options().with(resolved));
    Posterior posterior = Posterior.of(problem);
    ParticleSearch search =
        new ParticleSearch(problem, posterior, problem.get(PARTICLES), reward, MOST_CLASSES);
    // In many features few draws from the prior land near the data.
    Convergence convergence = run(search, features < 8 ? 10 : 100, problem);
    List<Particle> bests = search.finish(FINAL_ITERATIONS);
    Particle best = search.best();
    if (problem.classes() == Problem.UNKNOWN) {
      report(bests, best, problem.job());
    }
    Parameters parameters = posterior.parameters(best.centres());
    Model model = restore(parameters, problem.options(), best.centres().length, features);
    return new Fit(model, -best.likelihood(), convergence, resolved);
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    return new MapFcm().restore(parameters, options, classes, features);
  }

  /** An iteration's change is the gain per sample of the best likelihood over the last few. */
  private static Convergence run(ParticleSearch search, int patience, Problem problem) {
    double size = problem.samples().totalWeight();
    List<Double> history = new ArrayList<>(List.of(search.best().likelihood()));
    DoubleSupplier step =
        () -> {
          search.step();
          history.add(search.best().likelihood());
          int last = history.size() - 1;
          return last < patience ? 1 : (history.get(last) - history.get(last - patience)) / size;
        };
    return Convergence.iterate(
        "Searching class counts",
        problem.get(FitOptions.ITERATIONS),
        problem.get(FitOptions.TOLERANCE),
        problem.job(),
        step);
  }

  private static void report(List<Particle> bests, Particle best, Job job) {
    int count = best.centres().length;
    String scores =
        bests.stream()
            .filter(particle -> Math.abs(particle.centres().length - count) <= 2)
            .map(p -> p.centres().length + ": " + Numbers.exact(Numbers.round(p.likelihood(), 4)))
            .collect(Collectors.joining(", "));
    job.note(
        "The likeliest class count is " + count + " (log-likelihood by count, " + scores + ").");
    if (count == MOST_CLASSES) {
      job.note("That is the most that is tried. Raise class-price or class-variance for fewer.");
    }
  }
}
