package org.fuzzyseg.method.symbolic;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.fuzzyseg.cluster.SumsOfSquares;
import org.fuzzyseg.cluster.WeightRule;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;

/**
 * Fuzzy c-means for intervals, plain or with a weight for each class and variable.
 *
 * <p>de Carvalho, "Fuzzy c-means clustering methods for symbolic interval data", Pattern
 * Recognition Letters 28 (2007) 423-437.
 *
 * <p>Both bounds of a variable share one scaling.
 */
final class IntervalFcm extends AlternatingMethod {
  private static final String WEIGHTS = "variable-weights";

  private final boolean adaptive;

  IntervalFcm(String id, String summary, boolean adaptive) {
    super(
        new MethodInfo(id, summary, "de Carvalho 2007"),
        List.of(FitOptions.FUZZINESS, FitOptions.RESTARTS.withDefault("3")));
    this.adaptive = adaptive;
  }

  @Override
  public Input input() {
    return Input.INTERVAL;
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    requireIntervals(problem.samples());
    Columns columns = new Columns(problem.samples());
    PartitionRule rule = PartitionRule.fuzzy(problem.get(FitOptions.FUZZINESS));
    return start ->
        new Alternation(problem, new Intervals(columns, Seeding.centres(problem, start)), rule);
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    double[][] weights = parameters.weights(WEIGHTS, classes, features / 2);
    ComposedModel model =
        ComposedModel.ofWeightedCentres(
            parameters,
            Stream.of(weights).map(IntervalFcm::forBothBounds).toArray(double[][]::new),
            new MembershipRule.Power(options.get(FitOptions.FUZZINESS)));
    return (adaptive ? model.withFindings("weight", weights) : model)
        .withFindings(SumsOfSquares.in(parameters, classes, features / 2).findings());
  }

  private static void requireIntervals(Samples samples) {
    if (samples.features() % 2 != 0) {
      throw new FuzzySegException(
          "Intervals need a lower and an upper bound for each variable, but there are "
              + samples.features()
              + " features. Give the bounds in pairs.");
    }
    for (double[] point : samples.points()) {
      for (int lower = 0; lower < point.length; lower += 2) {
        if (point[lower] > point[lower + 1]) {
          throw new FuzzySegException(
              "Interval variable "
                  + (lower / 2 + 1)
                  + " has a lower bound above its upper bound. Give each lower bound first.");
        }
      }
    }
  }

  private static double[] forBothBounds(double[] byVariable) {
    return IntStream.range(0, 2 * byVariable.length).mapToDouble(f -> byVariable[f / 2]).toArray();
  }

  private static double[][] byVariable(double[][] byBound) {
    return Stream.of(byBound)
        .map(
            row -> IntStream.range(0, row.length / 2).mapToDouble(j -> row[2 * j] + row[2 * j + 1]))
        .map(DoubleStream::toArray)
        .toArray(double[][]::new);
  }

  /** The mean intervals and the weights of the variables (lambda) in one start. */
  private final class Intervals implements Prototypes {
    private final Columns columns;
    private final double[][] centres;
    private final LearnedWeights weights;

    Intervals(Columns columns, double[][] start) {
      this.columns = columns;
      centres = Vectors.copy(start);
      int variables = columns.features() / 2;
      int[] varying =
          IntStream.range(0, variables).filter(j -> varies(2 * j) || varies(2 * j + 1)).toArray();
      weights =
          new LearnedWeights(
              new WeightRule.Product(),
              LearnedWeights.Scope.PER_CLASS,
              start.length,
              variables,
              adaptive && varying.length > 0 ? varying : IntStream.range(0, variables).toArray());
    }

    private boolean varies(int bound) {
      double[] column = columns.column(bound);
      return Arrays.stream(column).anyMatch(value -> value != column[0]);
    }

    @Override
    public void costs(double[][] costs) {
      double[][] factors = weights.factors();
      for (int k = 0; k < centres.length; k++) {
        columns.squaredDistances(centres[k], forBothBounds(factors[k]), costs[k]); // eq. 4
      }
    }

    @Override
    public void update(Partition partition) {
      for (int k = 0; k < centres.length; k++) {
        columns.moveToMean(centres[k], partition.pulls()[k]); // eqs. 2, 5
      }
      if (adaptive) {
        weights.update(byVariable(scatters(partition))); // eq. 6
      }
    }

    @Override
    public Parameters parameters(Partition partition) {
      double[][] factors = weights.factors();
      double[][] within = scatters(partition);
      double[][] masses = new double[centres.length][];
      for (int k = 0; k < centres.length; k++) {
        masses[k] = Vectors.filled(columns.features(), Vectors.sum(partition.pulls()[k]));
        Vectors.multiply(masses[k], forBothBounds(factors[k]));
        Vectors.multiply(within[k], forBothBounds(factors[k]));
      }
      double[][] between = SumsOfSquares.of(centres, masses, within).between(); // eq. 18
      return Parameters.NONE
          .with(Centres.NAME, centres)
          .with(WEIGHTS, weights.weights())
          .with(new SumsOfSquares(byVariable(within), byVariable(between)).parameters());
    }

    private double[][] scatters(Partition partition) {
      double[][] scatters = new double[centres.length][];
      Arrays.setAll(scatters, k -> columns.scatter(centres[k], partition.pulls()[k]));
      return scatters;
    }
  }
}
