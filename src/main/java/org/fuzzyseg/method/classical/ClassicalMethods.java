package org.fuzzyseg.method.classical;

import java.util.List;
import org.fuzzyseg.cluster.Method;

/** The methods of this family. */
public final class ClassicalMethods {
  public static final List<Method> ALL = List.of(KMeans.METHOD);

  private ClassicalMethods() {}
}
