package org.fuzzyseg.spatial;

/** A spatial penalty and its strength, gamma, which has the units of a cost. */
public record Smoothing(Penalty penalty, Neighbours neighbours, double gamma) {
  public Smoothing withGamma(double other) {
    return new Smoothing(penalty, neighbours, other);
  }

  /** The penalty, at a gamma of 1, on a pixel with which all its neighbours disagree. */
  public double fullDisagreement(FeatureStack stack) {
    return penalty == Penalty.S2
        ? 1
        : Math.max(1, Neighbourhood.of(neighbours, stack.extent(), stack.spacing()).totalWeight());
  }
}
