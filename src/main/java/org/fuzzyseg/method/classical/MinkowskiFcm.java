package org.fuzzyseg.method.classical;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.numeric.RowPower;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;

/**
 * Fuzzy c-means on the unsquared p-norm.
 *
 * <p>S. Theodoridis and K. Koutroumbas, Pattern Recognition, 4th ed., 2009, eqs. 14.30 and 14.34.
 *
 * <p>Unlike in the book, the fuzziness is 1.5, the norm is any from 2 to 16, and the centres move
 * by Vardi and Zhang's step.
 */
final class MinkowskiFcm extends AlternatingMethod {
  private static final Option<Double> NORM =
      new Option<>(
          "norm",
          "Norm",
          Domain.number(Range.between(2, 16)),
          "4",
          "The power of the distance (p); the larger, the more the largest difference counts.");

  MinkowskiFcm() {
    super(
        new MethodInfo(
            "minkowski-fcm", "Median-like centres under a p-norm distance.", "Theodoridis 2009"),
        List.of(
            FitOptions.FUZZINESS.withDefault("1.5"),
            NORM,
            FitOptions.ITERATIONS.withDefault("300")));
  }

  @Override
  public int sampleLimit() {
    return 1 << 12;
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    Columns columns = new Columns(problem.samples());
    return start ->
        new Alternation(
            problem,
            new MedianCentres(columns, Seeding.centres(problem, start), problem.get(NORM)),
            PartitionRule.fuzzy(problem.get(FitOptions.FUZZINESS)));
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    double[][] centres = parameters.matrix(Centres.NAME, classes, features);
    double norm = options.get(NORM);
    MembershipRule rule = new MembershipRule.Power(options.get(FitOptions.FUZZINESS));
    return ComposedModel.of(parameters, classes, rule, () -> new Norms(centres, norm));
  }

  /** Works relative to the largest difference, so that no power overflows. */
  private static final class Norms implements Model.Scorer {
    private static final float TINY = 1e-30f;

    private final double[][] centres;
    private final double norm;
    private final RowPower power;
    private final RowPower root;
    private final float[] largest = new float[Model.ROW];
    private final float[] term = new float[Model.ROW];

    Norms(double[][] centres, double norm) {
      this.centres = centres;
      this.norm = norm;
      power = new RowPower(norm);
      root = new RowPower(1 / norm);
    }

    @Override
    public void score(float[][] features, int length, float[][] costs) {
      for (int k = 0; k < centres.length; k++) {
        score(features, length, centres[k], costs[k]);
      }
    }

    private void score(float[][] features, int length, double[] centre, float[] cost) {
      Arrays.fill(largest, 0, length, TINY);
      for (int f = 0; f < centre.length; f++) {
        widen(largest, features[f], (float) centre[f], length);
      }
      Arrays.fill(cost, 0, length, 0);
      for (int f = 0; f < centre.length; f++) {
        relativeDifference(term, features[f], (float) centre[f], largest, length);
        power.apply(term, length);
        Rows.addScaled(cost, term, 1f / centre.length, length);
      }
      root.apply(cost, length);
      Rows.multiply(cost, largest, length);
      Rows.affine(cost, cost, (float) Math.pow(centre.length, 1 / norm), 0, length);
    }

    private static void widen(float[] largest, float[] values, float centre, int length) {
      for (int i = 0; i < length; i++) {
        largest[i] = Math.max(largest[i], Math.abs(values[i] - centre));
      }
    }

    private static void relativeDifference(
        float[] target, float[] values, float centre, float[] largest, int length) {
      for (int i = 0; i < length; i++) {
        target[i] = Math.abs(values[i] - centre) / largest[i];
      }
    }
  }
}
