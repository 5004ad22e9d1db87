package org.fuzzyseg.method.weighted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.LearnedWeights;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Prototypes;
import org.fuzzyseg.cluster.WeightRule;
import org.fuzzyseg.numeric.Vectors;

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

  /** The share of a move that the next must take back to count as a swing. */
  private static final double UNDOING = 0.9;

  private static final double LARGEST_MEMORY = 0.95;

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

  /** The loss of rounding to each feature's steps. No class is credited with less. */
  private final double[] leastLosses;

  private State state;
  private double classMemory;
  private double[] lastMove;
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
    double[] floors = columns.varianceFloors();
    leastLosses =
        IntStream.range(0, rates.length)
            .mapToDouble(f -> -Math.expm1(-rates[f] * floors[f]))
            .toArray();
    classMemory = memory;
    lastMove = new double[start.length];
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
    if (hasStepsLeft()) {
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
    Arrays.setAll(dispersions, k -> dispersions(losses[k], pulls[k]));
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

  @Override
  public boolean hasStepsLeft() {
    return rising && exponent() < largestExponent;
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

  /** Without the floor, a feature that is saturated in a class would take all its weight. */
  private double[] dispersions(double[][] ofClass, double[] pulls) {
    double mass = Vectors.sum(pulls);
    return IntStream.range(0, rates.length)
        .mapToDouble(f -> Math.max(Vectors.dot(pulls, ofClass[f]), mass * leastLosses[f]))
        .toArray();
  }

  /**
   * Eqs. 9 and 14; eq. 9 is the sum rule for an exponent below 1. Where classes overlap the weights
   * overshoot further each time, so a move that undoes the last one raises their memory.
   */
  private void updateClassWeights(double[][] dispersions) {
    double[][] factors = state.weights.factors();
    double[] byClass = new double[factors.length];
    Arrays.setAll(byClass, k -> Vectors.dot(factors[k], dispersions[k]));
    double[] move = new WeightRule.Sum(exponent()).weights(byClass);
    Vectors.addScaled(move, state.classWeights, -1);
    if (Vectors.dot(move, lastMove) < -UNDOING * Vectors.dot(lastMove, lastMove)) {
      classMemory = Math.min((1 + classMemory) / 2, LARGEST_MEMORY);
    }
    lastMove = move;
    Vectors.addScaled(state.classWeights, move, 1 - classMemory);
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
