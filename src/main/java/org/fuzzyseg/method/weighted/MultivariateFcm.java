package org.fuzzyseg.method.weighted;

import java.util.List;
import java.util.function.IntFunction;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.SumsOfSquares;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/**
 * Fuzzy c-means with a membership for each class in each feature. A pair of class and feature is a
 * cell; the loop runs over cells as if they were classes, and a class's membership is the sum over
 * its cells.
 *
 * <p>B. A. Pimentel and R. M. C. R. de Souza, "Multivariate Fuzzy C-Means algorithms with
 * weighting", Neurocomputing 174 (2016) 946-965.
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>The fit starts from fuzzy c-means, since nothing else ties a class's coordinates together.
 *   <li>{@code -wm} stops after four iterations, because its weights grow without bound. Eq. 8 is
 *       read without the power on the distance.
 *   <li>{@code -wd} weighs a feature by its spread in the class. The published rule collapses;
 *       {@code dispersion cell} runs it up to a weight of 100.
 * </ul>
 */
final class MultivariateFcm extends AlternatingMethod {
  /** What is weighted. */
  enum Weighting {
    NONE,
    MEMBERSHIPS,
    DISTANCES
  }

  private static final Option<CellPrototypes.Dispersion> DISPERSION =
      new Option<>(
          "dispersion",
          "Dispersion for the weights",
          Domain.choice(CellPrototypes.Dispersion.class),
          "class",
          "Weigh features by their spread in the class, or in the cell as published, which collapses.");

  /** Weighted memberships never settle: they only turn crisper, until they overflow. */
  private static final Option<Integer> FEW_ITERATIONS =
      new Option<>(
          FitOptions.ITERATIONS.key(),
          FitOptions.ITERATIONS.label(),
          Domain.integer(1, 30),
          "4",
          "The number of iterations after the start; each makes the memberships crisper.");

  private final Weighting weighting;

  MultivariateFcm(String id, String summary, Weighting weighting) {
    super(
        new MethodInfo(id, summary, "Pimentel 2016"),
        switch (weighting) {
          case NONE -> List.of(FitOptions.FUZZINESS);
          case MEMBERSHIPS ->
              List.of(FitOptions.FUZZINESS, FEW_ITERATIONS, FitOptions.TOLERANCE.withDefault("0"));
          case DISTANCES -> List.of(FitOptions.FUZZINESS, DISPERSION);
        });
    this.weighting = weighting;
  }

  @Override
  public int sampleLimit() {
    return 1 << 12;
  }

  /** The objective does not tie a class's coordinates together, so only the start can. */
  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    double fuzziness = problem.get(FitOptions.FUZZINESS);
    return start -> {
      double[][] centres =
          Centres.in(Alternation.fuzzyCMeans(problem, start, fuzziness).parameters());
      CellPrototypes cells = new CellPrototypes(problem, centres);
      Problem ofCells = problem.withClasses(cells.count());
      return switch (weighting) {
        case NONE -> new Alternation(ofCells, cells, PartitionRule.fuzzy(fuzziness));
        case MEMBERSHIPS ->
            new Alternation(ofCells, cells.keepingHistory(), new WeightedMembershipRule(fuzziness));
        case DISTANCES ->
            new Alternation(
                ofCells,
                cells.learningWeights(problem.get(DISPERSION)),
                PartitionRule.fuzzy(fuzziness));
      };
    };
  }

  @Override
  protected boolean hasCoincidingClasses(Problem problem, Partition cells) {
    double[][] memberships = CellPrototypes.byClass(cells.memberships(), problem.classes());
    return new Partition(cells.weights(), memberships, memberships).hasCoincidingClasses();
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    double fuzziness = options.get(FitOptions.FUZZINESS);
    List<double[][]> history = CellPrototypes.history(parameters, classes, features);
    double[][] weights = parameters.weights(FeatureWeights.NAME, classes, features);
    double[] powers =
        weighting == Weighting.MEMBERSHIPS
            ? WeightedMembershipRule.powers(fuzziness, history.size())
            : Vectors.filled(history.size(), 1 / (fuzziness - 1));
    CellMemberships cells =
        new CellMemberships(
            history, powers, weights, parameters.positiveVector(CellPrototypes.FLOORS, features));
    ComposedModel model =
        ComposedModel.of(parameters, classes, new MembershipRule.Softmax(1), cells::costs);
    for (int feature = 0; feature < features; feature++) {
      int f = feature;
      model =
          model.withMap(
              ComposedModel.classMap("memberships-" + (f + 1), classes, () -> cells.ofFeature(f)));
    }
    if (weighting == Weighting.DISTANCES) {
      model = model.withFindings(FeatureWeights.COLUMN, weights);
    }
    return model.withFindings(SumsOfSquares.in(parameters, classes, features).findings());
  }
}
