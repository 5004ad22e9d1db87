package org.fuzzyseg.cluster;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.numeric.Vectors;

/** The weights that one start learns for its features, kernels or views. They begin equal. */
public final class LearnedWeights {
  /** Whether each class has weights of its own. */
  public enum Scope {
    PER_CLASS,
    SHARED
  }

  private final WeightRule rule;
  private final Scope scope;
  private final int[] active;
  private final double[][] weights;

  /** Weights for so many items, all of which take part. */
  public LearnedWeights(WeightRule rule, Scope scope, int classes, int items) {
    this(rule, scope, classes, items, IntStream.range(0, items).toArray());
  }

  /** Weights of which only the active items take part; the others are 0. */
  public LearnedWeights(WeightRule rule, Scope scope, int classes, int items, int[] active) {
    this.rule = rule;
    this.scope = scope;
    this.active = active;
    this.weights = new double[classes][items];
    Arrays.fill(weights, weigh(Vectors.filled(items, 1)));
  }

  /** Weights for the features. A constant one, which would take all the weight, gets none. */
  public static LearnedWeights ofFeatures(WeightRule rule, Scope scope, Problem problem) {
    Columns columns = new Columns(problem.samples());
    return new LearnedWeights(
        rule, scope, problem.classes(), columns.features(), columns.varying());
  }

  /** An independent copy. */
  public LearnedWeights copy() {
    LearnedWeights copy =
        new LearnedWeights(rule, scope, weights.length, weights[0].length, active);
    Arrays.setAll(copy.weights, k -> weights[k].clone());
    return copy;
  }

  /** Sets the best weights for dispersions that are indexed by class, then item. */
  public void update(double[][] dispersions) {
    if (scope == Scope.SHARED) {
      Arrays.fill(weights, weigh(Vectors.total(dispersions)));
    } else {
      Arrays.setAll(weights, k -> weigh(dispersions[k]));
    }
  }

  /** Like {@link #update(double[][])}, but keeps a share of the old weights. */
  public void update(double[][] dispersions, double memory) {
    double[][] old = weights.clone();
    update(dispersions);
    for (int k = 0; k < weights.length; k++) {
      double[] blend = new double[old[k].length];
      for (int item : active) {
        blend[item] = memory * old[k][item] + (1 - memory) * weights[k][item];
      }
      weights[k] = blend;
    }
  }

  /** A copy of the weights, indexed by class and then item; shared ones are repeated. */
  public double[][] weights() {
    return Vectors.copy(weights);
  }

  /** What each item's distance is multiplied by, indexed by class and then item. */
  public double[][] factors() {
    return factors(rule, weights);
  }

  /** The factors of stored weights. */
  public static double[][] factors(WeightRule rule, double[][] weights) {
    return Stream.of(weights)
        .map(row -> Arrays.stream(row).map(w -> w > 0 ? rule.factor(w) : 0).toArray())
        .toArray(double[][]::new);
  }

  /** What the weights add to the objective. */
  public double penalty() {
    return scope == Scope.SHARED
        ? rule.penalty(weights[0])
        : Stream.of(weights).mapToDouble(rule::penalty).sum();
  }

  private double[] weigh(double[] dispersions) {
    double[] learned =
        rule.weights(Arrays.stream(active).mapToDouble(j -> dispersions[j]).toArray());
    double[] all = new double[dispersions.length];
    for (int j = 0; j < active.length; j++) {
      all[active[j]] = learned[j];
    }
    return all;
  }
}
