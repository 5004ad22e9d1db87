package org.fuzzyseg.spatial;

import java.util.Arrays;
import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.numeric.MembershipPower;
import org.fuzzyseg.numeric.Rows;

/**
 * Both penalties sum a square over the neighbours. A pixel's vote is what gets squared: u^(m/2) for
 * {@link Penalty#S1}, (1 - u)^(m/2) for {@link Penalty#S2}. S2 has one more layer, which marks the
 * valid pixels and so sums to its divisor.
 */
final class Votes {
  private final Penalty penalty;
  private final int classes;
  private final boolean linear;
  private final MembershipPower power;

  Votes(Penalty penalty, DataTerm term, int capacity) {
    this.penalty = penalty;
    classes = term.classes();
    linear = term.rule().exponent() == 2;
    power = MembershipPower.toBeSquared(term.rule().exponent() / 2, capacity);
  }

  int layers() {
    return penalty == Penalty.S1 ? classes : classes + 1;
  }

  /** Whether the memberships can serve as the votes, with no work at all. */
  boolean areMemberships() {
    return penalty == Penalty.S1 && linear;
  }

  /**
   * The roots u^(m/2) of some memberships, with no work if those or their votes will do.
   *
   * @param votes those of the memberships, or null if they are not at hand
   */
  float[][] roots(float[][] memberships, float[][] votes, int length, float[][] scratch) {
    if (linear) {
      return memberships;
    }
    if (penalty == Penalty.S1 && votes != null) {
      return votes;
    }
    for (int k = 0; k < classes; k++) {
      power.apply(scratch[k], memberships[k], length);
    }
    return scratch;
  }

  void cast(float[][] memberships, int length, float[][] votes) {
    if (penalty == Penalty.S1) {
      for (int k = 0; k < classes; k++) {
        power.apply(votes[k], memberships[k], length);
      }
      return;
    }
    validity(votes[classes], memberships, length);
    for (int k = 0; k < classes; k++) {
      lack(votes[k], memberships[k], votes[classes], length);
      if (!linear) {
        power.apply(votes[k], votes[k], length);
      }
    }
  }

  /**
   * Adjusts the sums over the neighbours and their total over the layers, so that the penalty of
   * class k is gamma (total - sums[k]). For S1 that holds already: all classes, less the own.
   */
  void toPenalties(float[][] sums, float[] total, int length) {
    if (penalty == Penalty.S2) {
      // A pixel without neighbours has sums of 0, and so no penalty.
      Rows.affine(total, sums[classes], -1, 0, length);
      Rows.invert(total, -1e-12f, length);
      for (int k = 0; k < classes; k++) {
        Rows.multiply(sums[k], total, length);
      }
      Arrays.fill(total, 0, length, 0);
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

  private static void lack(float[] target, float[] memberships, float[] valid, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = Math.abs(valid[i] - memberships[i]);
    }
  }
}
