package org.fuzzyseg.method.weighted;

import java.util.Arrays;
import java.util.List;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.numeric.RowLog;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.numeric.Vectors;

/**
 * Gives pixels their memberships of the cells of a fitted {@link MultivariateFcm}: proportional to
 * the product over the stored iterations of (weight * distance)^-power.
 *
 * @param history the centres of each iteration, by class and then feature
 * @param weights by class and then feature; 0 for a feature that takes no part
 * @param floors what is added to each feature's squared differences
 */
record CellMemberships(
    List<double[][]> history, double[] powers, double[][] weights, double[] floors) {
  /** Above the logarithm of any float, so that a cell with this cost has no membership. */
  private static final float ABSENT = 1e3f;

  /** Sharper than this is as good as crisp. */
  private static final double LARGEST_POWER = 1e9;

  /** Costs that are minus the logarithm of each class's membership (eq. 5). */
  Model.Scorer costs() {
    float[][] cells = new float[weights.length * floors.length][Model.ROW];
    Model.Scorer scorer = cells();
    RowLog log = new RowLog();
    return (features, length, costs) -> {
      scorer.score(features, length, cells);
      for (int k = 0; k < costs.length; k++) {
        Arrays.fill(costs[k], 0, length, 0);
        for (int f = 0; f < floors.length; f++) {
          Rows.add(costs[k], cells[k * floors.length + f], length);
        }
        log.apply(costs[k], length);
        Rows.affine(costs[k], costs[k], -1, 0, length);
      }
    };
  }

  /** The memberships of one feature's cells, by class. */
  Model.Scorer ofFeature(int feature) {
    float[][] cells = new float[weights.length * floors.length][Model.ROW];
    Model.Scorer scorer = cells();
    return (features, length, values) -> {
      scorer.score(features, length, cells);
      for (int k = 0; k < values.length; k++) {
        Rows.copy(values[k], cells[k * floors.length + feature], length);
      }
    };
  }

  private Model.Scorer cells() {
    double[] shares = Vectors.shares(powers);
    MembershipRule.Converter converter =
        new MembershipRule.Softmax(1 / Math.min(Vectors.sum(powers), LARGEST_POWER)).converter();
    RowLog log = new RowLog();
    float[] term = new float[Model.ROW];
    return (features, length, cells) -> {
      for (int cell = 0; cell < cells.length; cell++) {
        int k = cell / floors.length;
        int f = cell % floors.length;
        boolean present = weights[k][f] > 0;
        Arrays.fill(cells[cell], 0, length, present ? (float) Math.log(weights[k][f]) : ABSENT);
        for (int step = 0; present && step < shares.length; step++) {
          Arrays.fill(term, 0, length, (float) floors[f]);
          Rows.addSquaredDifference(term, features[f], (float) history.get(step)[k][f], 1, length);
          log.apply(term, length);
          Rows.addScaled(cells[cell], term, (float) shares[step], length);
        }
      }
      converter.toMemberships(cells, length);
    };
  }
}
