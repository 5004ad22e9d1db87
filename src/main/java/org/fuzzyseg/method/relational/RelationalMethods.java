package org.fuzzyseg.method.relational;

import java.util.List;
import org.fuzzyseg.cluster.Method;

/** The methods of this family. */
public final class RelationalMethods {
  public static final List<Method> ALL = List.of();

  private RelationalMethods() {}
}
