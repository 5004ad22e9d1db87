package org.fuzzyseg.numeric;

/** The one significance level at which the default tells structure from noise. */
public final class Chance {
  private static final double LEVEL = 0.001;

  private Chance() {}

  /**
   * How many deviations the farthest of some normal values may lie from their mean by chance, from
   * Chernoff's bound on the tail.
   */
  public static double limit(long values) {
    return Math.sqrt(2 * Math.log(values / LEVEL));
  }
}
