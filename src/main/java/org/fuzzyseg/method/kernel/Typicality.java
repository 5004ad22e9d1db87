package org.fuzzyseg.method.kernel;

import java.util.function.Supplier;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.PossibilisticRule;
import org.fuzzyseg.cluster.RowPower;
import org.fuzzyseg.cluster.Rows;

/**
 * What typicality makes of a squared distance E. Of the cost t^p E + (1 - t)^p radius, the least is
 * t^(p-1) E, at t = 1 / (1 + (E / radius)^(1/(p-1))). It follows E near a centre and levels off at
 * the radius, so that outliers hardly pull.
 *
 * @param exponent p, above 1
 */
public record Typicality(double exponent) {
  public double of(double distance, double radius) {
    return 1 / (1 + power(distance / radius, 1 / (exponent - 1)));
  }

  /** The least cost, in a form that does not multiply a huge distance by an underflow. */
  public double cost(double distance, double radius) {
    double lower = Math.min(distance, radius);
    return lower * power(of(lower, Math.max(distance, radius)), exponent - 1);
  }

  /** The model whose costs are the least costs of another's, with the map of typicalities. */
  public ComposedModel levelled(ComposedModel distances, double[] radii) {
    Supplier<Model.Scorer> scorers =
        () -> {
          Model.Scorer scorer = distances.costs();
          RowPower inner = new RowPower(1 / (exponent - 1));
          RowPower outer = new RowPower(exponent - 1);
          float[] ratios = new float[Model.ROW];
          return (features, length, costs) -> {
            scorer.score(features, length, costs);
            for (int k = 0; k < costs.length; k++) {
              split(costs[k], (float) radii[k], ratios, length);
              inner.apply(ratios, length);
              Rows.invert(ratios, 1, length);
              outer.apply(ratios, length);
              Rows.multiply(costs[k], ratios, length);
            }
          };
        };
    return ComposedModel.of(distances.parameters(), radii.length, distances.rule(), scorers)
        .withFindings(distances.findings())
        .withFinding("radius", radii)
        .withMap(new PossibilisticRule(exponent, radii).map(distances));
  }

  /** Leaves the lower of distance and radius in the row, and gives its ratio to the higher. */
  private static void split(float[] row, float radius, float[] ratios, int length) {
    for (int i = 0; i < length; i++) {
      float lower = Math.min(row[i], radius);
      ratios[i] = lower / Math.max(row[i], radius);
      row[i] = lower;
    }
  }

  private static double power(double base, double power) {
    return power == 1 ? base : Math.pow(base, power);
  }
}
