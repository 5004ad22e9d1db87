package org.fuzzyseg.method.kernel;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyseg.cluster.LearnedWeights;
import org.fuzzyseg.cluster.Method;

/** The methods of this family. */
public final class KernelMethods {
  public static final List<Method> ALL = all();

  private KernelMethods() {}

  private static List<Method> all() {
    List<Method> all = new ArrayList<>();
    for (Placement placement : Placement.values()) {
      for (VariableWiseFcm.Weighting weighting : VariableWiseFcm.Weighting.values()) {
        all.add(new VariableWiseFcm(placement, weighting));
      }
    }
    for (boolean regularised : List.of(false, true)) {
      all.add(new LearnedWidthFcm(LearnedWeights.Scope.SHARED, regularised));
      all.add(new LearnedWidthFcm(LearnedWeights.Scope.PER_CLASS, regularised));
    }
    all.add(MultipleKernelClustering.FUZZY);
    all.add(MultipleKernelClustering.HARD);
    all.add(ApproximateKernelClustering.FUZZY);
    all.add(ApproximateKernelClustering.POSSIBILISTIC);
    for (PowerKMeans.Variant variant : PowerKMeans.Variant.values()) {
      all.add(new PowerKMeans(variant));
    }
    all.add(CompositeKernelFcm.IMPLICIT);
    all.add(CompositeKernelFcm.EXPLICIT);
    return List.copyOf(all);
  }
}
