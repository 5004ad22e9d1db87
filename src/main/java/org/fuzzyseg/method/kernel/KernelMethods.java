package org.fuzzyseg.method.kernel;

import java.util.List;
import org.fuzzyseg.cluster.Method;

/** The methods of this family. */
public final class KernelMethods {
  public static final List<Method> ALL = List.of();

  private KernelMethods() {}
}
