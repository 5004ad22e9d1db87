package org.fuzzyseg.spatial;

/** How the neighbours' memberships raise the cost of a class. */
public enum Penalty {
  /** Equation 17: the sum, over the neighbours, of u^m in every other class. */
  S1,
  /** Equation 24: the mean, over the neighbours, of (1 - u)^m in this class. */
  S2
}
