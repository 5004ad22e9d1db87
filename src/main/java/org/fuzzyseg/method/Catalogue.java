package org.fuzzyseg.method;

import java.util.List;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.method.bayesian.BayesianMethods;
import org.fuzzyseg.method.classical.ClassicalMethods;
import org.fuzzyseg.method.constrained.ConstrainedMethods;
import org.fuzzyseg.method.graph.GraphMethods;
import org.fuzzyseg.method.kernel.KernelMethods;
import org.fuzzyseg.method.penalised.PenalisedMethods;
import org.fuzzyseg.method.relational.RelationalMethods;
import org.fuzzyseg.method.robust.RobustMethods;
import org.fuzzyseg.method.symbolic.SymbolicMethods;
import org.fuzzyseg.method.weighted.WeightedMethods;
import org.fuzzyseg.option.Spelling;
import org.fuzzyseg.run.UsageException;

/** Every method, by family. */
public final class Catalogue {
  public static final List<Family> FAMILIES =
      List.of(
          new Family("Spatial fuzzy c-means", PenalisedMethods.ALL),
          new Family("Classical", ClassicalMethods.ALL),
          new Family("Robust and size-aware", RobustMethods.ALL),
          new Family("Weighted", WeightedMethods.ALL),
          new Family("Kernel", KernelMethods.ALL),
          new Family("Relational", RelationalMethods.ALL),
          new Family("Graph and nonlinear", GraphMethods.ALL),
          new Family("Bayesian", BayesianMethods.ALL),
          new Family("Constrained", ConstrainedMethods.ALL),
          new Family("Intervals and categories", SymbolicMethods.ALL));

  private Catalogue() {}

  public static List<Method> methods() {
    return FAMILIES.stream().flatMap(family -> family.methods().stream()).toList();
  }

  public static List<String> ids() {
    return methods().stream().map(method -> method.info().id()).toList();
  }

  public static Family familyOf(Method method) {
    return FAMILIES.stream()
        .filter(family -> family.methods().contains(method))
        .findAny()
        .orElseThrow();
  }

  /** The method with this id, or a {@link UsageException} that suggests the nearest. */
  public static Method find(String id) {
    return methods().stream()
        .filter(method -> method.info().id().equalsIgnoreCase(id))
        .findAny()
        .orElseThrow(
            () ->
                new UsageException(
                    "There is no method '"
                        + id
                        + "'."
                        + Spelling.suggestion(id, ids())
                        + " The command 'fuzzyseg methods' lists them all."));
  }
}
