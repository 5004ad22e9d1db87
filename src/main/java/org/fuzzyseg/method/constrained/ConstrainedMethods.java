package org.fuzzyseg.method.constrained;

import java.util.List;
import org.fuzzyseg.cluster.Method;

/** The methods of this family. */
public final class ConstrainedMethods {
  public static final List<Method> ALL = List.of(new ConstrainedKernelFcm());

  private ConstrainedMethods() {}
}
