package org.fuzzyseg.cluster;

import java.util.Arrays;
import java.util.List;
import org.fuzzyseg.numeric.RowPool;

/**
 * The part of an iteration that depends on a point's own features. Spatial refinement adds the part
 * that depends on its neighbours. Immutable.
 */
public interface DataTerm {
  /**
   * One thread's work on rows, indexed by class or feature and then by position. Memberships come
   * as their <i>roots</i> u^(m/2), which the caller has at hand for the penalty.
   */
  interface Step {
    /** The cost of each class on the point's own evidence (D). */
    void distances(float[][] features, int length, float[][] distances);

    /** For a robust term: the reciprocals of the weights (1 / w), from the last memberships. */
    default void discount(float[][] distances, float[][] roots, int length, float[][] discounts) {}

    /** Adds the rows just measured to the sums; {@code weights} is null if all are 1. */
    default void gather(
        float[][] features, float[][] roots, float[][] discounts, float[] weights, int length) {}

    /** Returns the sums gathered since the last call. */
    default double[] drain() {
      return new double[0];
    }

    /** Goes on with another term of the same shape, keeping the scratch space. */
    default void use(DataTerm term) {}
  }

  int classes();

  MembershipRule rule();

  Step step(RowPool pool);

  /** A scorer of the distances alone, without robust weights. */
  default Model.Scorer distances() {
    return step(new RowPool(Model.ROW))::distances;
  }

  /** Whether far-off points are discounted. */
  default boolean isRobust() {
    return false;
  }

  /** The term for the next iteration, from the total of all that the steps drained. */
  DataTerm updated(double[] sums);

  /** Adds up what the steps drained, in the order given. */
  static double[] total(List<double[]> parts) {
    double[] total = new double[parts.get(0).length];
    for (double[] part : parts) {
      Arrays.setAll(total, i -> total[i] + part[i]);
    }
    return total;
  }
}
