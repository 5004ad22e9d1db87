package org.fuzzyseg.method.penalised;

import java.util.Arrays;
import org.fuzzyseg.numeric.RowExp;
import org.fuzzyseg.numeric.Rows;

/**
 * The M-estimators. Each gives the discount 1 / w(r) for a residual r in units of the loss scale,
 * which costs a division less than the weight itself.
 */
enum Loss {
  L2(1, 1),
  L1_L2(1, 2),
  HUBER(1.345, 0),
  GEMAN_MCCLURE(3.8, 1),
  WELSCH(2.985, 0),
  CAUCHY(2.385, 1),
  FAIR(1.4, 0);

  /** Keeps a far class from becoming free of cost, and a centre's weights from all vanishing. */
  private static final float LARGEST_DISCOUNT = 1e6f;

  private final double tuning;
  private final float offset;

  Loss(double tuning, float offset) {
    this.tuning = tuning;
    this.offset = offset;
  }

  /** The loss scale, in standard deviations, that loses little efficiency on Gaussian noise. */
  double tuning() {
    return tuning;
  }

  /** What {@link #toDiscounts} expects to be added to the squared residuals. */
  float offset() {
    return offset;
  }

  /** Replaces each offset + r^2 by its discount. */
  void toDiscounts(float[] row, int length) {
    switch (this) {
      case L2 -> Arrays.fill(row, 0, length, 1);
      case L1_L2 -> {
        Rows.affine(row, row, 0.5f, 0, length);
        Rows.sqrt(row, length);
      }
      case HUBER -> {
        Rows.atLeast(row, 1, length);
        Rows.sqrt(row, length);
      }
      case GEMAN_MCCLURE -> {
        Rows.multiply(row, row, length);
        Rows.atMost(row, LARGEST_DISCOUNT, length);
      }
      case WELSCH -> {
        RowExp.expm1(row, 1, length);
        Rows.affine(row, row, 1, 1, length);
        Rows.atMost(row, LARGEST_DISCOUNT, length);
      }
      case CAUCHY -> {} // 1 + r^2 is there already
      case FAIR -> {
        Rows.sqrt(row, length);
        Rows.affine(row, row, 1, 1, length);
      }
    }
  }
}
