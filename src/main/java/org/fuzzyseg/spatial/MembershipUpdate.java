package org.fuzzyseg.spatial;

import java.util.Arrays;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.PowerConverter;
import org.fuzzyseg.numeric.RowPool;
import org.fuzzyseg.numeric.Rows;

/** Turns a line's distances and penalties into memberships, and watches how far they move. */
final class MembershipUpdate {
  private static final float TINY = 1e-30f;

  private final float gamma;
  private final boolean reciprocal;
  private final MembershipRule.Converter converter;
  private final float[] divisor;
  private final float[] valid;
  private final float[] changes;

  MembershipUpdate(MembershipRule rule, double gamma, RowPool pool) {
    this.gamma = (float) gamma;
    reciprocal = rule.equals(new MembershipRule.Power(2));
    converter =
        !reciprocal && rule instanceof MembershipRule.Power power
            ? new PowerConverter(power.fuzziness(), pool)
            : rule.converter(pool.capacity());
    divisor = pool.row();
    valid = pool.row();
    changes = pool.row();
  }

  /**
   * Replaces the first rows of {@code sums}. The cost of a class is (D + P) / discount, where the
   * penalty P is gamma (total - sum).
   */
  void weigh(float[][] sums, float[] total, float[][] distances, float[][] discounts, int length) {
    if (reciprocal) {
      // For m = 2 one division gives 1 / cost, which only has to be normalised.
      Arrays.fill(divisor, 0, length, 0);
      for (int k = 0; k < distances.length; k++) {
        invertCosts(sums[k], divisor, total, distances[k], discounts[k], gamma, length);
      }
      Rows.invert(divisor, 0, length);
      return;
    }
    if (converter instanceof PowerConverter power) {
      Arrays.fill(divisor, 0, length, 0);
      for (int k = 0; k < distances.length; k++) {
        invertKeepingHighest(sums[k], divisor, total, distances[k], discounts[k], gamma, length);
      }
      power.toShares(Arrays.copyOf(sums, distances.length), divisor, length);
      return;
    }
    for (int k = 0; k < distances.length; k++) {
      costs(sums[k], total, distances[k], discounts[k], gamma, length);
    }
    converter.toMemberships(Arrays.copyOf(sums, distances.length), length);
    Arrays.fill(divisor, 0, length, 1);
  }

  /** Sees to it that pixels which had no membership get none. */
  void keepGaps(float[][] before, int length) {
    Votes.validity(valid, before, length);
    Rows.multiply(divisor, valid, length);
  }

  /** Completes the rows just weighed. The values in {@code before} count only if it watches. */
  void finish(float[][] memberships, float[][] before, boolean watches, int length) {
    for (int k = 0; k < before.length; k++) {
      if (watches) {
        scaleAndTrack(memberships[k], changes, divisor, before[k], length);
      } else {
        Rows.multiply(memberships[k], divisor, length);
      }
    }
  }

  /** The roots u^(m/2) of the memberships just finished. */
  float[][] roots(float[][] memberships, int length) {
    return converter.roots(memberships, length);
  }

  /** The largest change of a membership since the last call. */
  float drainChange() {
    return Rows.drainLargest(changes);
  }

  private static void invertCosts(
      float[] sums,
      float[] divisor,
      float[] total,
      float[] distances,
      float[] discounts,
      float gamma,
      int length) {
    for (int i = 0; i < length; i++) {
      float inverse = discounts[i] / (distances[i] + gamma * (total[i] - sums[i]) + TINY);
      sums[i] = inverse;
      divisor[i] += inverse;
    }
  }

  private static void invertKeepingHighest(
      float[] sums,
      float[] highest,
      float[] total,
      float[] distances,
      float[] discounts,
      float gamma,
      int length) {
    for (int i = 0; i < length; i++) {
      float inverse = discounts[i] / (distances[i] + gamma * (total[i] - sums[i]) + TINY);
      sums[i] = inverse;
      highest[i] = Math.max(highest[i], inverse);
    }
  }

  private static void costs(
      float[] sums, float[] total, float[] distances, float[] discounts, float gamma, int length) {
    for (int i = 0; i < length; i++) {
      sums[i] = (distances[i] + gamma * (total[i] - sums[i])) / discounts[i];
    }
  }

  private static void scaleAndTrack(
      float[] row, float[] changes, float[] factor, float[] before, int length) {
    for (int i = 0; i < length; i++) {
      float membership = row[i] * factor[i];
      changes[i] = Math.max(changes[i], Math.abs(membership - before[i]));
      row[i] = membership;
    }
  }
}
