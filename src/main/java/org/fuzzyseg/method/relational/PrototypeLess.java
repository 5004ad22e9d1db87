package org.fuzzyseg.method.relational;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Prototypes;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;

/**
 * Fuzzy clustering from the dissimilarities between objects alone, with crisp cores. The cost of a
 * point in a class is A = sum over the objects of (u^m + alpha) * dissimilarity.
 *
 * <p>Borgelt and Kruse, "An Extended Objective Function for Prototype-less Fuzzy Clustering".
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>Where a cost is 0 or less the printed update fails, and the cheapest class takes the
 *       sample.
 *   <li>The sharpening follows the class count, and is the paper's 0.05 for three classes.
 * </ul>
 */
final class PrototypeLess extends AlternatingMethod {
  static final Option<Amount> SHARPENING =
      new Option<>(
          "sharpening",
          "Sharpening",
          Domain.autoOr(Range.between(-1, 1)),
          Amount.AUTO,
          "Widens the crisp cores of the classes (minus alpha); auto is 0.05 for three classes.");

  private static final String REFERENCES = "references";
  private static final String COEFFICIENTS = "coefficients";
  private static final String OFFSETS = "offsets";

  /** Unless dissimilarities are squared, each pixel is compared with every sample. */
  private static final int MATRIX_SAMPLES = 1024;

  PrototypeLess() {
    super(
        new MethodInfo(
            "prototype-less",
            "Classes of similar size, crisp in their cores and fuzzy only between them.",
            "Borgelt 2008"),
        List.of(FitOptions.FUZZINESS, SHARPENING, Dissimilarity.OPTION));
  }

  @Override
  protected Options resolve(Problem problem) {
    // At classes^-m, even memberships would all turn crisp at once.
    double critical = Math.pow(problem.classes(), -problem.get(FitOptions.FUZZINESS));
    return Options.NONE.with(
        SHARPENING, problem.get(SHARPENING).orElse(() -> Numbers.round(0.45 * critical, 3)));
  }

  @Override
  protected IntFunction<Alternation> starts(Problem given) {
    Problem problem = Population.bounded(given, MATRIX_SAMPLES);
    View view = View.whole(problem.options(), problem.samples().features());
    Population population = Population.of(problem.samples(), List.of(view));
    Supplier<WeightedSum> sums = WeightedSum.over(population, view, problem.job());
    return start -> {
      Sweeps sweeps = new Sweeps(problem, population, view, sums, start);
      sweeps.startFrom(population.nearest(Seeding.centres(given, start)));
      return new Alternation(problem, sweeps, sweeps::copyInto);
    };
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    View view = View.whole(options, features);
    double[][] references = view.references(parameters, REFERENCES, Parameters.ANY, features);
    double[][] coefficients = parameters.matrix(COEFFICIENTS, classes, references.length);
    double[] offsets = parameters.vector(OFFSETS, classes);
    Supplier<Model.Scorer> scorers =
        () -> {
          float[] scratch = new float[Model.ROW];
          return (rows, length, costs) -> {
            for (int k = 0; k < classes; k++) {
              Arrays.fill(costs[k], 0, length, (float) offsets[k]);
            }
            for (int r = 0; r < references.length; r++) {
              view.between(scratch, rows, references[r], length);
              for (int k = 0; k < classes; k++) {
                Rows.addScaled(costs[k], scratch, (float) coefficients[k][r], length);
              }
            }
            // A point whose lowest cost is negative belongs wholly to that class: lift it to zero.
            Rows.minimum(costs, scratch, length);
            Rows.atMost(scratch, 0, length);
            for (int k = 0; k < classes; k++) {
              Rows.addScaled(costs[k], scratch, -1, length);
            }
          };
        };
    MembershipRule rule = new MembershipRule.Power(options.get(FitOptions.FUZZINESS));
    return ComposedModel.of(parameters, classes, rule, scorers);
  }

  /** The memberships of one start. They change a point at a time: all at once is unstable. */
  private static final class Sweeps implements Prototypes {
    private final Population population;
    private final View view;
    private final Supplier<WeightedSum> emptySums;
    private final RandomGenerator random;
    private final int[] order;
    private final double fuzziness;
    private final double alpha;
    private final double[] shares;
    private final Partition state;
    private final WeightedSum overall;
    private final WeightedSum[] byClass;

