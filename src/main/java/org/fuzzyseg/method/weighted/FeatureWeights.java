package org.fuzzyseg.method.weighted;

/** How the weights of the features are stored and reported. */
final class FeatureWeights {
  /** Indexed by class, then feature. */
  static final String NAME = "feature-weights";

  /** The columns of the class table are weight_1, weight_2 and so on. */
  static final String COLUMN = "weight";

  private FeatureWeights() {}
}
