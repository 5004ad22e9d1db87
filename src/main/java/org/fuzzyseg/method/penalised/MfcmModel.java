package org.fuzzyseg.method.penalised;

import java.util.Arrays;
import org.fuzzyseg.cluster.AdaptiveModel;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.numeric.RowPool;
import org.fuzzyseg.numeric.Rows;

/**
 * Centres under a loss and a geometry.
 *
 * @param lossScale the residual at which the loss begins to discount a point (beta)
 */
record MfcmModel(
    double[][] centres, double fuzziness, Loss loss, double lossScale, Geometry geometry)
    implements AdaptiveModel {
  static final String CENTRES = "centres";

  /** Weights and memberships depend on each other; a point on its own settles in so many rounds. */
  private static final int REWEIGHTINGS = 20;

  @Override
  public int classes() {
    return centres.length;
  }

  @Override
  public MembershipRule rule() {
    return new MembershipRule.Power(fuzziness);
  }

  @Override
  public boolean isRobust() {
    return loss != Loss.L2;
  }

  @Override
  public Parameters parameters() {
    return Parameters.NONE.with(CENTRES, centres);
  }

  @Override
  public MfcmStep step(RowPool pool) {
    return new MfcmStep(this, pool);
  }

  @Override
  public Scorer costs() {
    MfcmStep step = step(new RowPool(ROW));
    if (!isRobust()) {
      return step::distances;
    }
    MembershipRule.Converter converter = rule().converter();
    float[][] distances = new float[classes()][ROW];
    float[][] memberships = new float[classes()][ROW];
    float[][] discounts = new float[classes()][ROW];
    return (features, length, costs) -> {
      step.distances(features, length, distances);
      for (int round = 0; round < REWEIGHTINGS; round++) {
        for (int k = 0; k < costs.length; k++) {
          Rows.copy(memberships[k], round == 0 ? distances[k] : costs[k], length);
        }
        converter.toMemberships(memberships, length);
        step.discount(distances, converter.roots(memberships, length), length, discounts);
        for (int k = 0; k < costs.length; k++) {
          Rows.copy(costs[k], distances[k], length);
          Rows.divide(costs[k], discounts[k], length);
        }
      }
    };
  }

  /** Equations 19 and 36. For each class the sums hold the numerators, then the denominator. */
  @Override
  public MfcmModel updated(double[] sums) {
    int features = centres[0].length;
    double[][] moved = new double[classes()][];
    for (int k = 0; k < moved.length; k++) {
      int first = k * (features + 1);
      double divisor = sums[first + features] * geometry.resistance(centres[k]).orElse(1);
      double[] centre =
          Arrays.stream(sums, first, first + features).map(sum -> sum / divisor).toArray();
      moved[k] = Arrays.stream(centre).allMatch(Double::isFinite) ? centre : centres[k];
    }
    return withCentres(moved);
  }

  MfcmModel withCentres(double[][] others) {
    return new MfcmModel(others, fuzziness, loss, lossScale, geometry);
  }
}
