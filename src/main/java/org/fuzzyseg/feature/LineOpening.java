package org.fuzzyseg.feature;

import static org.fuzzyseg.feature.Morphology.ABSENT;

import java.util.Arrays;

/**
 * An opening along a bundle of lines: the greatest minimum of the windows that hold a pixel. With
 * windows centred on valid pixels alone, it removes whatever rises towards the end of the data;
 * with all windows, it keeps that. One per thread.
 */
final class LineOpening implements Lines.BundleFilter {
  /** A slope may go on to the rim by this many times its rise further in, since shading curves. */
  private static final double ALLOWANCE = 3;

  private final int radius;
  private final Morphology.Rim rim;
  private final boolean isMasked;
  private final RunningMinimum minimum;
  private final double[][] confined;
  private final double[] fromEnd;

  LineOpening(int radius, int length, int lines, Morphology.Rim rim, boolean isMasked) {
    this.radius = radius;
    this.rim = rim;
    this.isMasked = isMasked;
    minimum = new RunningMinimum(radius, length, lines);
    confined = new double[rim == Morphology.Rim.REMOVED ? length : 0][lines];
    fromEnd = new double[lines];
  }

  /** How far in the background's rise is measured. */
  static int lag(int radius) {
    return 3 * radius / 2;
  }

  @Override
  public double[][] apply(double[][] bundle, double[][] opened) {
    minimum.apply(bundle, opened);
    RunningMinimum.negate(opened);
    if (rim == Morphology.Rim.REMOVED && isMasked) {
      copy(opened, confined);
      markAbsent(bundle, confined);
      dilateNegated(bundle, confined);
    }
    dilateNegated(bundle, opened);
    if (!isMasked) {
      copy(opened, confined);
    }
    overhang(bundle, opened, 0, 1);
    overhang(bundle, opened, bundle.length - 1, -1);
    for (int position = 0; position < confined.length; position++) {
      if (isMasked || position < radius || position >= confined.length - radius) {
        limitToSlope(opened[position], position);
      }
    }
    return opened;
  }

  private void dilateNegated(double[][] bundle, double[][] negated) {
    minimum.apply(negated, negated);
    RunningMinimum.negate(negated);
    markAbsent(bundle, negated);
  }

  /** Takes in the windows whose middle lies beyond one end of the lines. */
  private void overhang(double[][] bundle, double[][] opened, int end, int direction) {
    Arrays.fill(fromEnd, ABSENT);
    for (int step = 0; step < Math.min(radius, bundle.length); step++) {
      double[] across = opened[end + direction * step];
      RunningMinimum.least(fromEnd, fromEnd, bundle[end + direction * step]);
      for (int i = 0; i < across.length; i++) {
        across[i] = Math.max(across[i], fromEnd[i]);
      }
    }
  }

  private void limitToSlope(double[] across, int position) {
    double[] here = confined[position];
    double[] before = confined[Math.max(0, position - lag(radius))];
    double[] after = confined[Math.min(confined.length - 1, position + lag(radius))];
    for (int i = 0; i < across.length; i++) {
      if (across[i] > here[i]) {
        double rise = Math.max(0, here[i] - Math.min(before[i], after[i]));
        across[i] = Math.min(across[i], here[i] + ALLOWANCE * rise);
      }
    }
  }

  private void markAbsent(double[][] bundle, double[][] target) {
    for (int position = 0; isMasked && position < bundle.length; position++) {
      for (int i = 0; i < fromEnd.length; i++) {
        if (bundle[position][i] == ABSENT) {
          target[position][i] = ABSENT;
        }
      }
    }
  }

  private static void copy(double[][] source, double[][] target) {
    for (int position = 0; position < target.length; position++) {
      System.arraycopy(source[position], 0, target[position], 0, target[position].length);
    }
  }
}
