package org.fuzzyseg.method.symbolic;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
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
import org.fuzzyseg.cluster.Vectors;
import org.fuzzyseg.cluster.WeightRule;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;

/**
 * K-modes for unordered categories, plain or with learned weights on the attributes.
 *
 * <p>Bai, Liang, Dang and Cao, "A novel attribute weighting algorithm for clustering
 * high-dimensional categorical data", Pattern Recognition 44 (2011) 2843-2861.
 */
final class KModes extends AlternatingMethod {
  /** What is charged a learned weight, beside 1 for each mismatch. */
  enum Weighted {
    NOTHING,
    MATCHES,
    MATCHES_AND_MISMATCHES
  }

  static final Option<Double> EXPONENT =
      new Option<>(
          "attribute-exponent",
          "Exponent of the attribute weights",
          Domain.number(Range.above(1)),
          "2",
          "The larger, the more equal the weights of the attributes (beta).");
  static final Option<Amount> MATCH_PRIOR =
      new Option<>(
          "match-prior",
          "Matches assumed",
          Domain.autoOr(Range.NOT_NEGATIVE),
          Amount.AUTO,
          "Added to each count of matches (Ts); auto is 1 in 1000 records, and at least 1.");
  static final Option<Amount> MISMATCH_PRIOR =
      new Option<>(
          "mismatch-prior",
          "Mismatches assumed",
          Domain.autoOr(Range.NOT_NEGATIVE),
          Amount.AUTO,
          "Added to each count of mismatches (Tv); auto is 1 in 1000 records, and at least 1.");

  private static final String MODES = "modes";
  private static final String AGREEMENT = "agreement";
  private static final String MATCH_WEIGHTS = "match-weights";
  private static final String MISMATCH_WEIGHTS = "mismatch-weights";

  private final boolean weighsMatches;
  private final boolean weighsMismatches;

  KModes(String id, String summary, Weighted weighted) {
    super(new MethodInfo(id, summary, "Bai 2011"), declared(weighted));
    weighsMatches = weighted != Weighted.NOTHING;
    weighsMismatches = weighted == Weighted.MATCHES_AND_MISMATCHES;
  }

  private static List<Option<?>> declared(Weighted weighted) {
    Option<Integer> restarts = FitOptions.RESTARTS.withDefault("10");
    return switch (weighted) {
      case NOTHING -> List.of(restarts);
      case MATCHES -> List.of(EXPONENT, restarts);
      case MATCHES_AND_MISMATCHES -> List.of(EXPONENT, MATCH_PRIOR, MISMATCH_PRIOR, restarts);
    };
  }

  @Override
  public Input input() {
    return Input.CATEGORICAL;
  }

  @Override
  protected Options resolve(Problem problem) {
    if (!weighsMismatches) {
      return Options.NONE;
    }
    double count = Math.max(1, Math.rint(problem.samples().totalWeight() / 1000));
    return Options.NONE
        .with(MATCH_PRIOR, problem.get(MATCH_PRIOR).orElse(() -> count))
        .with(MISMATCH_PRIOR, problem.get(MISMATCH_PRIOR).orElse(() -> count));
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    Categories categories = new Categories(problem.samples());
    return start ->
        new Alternation(
            problem,
            new Modes(categories, categories.seeds(problem, start), problem.options()),
            PartitionRule.crisp());
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    double[][] modes = parameters.matrix(MODES, classes, features);
    double[][] none = new double[classes][features];
    double[][] match = weighsMatches ? parameters.matrix(MATCH_WEIGHTS, classes, features) : none;
    double[][] mismatch =
        weighsMismatches ? parameters.matrix(MISMATCH_WEIGHTS, classes, features) : none;
    Prices prices = Prices.of(match, mismatch, options.get(EXPONENT));
    Model.Scorer scorer =
        (rows, length, costs) -> {
          for (int k = 0; k < classes; k++) {
            Arrays.fill(costs[k], 0, length, (float) Vectors.sum(prices.onMatch[k]));
            for (int j = 0; j < features; j++) {
              float extra = (float) (prices.onMismatch[k][j] - prices.onMatch[k][j]);
              addMismatches(costs[k], rows[j], (float) modes[k][j], extra, length);
            }
          }
        };
    ComposedModel model =
        ComposedModel.of(parameters, classes, new MembershipRule.Crisp(), () -> scorer)
            .withFindings("agreement", parameters.matrix(AGREEMENT, classes, features));
    model = weighsMatches ? model.withFindings("match_weight", match) : model;
    return weighsMismatches ? model.withFindings("weight", mismatch) : model;
  }

