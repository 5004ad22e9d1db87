package org.fuzzyseg.cluster;

import org.fuzzyseg.option.Options;

/**
 * What a method found.
 *
 * @param objective the value that the method minimises, for comparing starts
 * @param resolved the values that it chose for its options that were {@code auto}
 */
public record Fit(Model model, double objective, Convergence convergence, Options resolved) {}
