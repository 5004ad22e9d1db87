package org.fuzzyseg.method.kernel;

import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.option.Options;

/** Where a method keeps its centres. */
enum Placement {
  /** Among the data: {@link ExplicitCentres}. */
  EXPLICIT,
  /** In the kernels' feature spaces: {@link ImplicitCentres}. */
  IMPLICIT;

  ComposedModel model(Parameters parameters, Options options, int classes, int features) {
    MembershipRule rule = new MembershipRule.Power(options.get(FitOptions.FUZZINESS));
    return this == EXPLICIT
        ? ExplicitCentres.model(parameters, classes, features, rule)
        : KernelCosts.model(parameters, classes, features, rule);
  }
}
