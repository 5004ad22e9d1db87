package org.fuzzyseg.method.graph;

import java.util.List;
import org.fuzzyseg.cluster.Method;

/** The methods of this family. */
public final class GraphMethods {
  public static final List<Method> ALL = List.of();

  private GraphMethods() {}
}