    Sweeps(
        Problem problem,
        Population population,
        View view,
        Supplier<WeightedSum> emptySums,
        int start) {
      this.population = population;
      this.view = view;
      this.emptySums = emptySums;
      random = new MersenneTwister(problem.random(start).split().nextLong());
      order = MathArrays.natural(population.size());
      fuzziness = problem.get(FitOptions.FUZZINESS);
      alpha = -problem.get(SHARPENING).number().orElseThrow();
      shares = Vectors.shares(population.samples().weights());
      state = Partition.blank(shares, problem.classes());
      overall = emptySums.get().addAll(shares);
      byClass = new WeightedSum[problem.classes()];
    }

    void startFrom(int[] seeds) {
      double[][] distances =
          IntStream.of(seeds)
              .mapToObj(seed -> population.from(view, seed))
              .toArray(double[][]::new);
      PartitionRule.crisp().assign(distances, state);
      Arrays.setAll(byClass, k -> emptySums.get().addAll(state.pulls()[k]));
    }

    @Override
    public void costs(double[][] costs) {
      for (int k = 0; k < costs.length; k++) {
        int classIndex = k;
        Arrays.setAll(costs[k], i -> cost(classIndex, i));
      }
    }

    @Override
    public void update(Partition ignored) {
      double[] memberships = new double[byClass.length];
      MathArrays.shuffle(order, random);
      for (int i : order) {
        Arrays.setAll(memberships, k -> cost(k, i));
        toMemberships(memberships);
        for (int k = 0; k < byClass.length; k++) {
          double pull = shares[i] * Math.pow(memberships[k], fuzziness);
          byClass[k].add(i, pull - state.pulls()[k][i]);
          state.memberships()[k][i] = memberships[k];
          state.pulls()[k][i] = pull;
        }
      }
    }

    /** Hands the memberships to the shared loop, and returns J of section II-A. */
    double copyInto(double[][] costs, Partition partition) {
      double total = population.samples().totalWeight();
      double objective = 0;
      for (int k = 0; k < costs.length; k++) {
        for (int i = 0; i < shares.length; i++) {
          partition.memberships()[k][i] = state.memberships()[k][i];
          partition.pulls()[k][i] = total * state.pulls()[k][i];
          objective += state.pulls()[k][i] * (costs[k][i] + alpha * overall.at(i)) / 2;
        }
      }
      return objective * total * total;
    }

    private double cost(int k, int sample) {
      return byClass[k].at(sample) + alpha * overall.at(sample);
    }

    /** Section II-B. Its formula holds for positive costs; otherwise the lowest takes all. */
    private void toMemberships(double[] costs) {
      int best = Vectors.lowest(costs);
      double lowest = costs[best];
      for (int k = 0; k < costs.length; k++) {
        double others = lowest > 0 ? Math.pow(lowest / costs[k], 1 / (fuzziness - 1)) : 0;
        costs[k] = k == best ? 1 : others;
      }
      double sum = Vectors.sum(costs);
      for (int k = 0; k < costs.length; k++) {
        costs[k] /= sum;
      }
    }

    @Override
    public Parameters parameters(Partition partition) {
      if (view.measure() == Dissimilarity.SQUARED) {
        return aboutCentres();
      }
      double[][] coefficients = Vectors.copy(state.pulls());
      Stream.of(coefficients).forEach(row -> Vectors.addScaled(row, shares, alpha));
      return stored(population.references(), coefficients, new double[byClass.length]);
    }

    /** A sum of squared distances is mass * squared distance from the mean, plus the scatter. */
    private Parameters aboutCentres() {
      int classes = byClass.length;
      Columns columns = new Columns(population.samples());
      double[][] centres = new double[classes + 1][];
      double[][] coefficients = new double[classes][classes + 1];
      double[] offsets = new double[classes];
      centres[classes] = population.samples().mean();
      for (int k = 0; k < classes; k++) {
        double[] pulls = state.pulls()[k];
        centres[k] = centres[classes].clone();
        columns.moveToMean(centres[k], pulls);
        coefficients[k][k] = Vectors.sum(pulls);
        coefficients[k][classes] = alpha;
        offsets[k] =
            Vectors.sum(columns.scatter(centres[k], pulls)) + alpha * population.samples().spread();
      }
      return stored(centres, coefficients, offsets);
    }

    private static Parameters stored(
        double[][] references, double[][] coefficients, double[] offsets) {
      return Parameters.NONE
          .with(REFERENCES, references)
          .with(COEFFICIENTS, coefficients)
          .with(OFFSETS, offsets);
    }
  }
}