  /** Codes are whole numbers, so that their difference, capped at 1, tells a mismatch. */
  private static void addMismatches(
      float[] costs, float[] codes, float mode, float price, int length) {
    for (int i = 0; i < length; i++) {
      costs[i] += price * Math.min(Math.abs(codes[i] - mode), 1);
    }
  }

  /** What an attribute costs, indexed by class and then attribute: eqs. 22, 23, 32 and 33. */
  private record Prices(double[][] onMatch, double[][] onMismatch) {
    static Prices of(double[][] matchWeights, double[][] mismatchWeights, double exponent) {
      WeightRule rule = new WeightRule.Sum(exponent);
      double[][] onMismatch = LearnedWeights.factors(rule, mismatchWeights);
      Stream.of(onMismatch).forEach(row -> Arrays.setAll(row, j -> 1 + row[j]));
      return new Prices(LearnedWeights.factors(rule, matchWeights), onMismatch);
    }
  }

  /** The modes (z) and the weights on matches (s) and mismatches (lambda) in one start. */
  private final class Modes implements Prototypes {
    private final Categories categories;
    private final double exponent;
    private final double matchPrior;
    private final double mismatchPrior;
    private final double[][] modes;
    private final double[][] agreement;
    private final double[][] matchWeights;
    private final double[][] mismatchWeights;

    Modes(Categories categories, double[][] seeds, Options options) {
      this.categories = categories;
      exponent = options.get(EXPONENT);
      matchPrior = options.get(MATCH_PRIOR).number().orElse(0);
      mismatchPrior = options.get(MISMATCH_PRIOR).number().orElse(0);
      modes = seeds;
      agreement = new double[modes.length][modes[0].length];
      matchWeights = firstWeights(weighsMatches);
      mismatchWeights = firstWeights(weighsMismatches);
    }

    private double[][] firstWeights(boolean learned) {
      double[][] weights = new double[modes.length][modes[0].length];
      Stream.of(weights).forEach(row -> Arrays.fill(row, learned ? 1.0 / row.length : 0));
      return weights;
    }

    @Override
    public void costs(double[][] costs) {
      Prices prices = Prices.of(matchWeights, mismatchWeights, exponent);
      for (int k = 0; k < modes.length; k++) {
        categories.costs(modes[k], prices.onMatch[k], prices.onMismatch[k], costs[k]);
      }
    }

    @Override
    public void update(Partition partition) {
      for (int k = 0; k < modes.length; k++) {
        double size = Vectors.sum(partition.pulls()[k]);
        if (size > 0) {
          update(k, categories.mode(partition.pulls()[k]), size);
        }
      }
    }

    private void update(int k, Categories.Mode mode, double size) {
      WeightRule rule = new WeightRule.Sum(exponent);
      double[] agreeing = mode.agreeing();
      modes[k] = mode.record();
      Arrays.setAll(agreement[k], j -> agreeing[j] / size);
      if (weighsMatches) { // eqs. 25, 40
        matchWeights[k] = rule.weights(Arrays.stream(agreeing).map(f -> f + matchPrior).toArray());
      }
      if (weighsMismatches) { // eq. 39
        mismatchWeights[k] =
            rule.weights(Arrays.stream(agreeing).map(f -> size - f + mismatchPrior).toArray());
      }
    }

    @Override
    public double penalty() { // eq. 31
      return matchPrior * sumOfPowers(matchWeights) + mismatchPrior * sumOfPowers(mismatchWeights);
    }

    private double sumOfPowers(double[][] weights) {
      return Vectors.sum(
          Vectors.total(LearnedWeights.factors(new WeightRule.Sum(exponent), weights)));
    }

    @Override
    public Parameters parameters(Partition partition) {
      Parameters all = Parameters.NONE.with(MODES, modes).with(AGREEMENT, agreement);
      all = weighsMatches ? all.with(MATCH_WEIGHTS, matchWeights) : all;
      return weighsMismatches ? all.with(MISMATCH_WEIGHTS, mismatchWeights) : all;
    }
  }
}
