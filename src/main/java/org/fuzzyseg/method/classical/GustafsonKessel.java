package org.fuzzyseg.method.classical;

import java.util.List;
import java.util.function.IntFunction;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Prototypes;
import org.fuzzyseg.option.Options;

/**
 * Fuzzy c-means in which each class has its own ellipsoidal metric, of determinant 1.
 *
 * <p>S. Theodoridis and K. Koutroumbas, Pattern Recognition, 4th ed., 2009, eqs. 14.59 to 14.64.
 *
 * <p>Unlike in the book, it starts from fuzzy c-means, and takes each covariance about the new
 * mean.
 */
final class GustafsonKessel extends AlternatingMethod {
  GustafsonKessel() {
    super(
        new MethodInfo(
            "gustafson-kessel",
            "Elongated classes of equal volume, for correlated channels.",
            "Theodoridis 2009"),
        List.of(FitOptions.FUZZINESS));
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    Columns columns = new Columns(problem.samples());
    double fuzziness = problem.get(FitOptions.FUZZINESS);
    return start -> {
      Alternation fuzzy = Alternation.fuzzyCMeans(problem, start, fuzziness);
      Ellipsoids ellipsoids = new Ellipsoids(columns, Ellipsoids.Shape.FULL, fuzzy);
      return new Alternation(
          problem, new Metrics(columns, ellipsoids), PartitionRule.fuzzy(fuzziness));
    };
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    List<Ellipsoid> ellipsoids = Ellipsoids.in(parameters, classes, features);
    return Ellipsoids.model(
        parameters,
        ellipsoids,
        ellipsoids.stream().mapToDouble(GustafsonKessel::toUnitVolume).toArray(),
        new double[classes],
        new MembershipRule.Power(options.get(FitOptions.FUZZINESS)));
  }

  private static double toUnitVolume(Ellipsoid ellipsoid) {
    return Math.exp(ellipsoid.logDeterminant() / ellipsoid.centre().length);
  }

  private record Metrics(Columns columns, Ellipsoids ellipsoids) implements Prototypes {
    @Override
    public void costs(double[][] costs) {
      for (int k = 0; k < costs.length; k++) {
        ellipsoids.get(k).distances(columns, toUnitVolume(ellipsoids.get(k)), 0, costs[k]);
      }
    }

    @Override
    public void update(Partition partition) {
      ellipsoids.update(partition);
    }

    @Override
    public Parameters parameters(Partition partition) {
      return ellipsoids.parameters();
    }
  }
}
