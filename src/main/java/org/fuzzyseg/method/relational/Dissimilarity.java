package org.fuzzyseg.method.relational;

import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;

/** How unlike two objects are. */
enum Dissimilarity {
  /** The squared Euclidean distance, whose sums need no matrix. */
  SQUARED,
  EUCLIDEAN,
  MANHATTAN,
  /** The features are themselves dissimilarities: one column for each object of the fit. */
  PRECOMPUTED;

  static final Option<Dissimilarity> OPTION =
      new Option<>(
          "dissimilarity",
          "Dissimilarity",
          Domain.choice(Dissimilarity.class),
          "squared",
          "How objects are compared; precomputed takes the columns as a dissimilarity matrix.");
}
