package org.fuzzyseg.method.classical;

import java.util.Arrays;
import java.util.List;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.PossibilisticRule;
import org.fuzzyseg.numeric.RowExp;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Range;

/** The squared distances at which possibilistic methods take a class to end. */
public final class Radii {
  public static final Option<Double> SCALE =
      new Option<>(
          "radius-scale",
          "Class radius scale",
          Domain.number(Range.between(1e-6, 1e6)),
          "1",
          "Multiplies each class's squared radius (K); larger makes more values typical.");

  private Radii() {}

  /** The mean squared distance within each class of a finished fuzzy c-means (eq. 14.73). */
  public static double[] of(Alternation fuzzy, Columns columns, double scale) {
    double floor = Vectors.sum(columns.varianceFloors());
    return Arrays.stream(fuzzy.partition().meanByClass(fuzzy.costs()))
        .map(radius -> scale * Math.max(radius, floor))
        .toArray();
  }

  /**
   * A model whose costs are squared distances in units of the stored radii, so that the most
   * typical class wins.
   */
  public static ComposedModel relativeModel(
      Parameters parameters, int classes, int features, MembershipRule rule) {
    double[] radii = parameters.positiveVector(PossibilisticRule.RADII, classes);
    return ComposedModel.ofCentres(parameters, classes, features, rule)
        .withCostFactors(Arrays.stream(radii).map(radius -> 1 / radius).toArray())
        .withFindings(List.of(finding(radii)));
  }

  /** The radii as distances, for the class table. */
  public static Model.Finding finding(double[] radii) {
    return new Model.Finding("radius", Arrays.stream(radii).map(Math::sqrt).toArray());
  }

  /** Adds the map of typicalities exp(-cost) to a {@link #relativeModel}. */
  public static ComposedModel withExponentialTypicality(ComposedModel model) {
    ComposedModel decayed = model.withCosts((k, costs, length) -> RowExp.decay(costs, 1, length));
    return model.withMap(ComposedModel.classMap("typicality", model.classes(), decayed::costs));
  }
}
