package org.fuzzyseg.cluster;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Draws samples in proportion to their weights. */
public final class Resampling {
  private Resampling() {}

  /**
   * At most {@code limit} of the samples, with the same total weight.
   *
   * @param phase from 0 to 1; different phases take different samples
   */
  public static Samples thin(Samples all, int limit, double phase) {
    if (all.size() <= limit) {
      return all;
    }
    double[] weights = new double[all.size()];
    double step = all.totalWeight() / limit;
    for (int sample : evenly(all.weights(), limit, phase)) {
      weights[sample] += step;
    }
    int[] kept = IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
    return new Samples(
        IntStream.of(kept).mapToObj(all::point).toArray(double[][]::new),
        IntStream.of(kept).mapToDouble(i -> weights[i]).toArray());
  }

  /** Shuffles in place, and returns the array. */
  public static int[] shuffle(int[] order, SplittableRandom random) {
    for (int last = order.length - 1; last > 0; last--) {
      int other = random.nextInt(last + 1);
      int moved = order[other];
      order[other] = order[last];
      order[last] = moved;
    }
    return order;
  }

  /** Systematic sampling: the indices found at even steps of the running weight. */
  private static int[] evenly(double[] weights, int count, double phase) {
    double step = Vectors.sum(weights) / count;
    int[] drawn = new int[count];
    int index = 0;
    double reached = weights[0];
    for (int draw = 0; draw < count; draw++) {
      while (reached <= (draw + phase) * step && index < weights.length - 1) {
        reached += weights[++index];
      }
      drawn[draw] = index;
    }
    return drawn;
  }
}
