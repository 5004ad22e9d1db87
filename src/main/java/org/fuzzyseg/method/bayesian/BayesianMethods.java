package org.fuzzyseg.method.bayesian;

import java.util.List;
import org.fuzzyseg.cluster.Method;

/** The methods of this family. */
public final class BayesianMethods {
  public static final List<Method> ALL =
      List.of(new BayesianFcm(), new MapFcm(), new InfiniteBayesianFcm());

  private BayesianMethods() {}
}
