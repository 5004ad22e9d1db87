package org.fuzzyseg.method.symbolic;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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
import org.fuzzyseg.cluster.WeightRule;
import org.fuzzyseg.numeric.Vectors;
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
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>The first of ten starts takes records that are common and far apart.
 *   <li>Tv and Ts are 1 for each 1000 records, and at least 1. A single attribute is not weighted.
 * </ul>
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
    double[][] match = weighsMatches ? parameters.weights(MATCH_WEIGHTS, classes, features) : none;
    double[][] mismatch =
        weighsMismatches ? parameters.weights(MISMATCH_WEIGHTS, classes, features) : none;
    Surcharges surcharges = Surcharges.of(match, mismatch, options.get(EXPONENT));
    double factor = surcharges.magnification();
    Model.Scorer scorer =
        (rows, length, costs) -> {
          for (int k = 0; k < classes; k++) {
            Arrays.fill(costs[k], 0, length, (float) (factor * Vectors.sum(surcharges.onMatch[k])));
            for (int j = 0; j < features; j++) {
              float extra =
                  (float) (1 + factor * (surcharges.onMismatch[k][j] - surcharges.onMatch[k][j]));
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

  /** What an attribute costs beside 1 for a mismatch, by class and then attribute: eqs. 23, 33. */
  private record Surcharges(double[][] onMatch, double[][] onMismatch) {
    /** Sums of surcharges below this cannot outweigh a mismatch, and show in a float. */
    private static final double VISIBLE = 0.25;

    static Surcharges of(double[][] matchWeights, double[][] mismatchWeights, double exponent) {
      // A lone attribute has the weight 1, so that a match would cost as much as a mismatch.
      if (matchWeights[0].length == 1) {
        return new Surcharges(
            new double[matchWeights.length][1], new double[matchWeights.length][1]);
      }
      WeightRule rule = new WeightRule.Sum(exponent);
      return new Surcharges(
          LearnedWeights.factors(rule, matchWeights),
          LearnedWeights.factors(rule, mismatchWeights));
    }

    /**
     * A factor that keeps small surcharges from vanishing beside the count, and changes no label.
     */
    double magnification() {
      double most =
          IntStream.range(0, onMatch.length)
              .mapToDouble(k -> Vectors.sum(onMatch[k]) + Vectors.sum(onMismatch[k]))
              .max()
              .orElseThrow();
      return most >= Double.MIN_NORMAL ? Math.max(1, VISIBLE / most) : 1;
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
      Surcharges surcharges = Surcharges.of(matchWeights, mismatchWeights, exponent);
      for (int k = 0; k < modes.length; k++) {
        categories.costs(modes[k], surcharges.onMatch[k], surcharges.onMismatch[k], costs[k]);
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
