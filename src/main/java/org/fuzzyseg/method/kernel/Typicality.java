package org.fuzzyseg.method.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.PossibilisticRule;
import org.fuzzyseg.method.classical.Radii;
import org.fuzzyseg.numeric.RowPower;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;

/**
 * What typicality makes of a squared distance E. Of the cost t^p E + (1 - t)^p radius, the least is
 * t^(p-1) E, at t = 1 / (1 + (E / radius)^(1/(p-1))). It follows E near a centre and levels off at
 * the radius, so that outliers hardly pull.
 *
 * @param exponent p, above 1
 * @param radii for each class, the squared distance at which typicality is one half (eta)
 */
public record Typicality(double exponent, double[] radii) {
  public static final Option<Double> EXPONENT =
      new Option<>(
          "typicality-fuzziness",
          "Fuzziness of typicalities",
          Domain.number(Range.between(1.01, 10)),
          "2",
          "How gently typicality falls with distance from a centre.");

  /** The typicality of a fitted model. */
  public static Typicality in(Parameters parameters, Options options, int classes) {
    return new Typicality(
        options.get(EXPONENT), parameters.positiveVector(PossibilisticRule.RADII, classes));
  }

  /** The least costs. Like the distances, they are indexed by class and then sample. */
  public double[][] costs(double[][] distances) {
    double[][] costs = new double[radii.length][];
    for (int k = 0; k < costs.length; k++) {
      double[] row = distances[k];
      double radius = radii[k];
      costs[k] = new double[row.length];
      // In this form no huge distance is multiplied by an underflow.
      Arrays.setAll(costs[k], i -> Math.min(row[i], radius) / Math.max(row[i], radius));
      fromRatios(costs[k]);
      Vectors.raise(costs[k], exponent - 1);
      for (int i = 0; i < row.length; i++) {
        costs[k][i] *= Math.min(row[i], radius);
      }
    }
    return costs;
  }

  /** The typicalities t of one class. */
  public double[] of(int classIndex, double[] distances) {
    double[] typicalities =
        Arrays.stream(distances).map(distance -> distance / radii[classIndex]).toArray();
    fromRatios(typicalities);
    return typicalities;
  }

  /** Multiplies the pulls, indexed by class and then sample, by t^p. */
  public void damp(double[][] pulls, double[][] distances) {
    for (int k = 0; k < pulls.length; k++) {
      double[] typicalities = of(k, distances[k]);
      Vectors.raise(typicalities, exponent);
      Vectors.multiply(pulls[k], typicalities);
    }
  }

  public Parameters parameters() {
    return Parameters.NONE.with(PossibilisticRule.RADII, radii);
  }

  /** The model whose costs are the least costs of another's, with the map of typicalities. */
  public ComposedModel levelled(ComposedModel distances) {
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
        .withFindings(List.of(Radii.finding(radii)))
        .withMap(new PossibilisticRule(exponent, radii).map(distances));
  }

  private void fromRatios(double[] ratios) {
    Vectors.raise(ratios, 1 / (exponent - 1));
    for (int i = 0; i < ratios.length; i++) {
      ratios[i] = 1 / (1 + ratios[i]);
    }
  }

  /** Leaves the lower of distance and radius in the row, and gives its ratio to the higher. */
  private static void split(float[] row, float radius, float[] ratios, int length) {
    for (int i = 0; i < length; i++) {
      float lower = Math.min(row[i], radius);
      ratios[i] = lower / Math.max(row[i], radius);
      row[i] = lower;
    }
  }
}
