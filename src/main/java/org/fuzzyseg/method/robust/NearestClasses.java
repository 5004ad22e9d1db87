package org.fuzzyseg.method.robust;

import java.util.Arrays;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.numeric.RowPower;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.numeric.Vectors;

/**
 * Fuzzy memberships among the few classes of lowest cost, and none in the others (Xu et al., eq.
 * 14). A fit breaks a tie for the last place by class; a model lets the tied classes share.
 */
record NearestClasses(double fuzziness, int count) implements PartitionRule, MembershipRule {
  @Override
  public double assign(double[][] costs, Partition partition) {
    double[][] kept = count < costs.length ? Vectors.copy(costs) : costs;
    for (int k = 0; k < costs.length && count < costs.length; k++) {
      int[] ahead = new int[partition.size()];
      for (int other = 0; other < costs.length; other++) {
        countAhead(ahead, costs[other], costs[k], other < k);
      }
      for (int i = 0; i < ahead.length; i++) {
        kept[k][i] = ahead[i] < count ? costs[k][i] : Double.POSITIVE_INFINITY;
      }
    }
    return PartitionRule.fuzzy(fuzziness).assign(kept, partition);
  }

  @Override
  public double exponent() {
    return fuzziness;
  }

  @Override
  public Converter converter(int capacity) {
    RowPower power = new RowPower(1 / (fuzziness - 1), capacity);
    float[][] lowest = new float[count][capacity];
    float[] scratch = new float[capacity];
    float[] displaced = new float[capacity];
    return (costs, length) -> {
      for (float[] row : lowest) {
        Arrays.fill(row, 0, length, Float.MAX_VALUE);
      }
      // An insertion sort of the lowest costs, at all places at once.
      for (float[] row : costs) {
        Rows.copy(displaced, row, length);
        for (float[] rank : lowest) {
          Rows.copy(scratch, rank, length);
          Rows.lower(rank, displaced, length);
          Rows.raise(displaced, scratch, length);
        }
      }
      for (float[] row : costs) {
        markKept(scratch, row, lowest[count - 1], length);
        ratioOfLowest(row, lowest[0], length);
        power.apply(row, length);
        Rows.multiply(row, scratch, length);
      }
      Rows.normalise(costs, scratch, length);
    };
  }

  private static void countAhead(int[] ahead, double[] other, double[] own, boolean winsTies) {
    for (int i = 0; i < ahead.length; i++) {
      ahead[i] += (winsTies ? other[i] <= own[i] : other[i] < own[i]) ? 1 : 0;
    }
  }

  /** Gives 1 up to the limit and 0 above it, by a ramp too steep for any value to lie on. */
  private static void markKept(float[] target, float[] costs, float[] limit, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = 1 + (limit[i] - costs[i]) * 1e35f;
    }
    Rows.atLeast(target, 0, length);
    Rows.atMost(target, 1, length);
  }

  private static void ratioOfLowest(float[] row, float[] lowest, int length) {
    for (int i = 0; i < length; i++) {
      row[i] = (lowest[i] + 1e-30f) / (row[i] + 1e-30f);
    }
  }
}
