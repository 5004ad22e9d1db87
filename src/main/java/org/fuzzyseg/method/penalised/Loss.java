package org.fuzzyseg.method.penalised;

import java.util.Arrays;
import org.fuzzyseg.cluster.RowExp;
import org.fuzzyseg.cluster.Rows;

/** The M-estimators, each as its weight w(r) for a residual r in units of the loss scale. */
enum Loss {
  L2(1),
  L1_L2(1),
  HUBER(1.345),
  GEMAN_MCCLURE(3.8),
  WELSCH(2.985),
  CAUCHY(2.385),
  FAIR(1.4);

  /** Keeps a far class from becoming free of cost, and a centre's weights from all vanishing. */
  static final float LEAST_WEIGHT = 1e-6f;

  private final double tuning;

  Loss(double tuning) {
    this.tuning = tuning;
  }

  /** The loss scale, in standard deviations, that loses little efficiency on Gaussian noise. */
  double tuning() {
    return tuning;
  }

  /** Replaces each squared residual by its weight. */
  void toWeights(float[] row, int length) {
    switch (this) {
      case L2 -> Arrays.fill(row, 0, length, 1);
      case L1_L2 -> {
        Rows.affine(row, row, 0.5f, 1, length);
        Rows.sqrt(row, length);
        Rows.invert(row, 0, length);
      }
      case HUBER -> {
        Rows.atLeast(row, 1, length);
        Rows.sqrt(row, length);
        Rows.invert(row, 0, length);
      }
      case GEMAN_MCCLURE -> {
        Rows.invert(row, 1, length);
        Rows.multiply(row, row, length);
        Rows.atLeast(row, LEAST_WEIGHT, length);
      }
      case WELSCH -> {
        RowExp.decay(row, 1, length);
        Rows.atLeast(row, LEAST_WEIGHT, length);
      }
      case CAUCHY -> Rows.invert(row, 1, length);
      case FAIR -> {
        Rows.sqrt(row, length);
        Rows.invert(row, 1, length);
      }
    }
  }
}
