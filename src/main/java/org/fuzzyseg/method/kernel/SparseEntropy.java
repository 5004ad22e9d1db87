package org.fuzzyseg.method.kernel;

import java.util.Arrays;
import org.fuzzyseg.cluster.WeightRule;
import org.fuzzyseg.numeric.Vectors;

/**
 * Weights that add up to 1 under the penalty temperature * sum of (1 + w) ln(1 + w), which lets
 * them reach zero (Simoes and de Carvalho 2023, eq. 24).
 *
 * <p>A removed weight is zero, as the paper's text says. Its listings keep the previous value,
 * which does not minimise the objective.
 */
record SparseEntropy(double temperature) implements WeightRule {
  @Override
  public double[] weights(double[] dispersions) {
    double[] odds = new WeightRule.Entropy(temperature).weights(dispersions);
    int kept = odds.length;
    while (true) {
      double scale = (1 + kept) / Vectors.sum(odds);
      Arrays.setAll(odds, j -> scale * odds[j] > 1 ? odds[j] : 0);
      int left = (int) Arrays.stream(odds).filter(value -> value > 0).count();
      if (left == kept) {
        return Arrays.stream(odds).map(value -> Math.max(0, scale * value - 1)).toArray();
      }
      kept = left;
    }
  }

  @Override
  public double penalty(double[] weights) {
    return temperature * Arrays.stream(weights).map(w -> (1 + w) * Math.log1p(w)).sum();
  }
}
