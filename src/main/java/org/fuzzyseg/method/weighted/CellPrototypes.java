package org.fuzzyseg.method.weighted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.LearnedWeights;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Prototypes;
import org.fuzzyseg.cluster.SumsOfSquares;
import org.fuzzyseg.cluster.WeightRule;
import org.fuzzyseg.numeric.Vectors;

/**
 * The prototypes of {@link MultivariateFcm}: one coordinate for each class and varying feature, in
 * that order. A constant feature has no cells, as they would take every sample.
 */
final class CellPrototypes implements Prototypes {
  /** The memberships under which a feature's dispersion in a class is measured (eq. 17). */
  enum Dispersion {
    CLASS,
    CELL
  }

  static final String FLOORS = "distance-floors";

  /** The centres of the earlier iterations, one below the other. */
  private static final String EARLIER = "earlier-centres";

  /** Weights by cell run away to infinity; they stay as they are once one would pass this. */
  private static final double LARGEST_WEIGHT = 100;

  private final Problem problem;
  private final Columns columns;
  private final int[] varying;
  private final double[][] centres;
  private final double[] floors;
  private final List<double[]> earlier = new ArrayList<>();
  private LearnedWeights weights;
  private Optional<Dispersion> dispersion = Optional.empty();
  private boolean keepsHistory;

  CellPrototypes(Problem problem, double[][] start) {
    this.problem = problem;
    columns = new Columns(problem.samples());
    varying = columns.varying();
    centres = Vectors.copy(start);
    floors = Arrays.stream(columns.variances()).map(v -> Math.max(1e-12 * v, 1e-30)).toArray();
    weights =
        LearnedWeights.ofFeatures(
            new WeightRule.Product(), LearnedWeights.Scope.PER_CLASS, problem);
  }

  /** The stored centres of each iteration that a model needs, oldest first. */
  static List<double[][]> history(Parameters parameters, int classes, int features) {
    List<double[][]> history = new ArrayList<>();
    if (parameters.has(EARLIER)) {
      int steps = parameters.matrix(EARLIER, Parameters.ANY, features).length / classes;
      double[][] rows = parameters.matrix(EARLIER, steps * classes, features);
      for (int step = 0; step < steps; step++) {
        history.add(Arrays.copyOfRange(rows, step * classes, (step + 1) * classes));
      }
    }
    history.add(parameters.matrix(Centres.NAME, classes, features));
    return history;
  }

  /** Adds up the rows of each class's cells. */
  static double[][] byClass(double[][] cells, int classes) {
    int each = cells.length / classes;
    return IntStream.range(0, classes)
        .mapToObj(k -> Vectors.total(Arrays.copyOfRange(cells, k * each, (k + 1) * each)))
        .toArray(double[][]::new);
  }

  CellPrototypes learningWeights(Dispersion measure) {
    dispersion = Optional.of(measure);
    return this;
  }

  CellPrototypes keepingHistory() {
    keepsHistory = true;
    return this;
  }

  int count() {
    return centres.length * varying.length;
  }

  @Override
  public void costs(double[][] costs) {
    double[][] factors = weights.factors();
    forEach(
        (cell, k, f) -> {
          double[] values = columns.column(f);
          double[] cost = costs[cell];
          double centre = centres[k][f];
          double factor = factors[k][f];
          double floor = floors[f];
          for (int i = 0; i < cost.length; i++) {
            cost[i] = factor * ((values[i] - centre) * (values[i] - centre) + floor);
          }
        });
  }

  @Override
  public void update(Partition partition) {
    if (keepsHistory) {
      earlier.addAll(List.of(Vectors.copy(centres)));
    }
    moveToMeans(centres, partition.pulls());
    dispersion.ifPresent(measure -> learnWeights(measure, partition));
  }

  @Override
  public Parameters parameters(Partition partition) {
    Parameters parameters =
        Parameters.NONE
            .with(Centres.NAME, centres)
            .with(FeatureWeights.NAME, weights.weights())
            .with(FLOORS, floors)
            .with(sumsOfSquares(partition.pulls()).parameters());
    return earlier.isEmpty()
        ? parameters
        : parameters.with(EARLIER, earlier.toArray(double[][]::new));
  }

  private void moveToMeans(double[][] moved, double[][] pulls) {
    forEach(
        (cell, k, f) -> {
          double mass = Vectors.sum(pulls[cell]);
          if (mass >= Double.MIN_NORMAL) {
            moved[k][f] = Vectors.dot(pulls[cell], columns.column(f)) / mass;
          }
        });
  }

  private void learnWeights(Dispersion measure, Partition partition) {
    double[][] ofClasses = byClass(partition.memberships(), centres.length);
    for (double[] row : ofClasses) {
      Vectors.raise(row, problem.get(FitOptions.FUZZINESS));
      Vectors.multiply(row, partition.weights());
    }
    double[][] dispersions = new double[centres.length][columns.features()];
    forEach(
        (cell, k, f) -> {
          double[] pulls = measure == Dispersion.CLASS ? ofClasses[k] : partition.pulls()[cell];
          dispersions[k][f] = columns.scatter(centres[k], pulls, f, f);
        });
    LearnedWeights next = weights.copy();
    next.update(dispersions);
    if (measure == Dispersion.CLASS
        || Stream.of(next.weights())
            .flatMapToDouble(Arrays::stream)
            .allMatch(w -> w <= LARGEST_WEIGHT)) {
      weights = next;
    }
  }

  /** Taken about the means under these very pulls, as the split of the total requires (eq. 33). */
  private SumsOfSquares sumsOfSquares(double[][] pulls) {
    double[][] means = Vectors.copy(centres);
    moveToMeans(means, pulls);
    double[][] factors = weights.factors();
    double[][] masses = new double[centres.length][columns.features()];
    double[][] within = new double[centres.length][columns.features()];
    forEach(
        (cell, k, f) -> {
          masses[k][f] = factors[k][f] * Vectors.sum(pulls[cell]);
          within[k][f] = factors[k][f] * columns.scatter(means[k], pulls[cell], f, f);
        });
    return SumsOfSquares.of(means, masses, within);
  }

  private void forEach(CellAction action) {
    for (int cell = 0; cell < count(); cell++) {
      action.apply(cell, cell / varying.length, varying[cell % varying.length]);
    }
  }

  @FunctionalInterface
  private interface CellAction {
    void apply(int cell, int classIndex, int feature);
  }
}
