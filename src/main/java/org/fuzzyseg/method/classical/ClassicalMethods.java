package org.fuzzyseg.method.classical;

import java.util.List;
import org.fuzzyseg.cluster.Method;

/** The methods of this family. */
public final class ClassicalMethods {
  public static final List<Method> ALL =
      List.of(
          KMeans.METHOD,
          new GaussianMixture(),
          new GustafsonKessel(),
          new MinkowskiFcm(),
          new PossibilisticCMeans(
              "pcm",
              "Possibilistic c-means: a map of how typical each pixel is of each class.",
              PossibilisticCMeans.Decay.POWER),
          new PossibilisticCMeans(
              "pcm-exp",
              "Possibilistic c-means whose typicality falls exponentially.",
              PossibilisticCMeans.Decay.EXPONENTIAL));

  private ClassicalMethods() {}
}
