package org.fuzzyseg.cluster;

import org.fuzzyseg.numeric.RowPower;
import org.fuzzyseg.numeric.Vectors;

/**
 * Possibilistic c-means (Krishnapuram and Keller 1993): a sample's typicality of each class, 1 / (1
 * + (cost / radius)^(1/(m-1))), takes no account of the other classes.
 *
 * @param radii for each class, the positive cost at which typicality is one half (eta)
 */
public record PossibilisticRule(double fuzziness, double[] radii) implements PartitionRule {
  /** The name under which the radii are stored. */
  public static final String RADII = "radii";

  @Override
  public double assign(double[][] costs, Partition partition) {
    double objective = 0;
    for (int k = 0; k < costs.length; k++) {
      double[] typicality = partition.memberships()[k];
      double[] pulls = partition.pulls()[k];
      for (int i = 0; i < pulls.length; i++) {
        typicality[i] = costs[k][i] / radii[k];
      }
      Vectors.raise(typicality, 1 / (fuzziness - 1));
      for (int i = 0; i < pulls.length; i++) {
        typicality[i] = 1 / (1 + typicality[i]);
        pulls[i] = typicality[i];
      }
      // At the optimum a sample costs t^(m-1) * cost, the radius term included.
      Vectors.raise(pulls, fuzziness - 1);
      Vectors.multiply(pulls, partition.weights());
      objective += Vectors.dot(pulls, costs[k]);
      Vectors.multiply(pulls, typicality);
    }
    return objective;
  }

  @Override
  public Parameters parameters() {
    return Parameters.NONE.with(RADII, radii);
  }

  /** The map of typicalities, from a model whose costs are those that this rule was given. */
  public Model.ExtraMap map(Model model) {
    return ComposedModel.classMap(
        "typicality",
        radii.length,
        () -> {
          Model.Scorer costs = model.costs();
          RowPower power = new RowPower(1 / (fuzziness - 1));
          float[] outside = new float[Model.ROW];
          return (features, length, values) -> {
            costs.score(features, length, values);
            for (int k = 0; k < values.length; k++) {
              toTypicality(values[k], (float) radii[k], outside, power, length);
            }
          };
        });
  }

  /** Divides cost and radius by the larger of them, so that no power overflows. */
  private static void toTypicality(
      float[] row, float radius, float[] outside, RowPower power, int length) {
    for (int i = 0; i < length; i++) {
      float larger = Math.max(row[i], radius);
      outside[i] = row[i] / larger;
      row[i] = radius / larger;
    }
    power.apply(outside, length);
    power.apply(row, length);
    for (int i = 0; i < length; i++) {
      row[i] /= row[i] + outside[i];
    }
  }
}
