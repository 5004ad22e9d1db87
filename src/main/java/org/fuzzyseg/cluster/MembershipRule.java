package org.fuzzyseg.cluster;

import java.util.Arrays;
import org.fuzzyseg.numeric.RowExp;
import org.fuzzyseg.numeric.RowPool;
import org.fuzzyseg.numeric.Rows;

/** How the costs of a point become memberships that add up to 1. */
public interface MembershipRule {
  /** Converts rows of costs in place. One per thread. */
  @FunctionalInterface
  interface Converter {
    void toMemberships(float[][] costs, int length);

    /** For the {@link Power} rule: u^(m/2) of the memberships just made. Call it at most once. */
    default float[][] roots(float[][] memberships, int length) {
      return memberships;
    }
  }

  default Converter converter() {
    return converter(Model.ROW);
  }

  /** A converter for rows of up to {@code capacity} places. */
  Converter converter(int capacity);

  /** The power of a membership in the objective and in the spatial penalty (m). */
  double exponent();

  /** Fuzzy c-means: memberships proportional to cost^(-1/(m-1)). Costs must not be negative. */
  record Power(double fuzziness) implements MembershipRule {
    /** Added to each cost, so that classes at distance zero share the point. */
    static final float TINY = 1e-30f;

    @Override
    public double exponent() {
      return fuzziness;
    }

    @Override
    public Converter converter(int capacity) {
      if (fuzziness != 2) {
        return new PowerConverter(fuzziness, new RowPool(capacity));
      }
      float[] shared = new float[capacity];
      return (costs, length) -> {
        Arrays.fill(shared, 0, length, 0);
        for (float[] row : costs) {
          invertAndSum(row, shared, length);
        }
        Rows.divideAll(costs, shared, length);
      };
    }

    private static void invertAndSum(float[] row, float[] sum, int length) {
      for (int i = 0; i < length; i++) {
        float inverse = 1 / (row[i] + TINY);
        row[i] = inverse;
        sum[i] += inverse;
      }
    }
  }

  /** Mixtures and entropy methods: memberships proportional to exp(-cost / temperature). */
  record Softmax(double temperature) implements MembershipRule {
    @Override
    public double exponent() {
      return 1;
    }

    @Override
    public Converter converter(int capacity) {
      float[] shared = new float[capacity];
      return (costs, length) -> {
        Rows.minimum(costs, shared, length);
        for (float[] row : costs) {
          Rows.addScaled(row, shared, -1, length);
          RowExp.decay(row, (float) (1 / temperature), length);
        }
        Rows.normalise(costs, shared, length);
      };
    }
  }

  /** Hard methods: the first class of lowest cost takes all. */
  record Crisp() implements MembershipRule {
    @Override
    public double exponent() {
      return 1;
    }

    @Override
    public Converter converter(int capacity) {
      return (costs, length) -> {
        for (int i = 0; i < length; i++) {
          int best = 0;
          for (int k = 1; k < costs.length; k++) {
            best = costs[k][i] < costs[best][i] ? k : best;
          }
          for (int k = 0; k < costs.length; k++) {
            costs[k][i] = k == best ? 1 : 0;
          }
        }
      };
    }
  }
}
