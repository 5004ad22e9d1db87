package org.fuzzyseg.method.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.FeatureGroups;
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
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;

/**
 * Gaussian kernel fuzzy c-means that learns a width for each feature: E. C. Simoes and F. A. T. de
 * Carvalho, "Gaussian kernel fuzzy c-means with width parameter computation and regularization",
 * Pattern Recognition 143 (2023) 109749.
 *
 * <p>A weight is the inverse squared width, in units of the feature's standard deviation.
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>A removed feature gets the weight 0, as the text says; the listings keep its last weight.
 *   <li>The temperature is 0.2 for each row, with no grid search. Centres move before the widths
 *       do, which has the same fixed points.
 * </ul>
 */
final class LearnedWidthFcm extends AlternatingMethod {
  private static final String RATES = "rates";

  private static final Option<Double> TEMPERATURE =
      new Option<>(
          "weight-entropy",
          "Weight evenness",
          Domain.number(Range.POSITIVE),
          "0.2",
          "Keeps the weights even (T_W for each pixel or row); low switches features off.");

  private final LearnedWeights.Scope scope;
  private final boolean regularised;

  LearnedWidthFcm(LearnedWeights.Scope scope, boolean regularised) {
    super(describe(scope, regularised), declare(regularised));
    this.scope = scope;
    this.regularised = regularised;
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    Samples samples = problem.samples();
    Columns columns = new Columns(samples);
    double factor = problem.get(KernelOptions.WIDTH_FACTOR);
    double[] precisions =
        FeatureGroups.each(samples.features()).stream()
            .mapToDouble(f -> factor * Frame.usable(Distances.typical(samples, f)))
            .map(typical -> 2 / (typical * typical))
            .toArray();
    WeightRule rule =
        regularised
            ? new SparseEntropy(problem.get(TEMPERATURE) * samples.totalWeight())
            : new WeightRule.Product();
    return start ->
        new Alternation(
            problem,
            new Gaussians(
                columns,
                precisions,
                Seeding.centres(problem, start),
                LearnedWeights.ofFeatures(rule, scope, problem)),
            PartitionRule.fuzzy(problem.get(FitOptions.FUZZINESS)));
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    MembershipRule rule = new MembershipRule.Power(options.get(FitOptions.FUZZINESS));
    Model exponents =
        ComposedModel.ofWeightedCentres(
            parameters, parameters.weights(RATES, classes, features), rule);
    Supplier<Model.Scorer> scorers =
        () -> {
          Model.Scorer scorer = exponents.costs();
          float[][] rows = new float[classes][Model.ROW];
          return (points, length, costs) -> {
            scorer.score(points, length, rows);
            for (int k = 0; k < classes; k++) {
              Arrays.fill(costs[k], 0, length, 0);
              ExplicitCentres.addDistance(costs[k], rows[k], 1, length);
            }
          };
        };
    return ComposedModel.of(parameters, classes, rule, scorers)
        .withFindings("weight", parameters.matrix(KernelWeights.NAME, classes, features));
  }

  private static MethodInfo describe(LearnedWeights.Scope scope, boolean regularised) {
    boolean shared = scope == LearnedWeights.Scope.SHARED;
    return new MethodInfo(
        (regularised ? "kfcm-ew-" : "kfcm-w-") + (shared ? "global" : "local"),
        "Resists outliers and learns a kernel width for each feature"
            + (shared ? "" : " and class")
            + (regularised ? "; can switch features off." : "."),
        "Simoes 2023");
  }

  private static List<Option<?>> declare(boolean regularised) {
    Option<?> fuzziness = FitOptions.FUZZINESS.withDefault("1.1");
    return regularised
        ? List.of(fuzziness, KernelOptions.WIDTH_FACTOR, TEMPERATURE)
        : List.of(fuzziness, KernelOptions.WIDTH_FACTOR);
  }

  /** One start's centres and widths. Both updates are steps on a bound of the objective. */
  private static final class Gaussians implements Prototypes {
    private final Columns columns;

    /** The inverse variance of each feature. */
    private final double[] precisions;

    private final double[][] centres;
    private final LearnedWeights weights;

    /** K, indexed by class and then sample. */
    private final double[][] similarities;

    Gaussians(Columns columns, double[] precisions, double[][] centres, LearnedWeights weights) {
      this.columns = columns;
      this.precisions = precisions;
      this.centres = centres;
      this.weights = weights;
      similarities = new double[centres.length][columns.size()];
    }

    @Override
    public void costs(double[][] costs) {
      double[][] rates = rates();
      for (int k = 0; k < costs.length; k++) {
        double[] row = costs[k];
        double[] similarity = similarities[k];
        columns.squaredDistances(centres[k], rates[k], row);
        for (int i = 0; i < row.length; i++) {
          similarity[i] = Math.exp(-row[i]); // eqs. 10, 12
          row[i] = 2 * (1 - similarity[i]);
        }
      }
    }

    @Override
    public void update(Partition partition) {
      double[][] dispersions = new double[centres.length][];
      for (int k = 0; k < centres.length; k++) {
        double[] draws = partition.pulls()[k].clone();
        Vectors.multiply(draws, similarities[k]);
        columns.moveToMean(centres[k], draws); // eq. 15
        dispersions[k] = columns.scatter(centres[k], draws);
        Vectors.multiply(dispersions[k], precisions);
      }
      weights.update(dispersions); // eqs. 14, 24
    }

    @Override
    public double penalty() {
      return weights.penalty();
    }

    @Override
    public Parameters parameters(Partition partition) {
      return Parameters.NONE
          .with(Centres.NAME, centres)
          .with(KernelWeights.NAME, weights.weights())
          .with(RATES, rates());
    }

    private double[][] rates() {
      double[][] rates = weights.factors();
      for (double[] row : rates) {
        Arrays.setAll(row, f -> row[f] * precisions[f] / 2);
      }
      return rates;
    }
  }
}
