package org.fuzzyseg.method.robust;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.Fit;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.method.classical.Radii;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;

/**
 * Fuzzy c-means for classes of unequal size, and after it a stage that ignores outliers.
 *
 * <p>S. Askari, "Fuzzy C-Means clustering algorithm for data with unequal cluster sizes and
 * contaminated with noise and outliers", Expert Systems with Applications 165 (2021) 113856.
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>The distance ratios follow the pseudocode, as the equations have them upside down. Eq. 65
 *       is below rounding, and left out.
 *   <li>{@code si-rfcm} keeps 0.8 of the old class sizes at each step, or its centres can swing for
 *       ever. Its memberships add up to 1.
 *   <li>Its six starts favour remote points and are ranked by likelihood, since their objectives
 *       cannot be compared.
 *   <li>{@code rfcm} goes on from the best of those after 50 iterations. Its memberships come from
 *       the distances in units of each class's window, because the paper's go flat.
 * </ul>
 */
final class RevisedFcm extends AlternatingMethod {
  /** The stage with which a variant ends. */
  enum Stage {
    SIZE_INSENSITIVE,
    NOISE_RESISTANT
  }

  private static final Option<Double> NARROWNESS =
      new Option<>(
          "narrowness",
          "Window narrowness",
          Domain.number(Range.between(1e-6, 1e3)),
          "4",
          "Narrows the window outside which values count as outliers (alpha).");

  /** A small class is found only by a start that has a centre near it. */
  private static final Option<Integer> RESTARTS = FitOptions.RESTARTS.withDefault("6");

  /** The first stage can swing for ever; the paper cuts it here. */
  private static final int FIRST_STAGE_ITERATIONS = 50;

  private final Stage last;

  RevisedFcm(String id, String summary, Stage last) {
    super(
        new MethodInfo(id, summary, "Askari 2021"),
        last == Stage.SIZE_INSENSITIVE
            ? List.of(FitOptions.FUZZINESS, RESTARTS)
            : List.of(FitOptions.FUZZINESS, NARROWNESS, RESTARTS));
    this.last = last;
  }

  @Override
  public int sampleLimit() {
    return 1 << 12;
  }

  /** The restarts are those of the first stage; the second goes on from the best. */
  @Override
  protected int startCount(Problem problem) {
    return last == Stage.SIZE_INSENSITIVE ? super.startCount(problem) : 1;
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    Columns columns = new Columns(problem.samples());
    double fuzziness = problem.get(FitOptions.FUZZINESS);
    if (last == Stage.SIZE_INSENSITIVE) {
      return start ->
          new Alternation(
              problem,
              new Centres(columns, Seeding.forSmallClasses(problem, start)),
              new SizeInsensitiveRule(fuzziness));
    }
    Options cut =
        problem
            .options()
            .with(FitOptions.ITERATIONS, FIRST_STAGE_ITERATIONS)
            .without(FitOptions.TOLERANCE);
    Fit first =
        new RevisedFcm(info().id(), info().summary(), Stage.SIZE_INSENSITIVE)
            .fit(problem.withOptions(cut));
    double leastWindow = Vectors.sum(columns.varianceFloors());
    return start ->
        new Alternation(
            problem,
            new Centres(columns, Centres.in(first.model().parameters())),
            new NoiseResistantRule(fuzziness, problem.get(NARROWNESS), leastWindow));
  }

  /**
   * The objective cannot compare starts, as each has its own sizes. This is minus the
   * log-likelihood of round classes of one width, with these centres and sizes.
   */
  @Override
  protected double rank(Problem problem, Alternation finished) {
    Samples samples = problem.samples();
    double[] weights = samples.weights();
    double scatter = Math.max(Vectors.dot(weights, Vectors.minimum(finished.costs())), 1e-100);
    double variance = scatter / (samples.totalWeight() * samples.features());
    double[] sizes = Vectors.shares(finished.partition().wins());
    double[][] costs = Vectors.copy(finished.costs());
    for (int k = 0; k < costs.length; k++) {
      double[] row = costs[k];
      double ofSize = -Math.log(sizes[k]);
      Arrays.setAll(row, i -> row[i] / (2 * variance) + ofSize);
    }
    return PartitionRule.entropy(1).assign(costs, Partition.blank(weights, costs.length))
        + samples.totalWeight() * samples.features() / 2 * Math.log(variance);
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    MembershipRule rule = new MembershipRule.Power(options.get(FitOptions.FUZZINESS));
    return last == Stage.SIZE_INSENSITIVE
        ? ComposedModel.ofCentres(parameters, classes, features, rule)
            .withFinding("class_weight", parameters.vector(SizeInsensitiveRule.SIZES, classes))
        : Radii.withExponentialTypicality(Radii.relativeModel(parameters, classes, features, rule));
  }
}
