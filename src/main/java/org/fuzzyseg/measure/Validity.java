package org.fuzzyseg.measure;

import java.util.Arrays;
import org.fuzzyseg.cluster.Samples;

/**
 * How well a fuzzy partition into so many classes suits the samples, judged without a truth and in
 * time linear in their number.
 *
 * @param xieBeni spread within the classes over the least distance between them; low is good (Xie
 *     and Beni 1991)
 * @param partitionCoefficient the mean sum of squared memberships; 1 is crisp (Bezdek 1974)
 * @param partitionEntropy the mean entropy of the memberships, in nats; 0 is crisp (Bezdek 1975)
 */
public record Validity(
    int classes, double xieBeni, double partitionCoefficient, double partitionEntropy) {
  /** Coinciding centres would make Xie-Beni infinite, which no plot or file can hold. */
  private static final double WORST_XIE_BENI = 1e6;

  /** Scores memberships, which are indexed by class and then sample. */
  public static Validity of(Samples samples, float[][] memberships) {
    double total = samples.totalWeight();
    double[][] centres = new double[memberships.length][];
    double within = 0;
    double coefficient = 0;
    double entropy = 0;
    double separation = Double.POSITIVE_INFINITY;
    for (int k = 0; k < centres.length; k++) {
      float[] own = memberships[k];
      double[] pulls = new double[own.length];
      Arrays.setAll(pulls, i -> samples.weight(i) / total * own[i] * own[i]);
      centres[k] = new Samples(samples.points(), pulls).mean();
      for (int i = 0; i < own.length; i++) {
        within += pulls[i] * Samples.squaredDistance(samples.point(i), centres[k]);
        coefficient += pulls[i];
        entropy -= own[i] > 0 ? samples.weight(i) / total * own[i] * Math.log(own[i]) : 0;
      }
      for (int other = 0; other < k; other++) {
        separation = Math.min(separation, Samples.squaredDistance(centres[k], centres[other]));
      }
    }
    double xieBeni = within / separation;
    return new Validity(
        centres.length, xieBeni < WORST_XIE_BENI ? xieBeni : WORST_XIE_BENI, coefficient, entropy);
  }
}
