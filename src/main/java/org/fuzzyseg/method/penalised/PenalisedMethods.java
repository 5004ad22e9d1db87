package org.fuzzyseg.method.penalised;

import java.util.List;
import org.fuzzyseg.cluster.Method;

/** The methods of this family. */
public final class PenalisedMethods {
  public static final List<Method> ALL = List.of();

  private PenalisedMethods() {}
}
