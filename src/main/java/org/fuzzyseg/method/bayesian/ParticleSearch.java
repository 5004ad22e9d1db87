package org.fuzzyseg.method.bayesian;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.numeric.Quantiles;

/**
 * Algorithm 2: particles that each try a class count near their own, and the best of each count.
 */
final class ParticleSearch {
  /** Centres, with their log-likelihood L. */
  record Particle(double[][] centres, double likelihood) {}

  private final Problem problem;
  private final Posterior posterior;
  private final PartitionRule rule;
  private final double reward;
  private final int mostClasses;
  private final SplittableRandom random;
  private final SortedMap<Integer, Particle> bestByCount = new TreeMap<>();
  private List<Particle> particles;

  /**
   * Starts from one class, or from the usual seeds if the count is given.
   *
   * @param reward what a sample earns, shared among the classes (beta)
   */
  ParticleSearch(Problem problem, Posterior posterior, int size, double reward, int mostClasses) {
    this.problem = problem;
    this.reward = reward;
    this.mostClasses = mostClasses;
    this.posterior = posterior;
    rule = PartitionRule.fuzzy(problem.get(FitOptions.FUZZINESS));
    random = problem.random(0);
    particles =
        problem
            .job()
            .map(
                size,
                p ->
                    climb(
                        isCountGiven()
                            ? Seeding.centres(problem, p)
                            : new double[][] {problem.samples().mean()},
                        1));
    particles.forEach(this::remember);
  }

  /** Moves every particle once, and draws the next generation. */
  void step() {
    List<double[][]> proposals = particles.stream().map(this::propose).toList();
    List<Particle> moved = problem.job().map(proposals.size(), p -> climb(proposals.get(p), 1));
    moved.forEach(this::remember);
    // With one count only, resampling would give up all starts but the one that leads early.
    particles = isCountGiven() ? moved : resample(moved);
  }

  Particle best() {
    return Collections.max(bestByCount.values(), Comparator.comparingDouble(Particle::likelihood));
  }

  /** Takes the best particle of each count to its optimum, and returns them by rising count. */
  List<Particle> finish(int iterations) {
    List<Particle> bests = List.copyOf(bestByCount.values());
    problem
        .job()
        .map(bests.size(), p -> climb(bests.get(p).centres, iterations))
        .forEach(this::remember);
    return List.copyOf(bestByCount.values());
  }

  private boolean isCountGiven() {
    return problem.classes() != Problem.UNKNOWN;
  }

  /** Keeps a random subset of the centres, or adds some from the prior. */
  private double[][] propose(Particle particle) {
    double[][] centres = particle.centres;
    if (isCountGiven()) {
      return centres;
    }
    int count = Math.max(1, Math.min(mostClasses, poisson(centres.length)));
    int[] order = random.ints(0, centres.length).distinct().limit(centres.length).toArray();
    double[][] proposal = new double[count][];
    Arrays.setAll(
        proposal, k -> k < order.length ? centres[order[k]] : posterior.prior().draw(random));
    return proposal;
  }

  /** The number of events of rate 1 within a time. */
  private int poisson(double time) {
    int events = 0;
    for (double at = random.nextExponential(); at < time; at += random.nextExponential()) {
      events++;
    }
    return events;
  }

  private Particle climb(double[][] centres, int iterations) {
    int count = centres.length;
    Alternation alternation =
        new Alternation(problem.withClasses(count), posterior.climbingFrom(centres), rule);
    alternation.run(iterations, problem.get(FitOptions.TOLERANCE));
    // Eq. 25, without the Dirichlet normaliser, which would always favour more classes.
    double size = problem.samples().totalWeight();
    double expectedCount = Math.max(1, Math.log(size));
    double likelihood =
        (reward * size - alternation.objective() / 2) / count
            + count * Math.log(expectedCount)
            - CombinatoricsUtils.factorialLog(count);
    return new Particle(Centres.in(alternation.parameters()), likelihood);
  }

  private void remember(Particle particle) {
    bestByCount.merge(
        particle.centres.length,
        particle,
        (old, fresh) -> fresh.likelihood > old.likelihood ? fresh : old);
  }

  private List<Particle> resample(List<Particle> moved) {
    List<Particle> pool = Stream.concat(moved.stream(), bestByCount.values().stream()).toList();
    double top = best().likelihood;
    double[] odds = pool.stream().mapToDouble(p -> Math.exp(p.likelihood - top)).toArray();
    return Stream.generate(() -> pool.get(Quantiles.index(odds, random.nextDouble())))
        .limit(moved.size())
        .toList();
  }
}
