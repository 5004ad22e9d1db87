package org.fuzzyseg.method.weighted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.LearnedWeights;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Prototypes;
import org.fuzzyseg.cluster.Vectors;
import org.fuzzyseg.cluster.WeightRule;

/**
 * One start of {@link FeatureClassWeightedFcm}. The exponent of the class weights (p) rises a step
 * at each iteration, and goes back a step for good if a class empties. The class weights maximise
 * the objective, so it falls steadily only while p is 0.
 */
final class DoublyWeightedCentres implements Prototypes {
  static final String RATES = "feature-rates";
  static final String CLASS_WEIGHTS = "class-weights";
  static final String CLASS_EXPONENT = "class-exponent";

  private static final double EXPONENT_STEP = 0.01;

  /** A class that wins less weight than this counts as empty. */
  private static final double LEAST_WINS = 2;

  private record State(double[][] centres, LearnedWeights weights, double[] classWeights) {
    State copy() {
      return new State(Vectors.copy(centres), weights.copy(), classWeights.clone());
    }
  }

  private final Columns columns;
  private final double[] rates; // g, eq. 3
  private final double memory;
  private final double largestExponent;

  /** 1 - K (eq. 2) at the present centres, indexed by class, feature and sample. */
  private final double[][][] losses;

  /** The state at each exponent below the present one. */
  private final List<State> earlier = new ArrayList<>();

  private State state;
  private boolean rising = true;

  DoublyWeightedCentres(Problem problem, double[][] start) {
    columns = new Columns(problem.samples());
    memory = problem.get(FeatureClassWeightedFcm.MEMORY);
    largestExponent = problem.get(FeatureClassWeightedFcm.CLASS_EXPONENT);
    double saturation = problem.get(FeatureClassWeightedFcm.SATURATION);
    double[] variances = columns.variances();
    rates = new double[variances.length];
    for (int f : columns.varying()) {
      rates[f] = saturation / Math.max(variances[f], 1e-30);
    }
    WeightRule rule = new WeightRule.Sum(problem.get(FeatureClassWeightedFcm.WEIGHT_EXPONENT));
    state =
        new State(
            Vectors.copy(start),
            LearnedWeights.ofFeatures(rule, LearnedWeights.Scope.PER_CLASS, problem),
            Vectors.filled(start.length, 1.0 / start.length));
    losses = new double[start.length][rates.length][columns.size()];
    measureLosses();
  }

  /** The factors z^p w^q of eq. 1, from the factors w^q. */
  static double[][] factors(double[][] ofFeatures, double[] classWeights, double exponent) {
    double[][] factors = new double[ofFeatures.length][];
    for (int k = 0; k < factors.length; k++) {
      double ofClass = Math.pow(classWeights[k], exponent);
      factors[k] = Arrays.stream(ofFeatures[k]).map(factor -> factor * ofClass).toArray();
    }
    return factors;
  }

  @Override
  public void costs(double[][] costs) {
    double[][] factors = factors(state.weights.factors(), state.classWeights, exponent());
    for (int k = 0; k < costs.length; k++) {
      Arrays.fill(costs[k], 0);
      for (int f = 0; f < rates.length; f++) {
        Vectors.addScaled(costs[k], losses[k][f], factors[k][f]);
      }
    }
  }

  @Override
  public void update(Partition partition) {
    if (Arrays.stream(partition.wins()).anyMatch(wins -> wins < LEAST_WINS)) {
      rising = false;
      if (!earlier.isEmpty()) {
        state = earlier.remove(earlier.size() - 1);
        measureLosses();
        return;
      }
    }
    if (rising && exponent() < largestExponent) {
      earlier.add(state.copy());
    }
    double[][] pulls = partition.pulls();
    for (int k = 0; k < pulls.length; k++) {
      for (int f = 0; f < rates.length; f++) {
        shiftCentre(k, f, pulls[k]);
      }
    }
    measureLosses();
    double[][] dispersions = new double[pulls.length][];
    Arrays.setAll(
        dispersions,
        k -> Stream.of(losses[k]).mapToDouble(loss -> Vectors.dot(pulls[k], loss)).toArray());
    state.weights.update(dispersions, memory);
    updateClassWeights(dispersions);
  }

  @Override
  public Parameters parameters(Partition partition) {
    return Parameters.NONE
        .with(Centres.NAME, state.centres)
        .with(RATES, rates)
        .with(FeatureWeights.NAME, state.weights.weights())
        .with(CLASS_WEIGHTS, state.classWeights)
        .with(CLASS_EXPONENT, exponent());
  }

  private double exponent() {
    return Math.min(earlier.size() * EXPONENT_STEP, largestExponent);
  }

  /** Eq. 7. */
  private void shiftCentre(int classIndex, int feature, double[] pulls) {
    double[] loss = losses[classIndex][feature];
    double[] values = columns.column(feature);
    double mass = 0;
    double moment = 0;
    for (int i = 0; i < values.length; i++) {
      double pull = pulls[i] * (1 - loss[i]);
      mass += pull;
      moment += pull * values[i];
    }
    if (mass >= Double.MIN_NORMAL) {
      state.centres[classIndex][feature] = moment / mass;
    }
  }

  /** Eqs. 9 and 14; eq. 9 is the sum rule for an exponent below 1. */
  private void updateClassWeights(double[][] dispersions) {
    double[][] factors = state.weights.factors();
    double[] byClass = new double[factors.length];
    Arrays.setAll(byClass, k -> Vectors.dot(factors[k], dispersions[k]));
    double[] fresh = new WeightRule.Sum(exponent()).weights(byClass);
    Arrays.setAll(
        state.classWeights, k -> memory * state.classWeights[k] + (1 - memory) * fresh[k]);
  }

  private void measureLosses() {
    for (int k = 0; k < losses.length; k++) {
      for (int f = 0; f < rates.length; f++) {
        double[] values = columns.column(f);
        double[] loss = losses[k][f];
        double centre = state.centres[k][f];
        for (int i = 0; i < loss.length; i++) {
          loss[i] = 1 - Math.exp(-rates[f] * (values[i] - centre) * (values[i] - centre));
        }
      }
    }
  }
}
