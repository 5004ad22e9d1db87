package org.fuzzyseg.spatial;

import java.util.Arrays;
import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.cluster.RowPower;
import org.fuzzyseg.cluster.Rows;

/**
 * What each pixel of a line holds against each class: the terms that a penalty sums over
 * neighbours. For {@link Penalty#S2} one more layer marks the valid pixels, whose sum is the
 * divisor.
 */
final class Objections {
  private final Smoothing smoothing;
  private final int classes;
  private final boolean squares;
  private final RowPower power;
  private final float[] total;

  Objections(Smoothing smoothing, DataTerm term, int capacity) {
    this.smoothing = smoothing;
    classes = term.classes();
    squares = term.rule().exponent() == 2;
    power = new RowPower(term.rule().exponent(), capacity);
    total = new float[capacity];
  }

  int layers() {
    return smoothing.penalty() == Penalty.S1 ? classes : classes + 1;
  }

  void of(float[][] memberships, int length, float[][] target) {
    float gamma = (float) smoothing.gamma();
    if (smoothing.penalty() == Penalty.S1) {
      // All classes less the own, which is cheaper than a sum for each.
      Arrays.fill(total, 0, length, 0);
      for (int k = 0; k < classes; k++) {
        if (squares) {
          Rows.addProduct(total, memberships[k], memberships[k], length);
        } else {
          power.apply(target[k], memberships[k], length);
          Rows.add(total, target[k], length);
        }
      }
      for (int k = 0; k < classes; k++) {
        if (squares) {
          othersThanSquare(target[k], memberships[k], total, gamma, length);
        } else {
          others(target[k], total, gamma, length);
        }
      }
      return;
    }
    float[] valid = target[classes];
    validity(valid, memberships, length);
    for (int k = 0; k < classes; k++) {
      Rows.affine(target[k], memberships[k], -1, 1, length);
      Rows.multiply(target[k], valid, length);
      power.apply(target[k], length);
    }
  }

  /** Turns sums over the neighbours into penalties, in the first layers. */
  void toPenalties(float[][] sums, int length) {
    if (smoothing.penalty() == Penalty.S2) {
      // A pixel without neighbours has sums of 0, and so no penalty.
      Rows.invert(sums[classes], 1e-12f, length);
      Rows.affine(total, sums[classes], (float) smoothing.gamma(), 0, length);
      for (int k = 0; k < classes; k++) {
        Rows.multiply(sums[k], total, length);
      }
    }
  }

  /** 1 or 0 for each pixel, read off its memberships because widening bytes does not vectorise. */
  static void validity(float[] target, float[][] memberships, int length) {
    Rows.affine(target, memberships[0], 2, 0, length);
    for (int k = 1; k < memberships.length; k++) {
      Rows.addScaled(target, memberships[k], 2, length);
    }
    Rows.atMost(target, 1, length);
  }

  private static void others(float[] own, float[] total, float gamma, int length) {
    for (int i = 0; i < length; i++) {
      own[i] = gamma * (total[i] - own[i]);
    }
  }

  private static void othersThanSquare(
      float[] target, float[] own, float[] total, float gamma, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = gamma * (total[i] - own[i] * own[i]);
    }
  }
}
