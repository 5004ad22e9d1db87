package org.fuzzyseg.method.weighted;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.LearnedWeights;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.cluster.WeightRule;
import org.fuzzyseg.numeric.RowExp;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;

/**
 * Fuzzy c-means with a bounded distance in each feature, feature weights for each class, and class
 * weights that even out the classes' dispersions.
 *
 * <p>M. Hashemzadeh, A. Golzari Oskouei and N. Farajzadeh, "New fuzzy C-means clustering method
 * based on feature-weight and cluster-weight learning", Applied Soft Computing 78 (2019).
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>{@code saturation} is 0.2, because at 1 a small class is ignored. {@code weight-exponent}
 *       is 6, because at 2 a class comes to heed one feature alone. The published figures need 1
 *       and 2.
 *   <li>Class weights that swing get a longer memory. A class without dispersion gets no weight;
 *       the print gives it all.
 * </ul>
 */
final class FeatureClassWeightedFcm extends AlternatingMethod {
  private static final Domain<Double> NUMBER = Domain.number(Range.between(-20, 20));

  static final Option<Double> WEIGHT_EXPONENT =
      new Option<>(
          "weight-exponent",
          "Feature weight exponent",
          new Domain<>(
              Domain.Kind.NUMBER,
              "a number above 1 and up to 20, or below 0 and down to -20",
              List.of(),
              text -> NUMBER.parser().apply(text).filter(q -> q > 1 || q < 0)),
          WeightRule.Sum.PER_CLASS,
          "The power of the feature weights (q); near 1 a class heeds a single feature.");
  static final Option<Double> CLASS_EXPONENT =
      new Option<>(
          "class-exponent",
          "Class weight exponent",
          Domain.number(Range.between(0, 0.95)),
          "0.5",
          "How far the classes' dispersions are evened out (the largest p); 0 is not at all.");
  static final Option<Double> MEMORY =
      new Option<>(
          "weight-memory",
          "Weight memory",
          Domain.number(Range.between(0, 0.95)),
          "0.2",
          "The share of the old weights that an iteration keeps (beta).");

  /** At 1, all that lies two deviations from a centre costs alike, and a small class is ignored. */
  static final Option<Double> SATURATION =
      new Option<>(
          "saturation",
          "Distance saturation",
          Domain.number(Range.between(1e-6, 1)),
          "0.2",
          "How soon a feature's distance levels off (I); near 0 it is the squared distance.");

  FeatureClassWeightedFcm() {
    super(
        new MethodInfo(
            "fwcw-fcm",
            "Learns which channels matter for each class, whatever their units.",
            "Hashemzadeh 2019"),
        List.of(
            FitOptions.FUZZINESS,
            WEIGHT_EXPONENT,
            CLASS_EXPONENT,
            MEMORY,
            SATURATION,
            FitOptions.ITERATIONS.withDefault("200")));
  }

  @Override
  public int sampleLimit() {
    return 1 << 12;
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    return start ->
        new Alternation(
            problem,
            new DoublyWeightedCentres(problem, Seeding.centres(problem, start)),
            PartitionRule.fuzzy(problem.get(FitOptions.FUZZINESS)));
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    double[][] centres = parameters.matrix(Centres.NAME, classes, features);
    double[] rates = parameters.weights(DoublyWeightedCentres.RATES, 1, features)[0];
    double[][] weights = parameters.weights(FeatureWeights.NAME, classes, features);
    double[] classWeights = parameters.positiveVector(DoublyWeightedCentres.CLASS_WEIGHTS, classes);
    double exponent = options.get(WEIGHT_EXPONENT);
    double[][] factors =
        DoublyWeightedCentres.factors(
            LearnedWeights.factors(new WeightRule.Sum(exponent), weights),
            classWeights,
            parameters.magnitude(DoublyWeightedCentres.CLASS_EXPONENT));
    // With a negative exponent a large weight means little influence.
    double[][] influence =
        exponent > 0 ? weights : Stream.of(factors).map(Vectors::shares).toArray(double[][]::new);
    MembershipRule rule = new MembershipRule.Power(options.get(FitOptions.FUZZINESS));
    return ComposedModel.of(parameters, classes, rule, () -> scorer(centres, rates, factors))
        .withFindings(FeatureWeights.COLUMN, influence)
        .withFinding("class_weight", classWeights);
  }

  private static Model.Scorer scorer(double[][] centres, double[] rates, double[][] factors) {
    // Powers of the weights can lie outside the range of a float; only their ratios matter.
    double largest = Stream.of(factors).flatMapToDouble(Arrays::stream).max().orElseThrow();
    float[] term = new float[Model.ROW];
    return (features, length, costs) -> {
      for (int k = 0; k < centres.length; k++) {
        Arrays.fill(costs[k], 0, length, 0);
        for (int f = 0; f < rates.length; f++) {
          Arrays.fill(term, 0, length, 0);
          Rows.addSquaredDifference(term, features[f], (float) centres[k][f], 1, length);
          RowExp.expm1(term, (float) rates[f], length);
          addSaturated(costs[k], term, (float) (factors[k][f] / largest), length);
        }
      }
    };
  }

  /** Adds factor * (1 - exp(-x)), given exp(x) - 1. */
  private static void addSaturated(float[] target, float[] grown, float factor, int length) {
    for (int i = 0; i < length; i++) {
      target[i] += factor * grown[i] / (grown[i] + 1);
    }
  }
}
