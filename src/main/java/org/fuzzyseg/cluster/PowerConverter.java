package org.fuzzyseg.cluster;

import org.fuzzyseg.numeric.RowPower;
import org.fuzzyseg.numeric.Rows;

/**
 * The memberships of fuzzy c-means for any fuzziness. With r = lowest cost / cost, which no power
 * can overflow, and S the sum of r^(1/(m-1)), they are u = r^(1/(m-1)) / S.
 */
final class PowerConverter implements MembershipRule.Converter {
  private final RowPower toShares;
  private final RowPower toScale;
  private final float[] shared;
  private float[][] ratios = new float[0][];

  PowerConverter(double fuzziness, int capacity) {
    toShares = new RowPower(1 / (fuzziness - 1), capacity);
    toScale = new RowPower(fuzziness - 1, capacity);
    shared = new float[capacity];
  }

  @Override
  public void toMemberships(float[][] costs, int length) {
    if (ratios.length != costs.length) {
      ratios = new float[costs.length][shared.length];
    }
    Rows.minimum(costs, shared, length);
    for (int k = 0; k < costs.length; k++) {
      ratioOfLowest(ratios[k], costs[k], shared, length);
      toShares.apply(costs[k], ratios[k], length);
    }
    Rows.normalise(costs, shared, length);
  }

  /** As u^m = u r S^(1-m), one power serves all classes. */
  @Override
  public float[][] roots(float[][] memberships, int length) {
    Rows.invert(shared, 0, length);
    toScale.apply(shared, length);
    for (int k = 0; k < ratios.length; k++) {
      rootOfProduct(ratios[k], memberships[k], shared, length);
    }
    return ratios;
  }

  private static void ratioOfLowest(float[] ratios, float[] costs, float[] lowest, int length) {
    for (int i = 0; i < length; i++) {
      ratios[i] = (lowest[i] + MembershipRule.Power.TINY) / (costs[i] + MembershipRule.Power.TINY);
    }
  }

  private static void rootOfProduct(float[] target, float[] a, float[] b, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = (float) Math.sqrt(target[i] * a[i] * b[i]);
    }
  }
}
