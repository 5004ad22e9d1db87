package org.fuzzyseg.method.robust;

import java.util.List;
import org.fuzzyseg.cluster.Method;

/** The methods of this family. */
public final class RobustMethods {
  public static final List<Method> ALL = List.of();

  private RobustMethods() {}
}
