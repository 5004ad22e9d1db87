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
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Options;

/**
 * Lloyd's k-means, as in Theodoridis and Koutroumbas, Pattern Recognition (2009), eq. 14.85.
 *
 * <p>Unlike in the book, an empty class moves to the sample that is fitted worst.
 */
public final class KMeans extends AlternatingMethod {
  public static final KMeans METHOD = new KMeans();

  private KMeans() {
    super(
        new MethodInfo("k-means", "Hard classes around their means.", "Theodoridis 2009"),
        List.of(FitOptions.RESTARTS.withDefault("3")));
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    Columns columns = new Columns(problem.samples());
    return start ->
        new Alternation(
            problem, new Centres(columns, Seeding.centres(problem, start)), KMeans::assign);
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    return ComposedModel.ofCentres(parameters, classes, features, new MembershipRule.Crisp());
  }

  /** The crisp rule, except that an empty class is drawn to the sample that is fitted worst. */
  public static double assign(double[][] costs, Partition partition) {
    double objective = PartitionRule.crisp().assign(costs, partition);
    for (double[] pulls : partition.pulls()) {
      if (Vectors.sum(pulls) == 0) {
        pulls[Vectors.highest(Vectors.minimum(costs))] = 1;
        break; // one class per iteration, or they would all land on that sample
      }
    }
    return objective;
  }
}
