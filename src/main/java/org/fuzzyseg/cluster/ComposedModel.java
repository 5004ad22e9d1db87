package org.fuzzyseg.cluster;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.numeric.Rows;

/** A model put together from its parts. Each {@code with} method gives a new one. */
public record ComposedModel(
    int classes,
    Supplier<Scorer> scorers,
    MembershipRule rule,
    Parameters parameters,
    List<ExtraMap> maps,
    List<Finding> findings)
    implements Model {

  /** Changes one class's row of costs in place. It is shared by all threads. */
  @FunctionalInterface
  public interface CostChange {
    void apply(int classIndex, float[] costs, int length);
  }

  /** A model with any costs. */
  public static ComposedModel of(
      Parameters parameters, int classes, MembershipRule rule, Supplier<Scorer> scorers) {
    return new ComposedModel(classes, scorers, rule, parameters, List.of(), List.of());
  }

  /** A model whose costs are the squared distances from the stored {@link Centres}. */
  public static ComposedModel ofCentres(
      Parameters parameters, int classes, int features, MembershipRule rule) {
    double[][] centres = parameters.matrix(Centres.NAME, classes, features);
    Scorer scorer =
        (rows, length, costs) -> {
          for (int k = 0; k < classes; k++) {
            Rows.squaredDistance(costs[k], rows, centres[k], length);
          }
        };
    return of(parameters, classes, rule, () -> scorer);
  }

  /** The same, with a factor on each squared difference, indexed by class and then feature. */
  public static ComposedModel ofWeightedCentres(
      Parameters parameters, double[][] factors, MembershipRule rule) {
    double[][] centres = parameters.matrix(Centres.NAME, factors.length, factors[0].length);
    Scorer scorer =
        (rows, length, costs) -> {
          for (int k = 0; k < centres.length; k++) {
            Arrays.fill(costs[k], 0, length, 0);
            for (int f = 0; f < centres[k].length; f++) {
              Rows.addSquaredDifference(
                  costs[k], rows[f], (float) centres[k][f], (float) factors[k][f], length);
            }
          }
        };
    return of(parameters, centres.length, rule, () -> scorer);
  }

  /** A map with a layer for each class. */
  public static ExtraMap classMap(String name, int classes, Supplier<Scorer> scorers) {
    List<String> layers = IntStream.rangeClosed(1, classes).mapToObj(k -> "class " + k).toList();
    return new ExtraMap(name, layers, true, scorers);
  }

  @Override
  public Scorer costs() {
    return scorers.get();
  }

  public ComposedModel withCosts(CostChange change) {
    Supplier<Scorer> changed =
        () -> {
          Scorer scorer = costs();
          return (features, length, costs) -> {
            scorer.score(features, length, costs);
            for (int k = 0; k < classes; k++) {
              change.apply(k, costs[k], length);
            }
          };
        };
    return new ComposedModel(classes, changed, rule, parameters, maps, findings);
  }

  /** Multiplies each class's costs by a factor. */
  public ComposedModel withCostFactors(double[] factors) {
    return withCosts(
        (k, costs, length) -> Rows.affine(costs, costs, (float) factors[k], 0, length));
  }

  public ComposedModel withMap(ExtraMap map) {
    List<ExtraMap> all = Stream.concat(maps.stream(), Stream.of(map)).toList();
    return new ComposedModel(classes, scorers, rule, parameters, all, findings);
  }

  public ComposedModel withFinding(String column, double[] byClass) {
    return withFindings(List.of(new Finding(column, byClass)));
  }

  /** Adds the columns NAME_1, NAME_2 and so on, from values indexed by class and then item. */
  public ComposedModel withFindings(String name, double[][] values) {
    return withFindings(
        IntStream.range(0, values[0].length)
            .mapToObj(
                j ->
                    new Finding(
                        name + "_" + (j + 1), Stream.of(values).mapToDouble(v -> v[j]).toArray()))
            .toList());
  }

  public ComposedModel withFindings(List<Finding> more) {
    List<Finding> all = Stream.concat(findings.stream(), more.stream()).toList();
    return new ComposedModel(classes, scorers, rule, parameters, maps, all);
  }
}
