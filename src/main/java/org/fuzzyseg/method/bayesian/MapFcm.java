package org.fuzzyseg.method.bayesian;

import java.util.List;
import java.util.function.IntFunction;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.option.Options;

/**
 * The mode of the posterior of Bayesian fuzzy clustering, by alternating eqs. 2 and 26.
 *
 * <p>Glenn, Zare and Gader, "Bayesian Fuzzy Clustering", IEEE Transactions on Fuzzy Systems 23
 * (2015) 1545-1561.
 *
 * <p>This method is not in the paper. It finds the mode that {@link BayesianFcm} samples for.
 */
final class MapFcm extends AlternatingMethod {
  static final String PAPER = "Glenn 2015";

  MapFcm() {
    super(
        new MethodInfo(
            "map-fcm",
            "Fuzzy c-means with a prior that steadies the centres of small classes.",
            PAPER),
        List.of(FitOptions.FUZZINESS, Posterior.PRIOR_WIDTH, ClassVariance.OPTION));
  }

  @Override
  protected Options resolve(Problem problem) {
    return ClassVariance.resolve(problem);
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    Posterior posterior = Posterior.of(problem);
    PartitionRule rule = PartitionRule.fuzzy(problem.get(FitOptions.FUZZINESS));
    return start ->
        new Alternation(problem, posterior.climbingFrom(Seeding.centres(problem, start)), rule);
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    return Posterior.model(
        parameters, classes, features, new MembershipRule.Power(options.get(FitOptions.FUZZINESS)));
  }
}
