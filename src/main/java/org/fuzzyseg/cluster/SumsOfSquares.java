package org.fuzzyseg.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fuzzyseg.numeric.Vectors;

/**
 * The interpretation indices of de Carvalho (2007) and Pimentel and de Souza (2016): which feature
 * sets which class apart, from the sums of squares within and between the classes.
 *
 * @param within J, indexed by class and then feature
 * @param between B, likewise; the total T is their sum
 */
public record SumsOfSquares(double[][] within, double[][] between) {
  private static final String WITHIN = "within-squares";
  private static final String BETWEEN = "between-squares";

  /**
   * The sums for mean prototypes.
   *
   * @param masses the sum of the factors of the squared differences, by class and then feature
   */
  public static SumsOfSquares of(double[][] centres, double[][] masses, double[][] within) {
    double[] totals = Vectors.total(masses);
    double[][] between = new double[centres.length][totals.length];
    for (int f = 0; f < totals.length; f++) {
      double overall = 0;
      for (int k = 0; k < centres.length; k++) {
        overall += share(masses[k][f], totals[f]) * centres[k][f];
      }
      for (int k = 0; k < centres.length; k++) {
        between[k][f] = masses[k][f] * (centres[k][f] - overall) * (centres[k][f] - overall);
      }
    }
    return new SumsOfSquares(within, between);
  }

  public static SumsOfSquares in(Parameters parameters, int classes, int features) {
    return new SumsOfSquares(
        parameters.matrix(WITHIN, classes, features),
        parameters.matrix(BETWEEN, classes, features));
  }

  public Parameters parameters() {
    return Parameters.NONE.with(WITHIN, within).with(BETWEEN, between);
  }

  /** The indices by class. Summed over the classes, they give R, COR(j) and CTR(j). */
  public List<Model.Finding> findings() {
    double[] withinByFeature = Vectors.total(within);
    double[] betweenByFeature = Vectors.total(between);
    double allWithin = Vectors.sum(withinByFeature);
    double allBetween = Vectors.sum(betweenByFeature);
    double all = allWithin + allBetween;
    List<Model.Finding> findings = new ArrayList<>();
    findings.add(finding("explained", k -> share(Vectors.sum(between[k]), all)));
    findings.add(
        finding("total_share", k -> share(Vectors.sum(within[k]) + Vectors.sum(between[k]), all)));
    findings.add(finding("within_share", k -> share(Vectors.sum(within[k]), allWithin)));
    findings.add(finding("between_share", k -> share(Vectors.sum(between[k]), allBetween)));
    for (int feature = 0; feature < withinByFeature.length; feature++) {
      int f = feature;
      double total = withinByFeature[f] + betweenByFeature[f];
      findings.add(finding("cor_" + (f + 1), k -> share(between[k][f], total)));
      findings.add(finding("ctr_" + (f + 1), k -> share(between[k][f], Vectors.sum(between[k]))));
      findings.add(finding("ce_" + (f + 1), k -> share(between[k][f], allBetween)));
    }
    return findings;
  }

  private Model.Finding finding(String column, IntToDoubleFunction byClass) {
    return new Model.Finding(
        column, IntStream.range(0, within.length).mapToDouble(byClass).toArray());
  }

  private static double share(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }
}
