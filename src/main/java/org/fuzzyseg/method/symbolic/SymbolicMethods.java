package org.fuzzyseg.method.symbolic;

import java.util.List;
import org.fuzzyseg.cluster.Method;

/** The methods of this family. */
public final class SymbolicMethods {
  public static final List<Method> ALL = List.of();

  private SymbolicMethods() {}
}
