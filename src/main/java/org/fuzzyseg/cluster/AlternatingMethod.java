package org.fuzzyseg.cluster;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/**
 * A method that is an {@link Alternation}. A subclass says how a start is put together and how
 * parameters become a model; this class runs the starts and keeps the one of lowest objective.
 *
 * <pre>{@code
 * protected IntFunction<Alternation> starts(Problem problem) {
 *   Columns columns = new Columns(problem.samples());
 *   return start -> new Alternation(
 *       problem, new Centres(columns, Seeding.centres(problem, start)), PartitionRule.crisp());
 * }
 *
 * public Model restore(Parameters parameters, Options options, int classes, int features) {
 *   return ComposedModel.ofCentres(parameters, classes, features, new MembershipRule.Crisp());
 * }
 * }</pre>
 *
 * <p>A fresh model is built by {@link #restore} too, so a saved one cannot differ from it.
 */
public abstract class AlternatingMethod implements Method {
  private final MethodInfo info;
  private final List<Option<?>> options;

  /**
   * Declares the method.
   *
   * @param own its options; iterations, tolerance and restarts are added unless they are among them
   */
  protected AlternatingMethod(MethodInfo info, List<Option<?>> own) {
    this.info = info;
    Map<String, Option<?>> byKey = new LinkedHashMap<>();
    Stream.concat(
            own.stream(),
            Stream.of(FitOptions.ITERATIONS, FitOptions.TOLERANCE, FitOptions.RESTARTS))
        .forEach(option -> byKey.putIfAbsent(option.key(), option));
    this.options = List.copyOf(byKey.values());
  }

  /** Chooses values for the options that are {@code auto}; {@link #starts} then sees those. */
  protected Options resolve(Problem problem) {
    return Options.NONE;
  }

  /** Prepares what all starts share, and gives the way to begin each; they run in parallel. */
  protected abstract IntFunction<Alternation> starts(Problem problem);

  /** How many starts to run. Examples fix the start, so that every restart would be the same. */
  protected int startCount(Problem problem) {
    return problem.guidance().examples().isEmpty() ? problem.get(FitOptions.RESTARTS) : 1;
  }

  /** What ranks a finished start among the others; the lowest wins. */
  protected double rank(Problem problem, Alternation finished) {
    return finished.objective();
  }

  /** Whether a start ended with two classes as one. Such a start loses to any other. */
  protected boolean hasCoincidingClasses(Problem problem, Partition partition) {
    return partition.hasCoincidingClasses();
  }

  @Override
  public final MethodInfo info() {
    return info;
  }

  @Override
  public final List<Option<?>> options() {
    return options;
  }

  @Override
  public Fit fit(Problem given) {
    Options resolved = resolve(given);
    Problem problem = given.withOptions(given.options().with(resolved));
    IntFunction<Alternation> starts = starts(problem);

    List<Outcome> outcomes =
        problem.job().map(startCount(problem), start -> run(problem, starts.apply(start)));
    Outcome best = outcomes.get(0);
    for (Outcome outcome : outcomes) {
      best = outcome.beats(best) ? outcome : best;
    }
    if (best.coinciding) {
      problem
          .job()
          .warn(
              "Two classes of "
                  + info.id()
                  + " have nearly the same centre. Try fewer classes or another method.");
    }
    Model model =
        restore(
            best.parameters, problem.options(), problem.classes(), problem.samples().features());
    return new Fit(model, best.objective, best.convergence, resolved);
  }

  private Outcome run(Problem problem, Alternation alternation) {
    Convergence convergence =
        alternation.run(problem.get(FitOptions.ITERATIONS), problem.get(FitOptions.TOLERANCE));
    return new Outcome(
        alternation.parameters(),
        alternation.objective(),
        rank(problem, alternation),
        convergence,
        hasCoincidingClasses(problem, alternation.partition()));
  }

  private record Outcome(
      Parameters parameters,
      double objective,
      double rank,
      Convergence convergence,
      boolean coinciding) {
    /** Starts that reach the same optimum differ by rounding, and then the earlier one stays. */
    boolean beats(Outcome other) {
      return coinciding == other.coinciding
          ? rank < other.rank - 1e-9 * Math.abs(other.rank)
          : other.coinciding;
    }
  }
}
