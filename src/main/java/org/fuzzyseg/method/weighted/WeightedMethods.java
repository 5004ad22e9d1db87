package org.fuzzyseg.method.weighted;

import java.util.List;
import org.fuzzyseg.cluster.Method;

/** The methods of this family. */
public final class WeightedMethods {
  public static final List<Method> ALL = List.of();

  private WeightedMethods() {}
}
