package org.fuzzyseg.method.weighted;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.LearnedWeights;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Prototypes;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.cluster.WeightRule;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;

/**
 * Fuzzy c-means with entropy-regularised feature weights for each class, and a reward for centres
 * that lie far from the overall mean.
 *
 * <p>Z. Deng, K.-S. Choi, F.-L. Chung and S. Wang, "Enhanced soft subspace clustering integrating
 * within-cluster and between-cluster information", Pattern Recognition 43 (2010) 767-781.
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>A sample with a negative cost goes wholly to its cheapest class. {@code negative-costs
 *       reset} lowers the separation, as in eq. 16c.
 *   <li>The fuzziness is 1.5 for any number of features, and gamma is relative to their variance.
 *   <li>{@link SubspaceEnsemble} combines 9 settings, not 63.
 * </ul>
 */
final class SoftSubspace extends AlternatingMethod {
  /** What is done when the reward makes a cost negative. */
  enum NegativeCosts {
    /** The sample goes wholly to the class of lowest cost, which is the exact minimum. */
    EXACT,
    /** The separation is lowered, at each iteration, until no cost is negative (eq. 16c). */
    RESET
  }

  static final Option<Double> FUZZINESS = FitOptions.FUZZINESS.withDefault("1.5");
  static final Option<Double> EVENNESS =
      new Option<>(
          "weight-evenness",
          "Evenness of weights",
          Domain.number(Range.between(1e-6, 1e12)),
          "2.5",
          "Holds the feature weights together (gamma per pixel, over the mean feature variance).");
  static final Option<Double> SEPARATION =
      new Option<>(
          "separation",
          "Separation",
          Domain.number(Range.between(0, 0.99)),
          "0.01",
          "The reward for centres that lie far from the overall mean (eta).");
  static final Option<NegativeCosts> NEGATIVE_COSTS =
      new Option<>(
          "negative-costs",
          "Negative costs",
          Domain.choice(NegativeCosts.class),
          "exact",
          "Where the reward exceeds the distance: give full membership, or lower the separation.");

  private static final String REWARDS = "rewards";

  SoftSubspace() {
    super(
        new MethodInfo(
            "essc", "Finds the features that matter for each class, among many.", "Deng 2010"),
        List.of(FUZZINESS, EVENNESS, SEPARATION, NEGATIVE_COSTS));
  }

  @Override
  public int sampleLimit() {
    return 1 << 13;
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    return start ->
        new Alternation(
            problem,
            new SeparatedCentres(problem, Seeding.centres(problem, start)),
            PartitionRule.fuzzy(problem.get(FUZZINESS)));
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    double[][] weights = parameters.weights(FeatureWeights.NAME, classes, features);
    double[] rewards = parameters.vector(REWARDS, classes);
    MembershipRule rule = new MembershipRule.Power(options.get(FUZZINESS));
    Model rewarded =
        ComposedModel.ofWeightedCentres(parameters, weights, rule)
            .withCosts(
                (k, costs, length) -> Rows.affine(costs, costs, 1, (float) -rewards[k], length));
    return ComposedModel.of(parameters, classes, rule, () -> raisedToZero(rewarded.costs()))
        .withFindings(FeatureWeights.COLUMN, weights);
  }

  /** Where the lowest cost is negative, raises all until it is 0, so that its class takes all. */
  private static Model.Scorer raisedToZero(Model.Scorer scorer) {
    float[] lowest = new float[Model.ROW];
    return (features, length, costs) -> {
      scorer.score(features, length, costs);
      Rows.minimum(costs, lowest, length);
      Rows.atMost(lowest, 0, length);
      for (float[] row : costs) {
        Rows.addScaled(row, lowest, -1, length);
      }
    };
  }

  private static final class SeparatedCentres implements Prototypes {
    private final Columns columns;
    private final double[] overall; // v0
    private final double[][] centres;
    private final LearnedWeights weights;
    private final double evenPenalty;
    private final double wantedSeparation;
    private final NegativeCosts negativeCosts;
    private final double[] rewards;
    private double separation;

    SeparatedCentres(Problem problem, double[][] start) {
      Samples samples = problem.samples();
      columns = new Columns(samples);
      overall = samples.mean();
      centres = Vectors.copy(start);
      double variance = Math.max(samples.spread() / columns.varying().length, 1e-30);
      WeightRule rule =
          new WeightRule.Entropy(problem.get(EVENNESS) * samples.totalWeight() * variance);
      weights = LearnedWeights.ofFeatures(rule, LearnedWeights.Scope.PER_CLASS, problem);
      evenPenalty = weights.penalty();
      wantedSeparation = problem.get(SEPARATION);
      negativeCosts = problem.get(NEGATIVE_COSTS);
      rewards = new double[start.length];
    }

    /** Eq. 16b. */
    @Override
    public void costs(double[][] costs) {
      double[][] factors = weights.factors();
      separation = wantedSeparation;
      for (int k = 0; k < costs.length; k++) {
        columns.squaredDistances(centres[k], factors[k], costs[k]);
        rewards[k] = Vectors.dot(factors[k], squaredOffsets(centres[k]));
        if (negativeCosts == NegativeCosts.RESET && rewards[k] > 0) {
          separation =
              Math.min(separation, Arrays.stream(costs[k]).min().orElseThrow() / rewards[k]);
        }
      }
      for (int k = 0; k < costs.length; k++) {
        rewards[k] *= separation;
        for (int i = 0; i < costs[k].length; i++) {
          costs[k][i] -= rewards[k];
        }
      }
    }

    /** Eqs. 17 and 18. */
    @Override
    public void update(Partition partition) {
      double[][] dispersions = new double[centres.length][];
      for (int k = 0; k < centres.length; k++) {
        double[] centre = centres[k];
        double[] pulls = partition.pulls()[k];
        double mass = Vectors.sum(pulls);
        if (mass >= Double.MIN_NORMAL) {
          columns.moveToMean(centre, pulls);
          Arrays.setAll(centre, f -> (centre[f] - separation * overall[f]) / (1 - separation));
        }
        dispersions[k] = columns.scatter(centre, pulls);
        Vectors.addScaled(dispersions[k], squaredOffsets(centre), -separation * mass);
      }
      weights.update(dispersions);
    }

    /** Measured from that of equal weights, so that a large constant cannot hide the changes. */
    @Override
    public double penalty() {
      return weights.penalty() - evenPenalty;
    }

    @Override
    public Parameters parameters(Partition partition) {
      return Parameters.NONE
          .with(Centres.NAME, centres)
          .with(FeatureWeights.NAME, weights.weights())
          .with(REWARDS, rewards);
    }

    private double[] squaredOffsets(double[] centre) {
      double[] squares = new double[centre.length];
      Arrays.setAll(squares, f -> (centre[f] - overall[f]) * (centre[f] - overall[f]));
      return squares;
    }
  }
}
