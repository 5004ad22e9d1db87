package org.fuzzyseg.method.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.SumsOfSquares;
import org.fuzzyseg.numeric.Vectors;

/**
 * The interpretation indices of Ferreira and de Carvalho (2014, section 5). They compare J, the
 * scatter about each class's centre, with T, the same about one overall centre.
 */
final class Homogeneity {
  private Homogeneity() {}

  /** J and T - J, by class and feature, for centres that have one kernel a feature. */
  static Parameters measure(KernelCentres centres, double[][] factors, double[][] pulls) {
    int classes = pulls.length;
    int features = factors[0].length;
    double[][] within = new double[classes][features];
    double[][] between = new double[classes][features];
    double[][] costs = new double[classes][pulls[0].length];
    for (int f = 0; f < features; f++) {
      double[][] alone = new double[classes][features];
      double[] pooled = new double[pulls[0].length];
      for (int k = 0; k < classes; k++) {
        alone[k][f] = factors[k][f];
        Vectors.addScaled(pooled, pulls[k], factors[k][f]);
      }
      centres.costs(alone, costs);
      double[] overall = centres.distancesFromMean(f, pooled); // eqs. 48-57
      for (int k = 0; k < classes; k++) {
        within[k][f] = Vectors.dot(pulls[k], costs[k]);
        between[k][f] = factors[k][f] * Vectors.dot(pulls[k], overall) - within[k][f];
      }
    }
    return new SumsOfSquares(within, between).parameters();
  }

  /** Summed over the classes, explained gives Q (eq. 58) and cor_j gives Q_j (eq. 59). */
  static List<Model.Finding> findings(Parameters parameters, int classes, int features) {
    SumsOfSquares sums = SumsOfSquares.in(parameters, classes, features);
    List<Model.Finding> findings = new ArrayList<>(sums.findings());
    findings.removeIf(finding -> !finding.column().matches("explained|within_share|cor_\\d+"));
    findings.add(quality("homogeneity", sums, Vectors::sum)); // eq. 61
    for (int f = 0; f < features; f++) {
      int feature = f;
      findings.add(quality("homogeneity_" + (f + 1), sums, row -> row[feature])); // eq. 62
    }
    return findings;
  }

  private static Model.Finding quality(
      String column, SumsOfSquares sums, ToDoubleFunction<double[]> part) {
    double[] byClass = new double[sums.within().length];
    for (int k = 0; k < byClass.length; k++) {
      double between = part.applyAsDouble(sums.between()[k]);
      double total = between + part.applyAsDouble(sums.within()[k]);
      byClass[k] = total > 0 ? between / total : 0;
    }
    return new Model.Finding(column, byClass);
  }
}
