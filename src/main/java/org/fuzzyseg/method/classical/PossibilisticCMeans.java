package org.fuzzyseg.method.classical;

import java.util.List;
import java.util.function.IntFunction;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.PossibilisticRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Strays;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Options;

/**
 * Possibilistic c-means, in which each class seeks a dense region on its own. It starts from fuzzy
 * c-means, which also fixes the radii.
 *
 * <p>S. Theodoridis and K. Koutroumbas, Pattern Recognition, 4th ed., 2009, section 14.4.
 *
 * <p>A class with no density peak of its own is held at its start; with {@code stray-classes merge}
 * it joins another, as in the book. The memberships add up to 1; the book's are the typicality map.
 */
final class PossibilisticCMeans extends AlternatingMethod {
  /** How typicality falls with distance. */
  enum Decay {
    /** Eq. 14.70. */
    POWER,
    /** Eq. 14.78. */
    EXPONENTIAL
  }

  /** The squared distance, as a share of their spread, within which two centres have merged. */
  private static final double MERGED = 0.25;

  private final Decay decay;

  PossibilisticCMeans(String id, String summary, Decay decay) {
    super(
        new MethodInfo(id, summary, "Theodoridis 2009"),
        List.of(FitOptions.FUZZINESS.withDefault("1.5"), Radii.SCALE, Strays.OPTION));
    this.decay = decay;
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    Columns columns = new Columns(problem.samples());
    double fuzziness = problem.get(FitOptions.FUZZINESS);
    return start -> {
      Alternation fuzzy = Alternation.fuzzyCMeans(problem, start, fuzziness);
      double[] radii = Radii.of(fuzzy, columns, problem.get(Radii.SCALE));
      return Strays.alternation(
          problem,
          fuzzy.partition(),
          () -> new Centres(columns, Centres.in(fuzzy.parameters())),
          decay == Decay.POWER
              ? new PossibilisticRule(fuzziness, radii)
              : new ExponentialRule(radii));
    };
  }

  /** Typicalities of unequal radii differ even about one centre, so this compares the centres. */
  @Override
  protected boolean hasCoincidingClasses(Problem problem, Partition partition) {
    Columns columns = new Columns(problem.samples());
    double[][] centres = new double[problem.classes()][columns.features()];
    double[] spreads = new double[centres.length];
    for (int k = 0; k < centres.length; k++) {
      double[] shares = Vectors.shares(partition.pulls()[k]);
      columns.moveToMean(centres[k], shares);
      spreads[k] = Vectors.sum(columns.scatter(centres[k], shares));
      for (int other = 0; other < k; other++) {
        if (Samples.squaredDistance(centres[k], centres[other])
            <= MERGED * Math.min(spreads[k], spreads[other])) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    if (decay == Decay.EXPONENTIAL) {
      return Radii.withExponentialTypicality(
          Radii.relativeModel(parameters, classes, features, new MembershipRule.Softmax(1)));
    }
    double fuzziness = options.get(FitOptions.FUZZINESS);
    ComposedModel model =
        Radii.relativeModel(parameters, classes, features, new MembershipRule.Power(fuzziness));
    return model.withMap(new PossibilisticRule(fuzziness, Vectors.filled(classes, 1)).map(model));
  }

  private record ExponentialRule(double[] radii) implements PartitionRule {
    @Override
    public double assign(double[][] costs, Partition partition) {
      double objective = 0;
      for (int k = 0; k < costs.length; k++) {
        for (int i = 0; i < partition.size(); i++) {
          double typicality = Math.exp(-costs[k][i] / radii[k]);
          partition.memberships()[k][i] = typicality;
          partition.pulls()[k][i] = partition.weights()[i] * typicality;
        }
        objective -= radii[k] * Vectors.sum(partition.pulls()[k]); // eq. 14.77 at its optimum
      }
      return objective;
    }

    @Override
    public Parameters parameters() {
      return Parameters.NONE.with(PossibilisticRule.RADII, radii);
    }
  }
}
