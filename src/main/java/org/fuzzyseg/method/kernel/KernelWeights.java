package org.fuzzyseg.method.kernel;

import java.util.Arrays;
import org.fuzzyseg.cluster.LearnedWeights;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.WeightRule;
import org.fuzzyseg.numeric.Vectors;

/** How much each kernel counts in each class. Arrays are indexed by class and then kernel. */
public interface KernelWeights {
  /** The name under which weights are stored. */
  String NAME = "weights";

  /** What each kernel's squared distance is multiplied by. */
  double[][] factors();

  /** Learns from the sums of pull * squared distance. */
  default void update(double[][] dispersions) {}

  /** What the weights add to the objective. */
  default double penalty() {
    return 0;
  }

  /** The weights as they are reported. */
  default Parameters parameters() {
    return Parameters.NONE;
  }

  /** The stored weights. */
  static double[][] in(Parameters parameters, int classes) {
    return parameters.weights(NAME, classes, Parameters.ANY);
  }

  /** Every kernel counts fully. */
  static KernelWeights fixed(int classes, int kernels) {
    double[][] ones = new double[classes][];
    Arrays.fill(ones, Vectors.filled(kernels, 1));
    return () -> ones;
  }

  /** Weights that all classes share. A constant kernel, which would take them all, gets none. */
  static KernelWeights shared(WeightRule rule, int classes, KernelBank bank) {
    return new Learned(
        new LearnedWeights(
            rule, LearnedWeights.Scope.SHARED, classes, bank.size(), bank.varying()));
  }

  /** Weights that follow a rule. */
  record Learned(LearnedWeights weights) implements KernelWeights {
    @Override
    public double[][] factors() {
      return weights.factors();
    }

    @Override
    public void update(double[][] dispersions) {
      weights.update(dispersions);
    }

    @Override
    public double penalty() {
      return weights.penalty();
    }

    @Override
    public Parameters parameters() {
      return Parameters.NONE.with(NAME, weights.weights());
    }
  }
}
