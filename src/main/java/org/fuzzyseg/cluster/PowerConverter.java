package org.fuzzyseg.cluster;

import java.util.Arrays;
import org.fuzzyseg.numeric.MembershipPower;
import org.fuzzyseg.numeric.RowPool;
import org.fuzzyseg.numeric.Rows;

/**
 * The memberships of fuzzy c-means for any fuzziness. With r = lowest cost / cost, which no power
 * can overflow, and S the sum of r^(1/(m-1)), they are u = r^(1/(m-1)) / S.
 */
public final class PowerConverter implements MembershipRule.Converter {
  private final MembershipPower toShare;
  private final MembershipPower toScale;
  private final float[] factor;
  private final RowPool pool;
  private float[][] ratios = new float[0][];

  /** Takes its scratch rows from a pool. */
  public PowerConverter(double fuzziness, RowPool pool) {
    this.pool = pool;
    toShare = MembershipPower.of(1 / (fuzziness - 1), pool.capacity());
    toScale = MembershipPower.of(fuzziness - 1, pool.capacity());
    factor = pool.row();
  }

  @Override
  public void toMemberships(float[][] costs, int length) {
    Arrays.fill(factor, 0, length, 0);
    for (float[] row : costs) {
      Rows.invert(row, MembershipRule.Power.TINY, length);
      Rows.raise(factor, row, length);
    }
    toShares(costs, factor, length);
    for (float[] row : costs) {
      Rows.multiply(row, factor, length);
    }
  }

  /**
   * The middle of the conversion, for a caller that does both ends in loops of its own.
   *
   * @param rows the reciprocals of the costs, which become r^(1/(m-1))
   * @param scale the highest of those reciprocals, which becomes 1 / S
   */
  public void toShares(float[][] rows, float[] scale, int length) {
    if (ratios.length != rows.length) {
      ratios = pool.rows(rows.length);
    }
    Rows.invert(scale, 0, length);
    for (int k = 0; k < rows.length; k++) {
      Rows.product(ratios[k], rows[k], scale, length);
      toShare.apply(rows[k], ratios[k], length);
    }
    Rows.total(rows, scale, length);
    Rows.invert(scale, 0, length);
    Rows.copy(factor, scale, length);
  }

  /** As u^m = u r S^(1-m), one power serves all classes. */
  @Override
  public float[][] roots(float[][] memberships, int length) {
    toScale.apply(factor, factor, length);
    for (int k = 0; k < ratios.length; k++) {
      rootOfProduct(ratios[k], memberships[k], factor, length);
    }
    return ratios;
  }

  private static void rootOfProduct(float[] target, float[] a, float[] b, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = (float) Math.sqrt(target[i] * a[i] * b[i]);
    }
  }
}
