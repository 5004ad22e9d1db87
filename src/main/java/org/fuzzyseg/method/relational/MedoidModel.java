package org.fuzzyseg.method.relational;

import java.util.Arrays;
import java.util.List;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.numeric.Rows;

/** The model in which a class's cost is the weighted dissimilarity from its medoids. */
final class MedoidModel {
  /** The references of the medoids, class after class. */
  static final String MEDOIDS = "medoids";

  private MedoidModel() {}

  /**
   * Builds the model.
   *
   * @param factors indexed by class, then view
   */
  static ComposedModel of(
      Parameters parameters,
      List<View> views,
      int perClass,
      double[][] factors,
      MembershipRule rule) {
    int classes = factors.length;
    View last = views.get(views.size() - 1);
    double[][] medoids = last.references(parameters, MEDOIDS, classes * perClass, last.end());
    ComposedModel model =
        ComposedModel.of(parameters, classes, rule, () -> scorer(views, medoids, factors))
            .withMap(
                ComposedModel.classMap(
                    "medoid-distance", classes, () -> nearestMedoid(views, medoids, perClass)));
    if (!last.isPrecomputed()) {
      return model;
    }
    double[][] objectNumbers = new double[classes][perClass];
    for (int m = 0; m < medoids.length; m++) {
      objectNumbers[m / perClass][m % perClass] = medoids[m][0] + 1;
    }
    return model.withFindings("medoid", objectNumbers);
  }

  /** The dissimilarity from each class's nearest medoid over all views: 0 marks the medoids. */
  private static Model.Scorer nearestMedoid(List<View> views, double[][] medoids, int perClass) {
    float[] distances = new float[Model.ROW];
    float[][] totals = new float[perClass][Model.ROW];
    return (features, length, nearest) -> {
      for (int k = 0; k < medoids.length / perClass; k++) {
        for (int m = 0; m < perClass; m++) {
          Arrays.fill(totals[m], 0, length, 0);
          for (View view : views) {
            view.between(distances, features, medoids[k * perClass + m], length);
            Rows.add(totals[m], distances, length);
          }
        }
        Rows.minimum(totals, nearest[k], length);
      }
    };
  }

  private static Model.Scorer scorer(List<View> views, double[][] medoids, double[][] factors) {
    int perClass = medoids.length / factors.length;
    float[] distances = new float[Model.ROW];
    return (features, length, costs) -> {
      for (int k = 0; k < factors.length; k++) {
        Arrays.fill(costs[k], 0, length, 0);
        for (int m = k * perClass; m < (k + 1) * perClass; m++) {
          for (int j = 0; j < views.size(); j++) {
            views.get(j).between(distances, features, medoids[m], length);
            Rows.addScaled(costs[k], distances, (float) factors[k][j], length);
          }
        }
      }
    };
  }
}
