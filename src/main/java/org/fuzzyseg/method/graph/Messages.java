package org.fuzzyseg.method.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Convergence;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.run.Job;

/**
 * The responsibilities and availabilities of affinity propagation (Wang and Lai, eqs. 38 to 40), by
 * which each point chooses a representative that chooses itself. Indexed by chooser, then chosen.
 */
final class Messages {
  private static final double DAMPING = 0.9;

  /** For how many iterations the decisions must hold. */
  private static final int STEADY = 50;

  /** The relative size of the noise that keeps symmetric points from swinging together. */
  private static final double JITTER = 1e-6;

  private final double[][] similarities;
  private final double[][] responsibilities;
  private final double[][] availabilities;
  private final double[] beliefs;

  /** The diagonal of the similarities holds each point's preference for itself. */
  Messages(double[][] similarities) {
    this.similarities = similarities;
    int size = similarities.length;
    responsibilities = new double[size][size];
    availabilities = new double[size][size];
    beliefs = new double[size];
  }

  /** Minus each squared distance times the chooser's mass, and minus a price on the diagonal. */
  static double[][] similarities(
      IntFunction<double[]> distances, double[] masses, double price, SplittableRandom random) {
    double[][] similarities = new double[masses.length][masses.length];
    for (int i = 0; i < masses.length; i++) {
      double[] row = distances.apply(i);
      for (int j = 0; j < row.length; j++) {
        similarities[i][j] =
            -(i == j ? price : masses[i] * row[j]) * (1 + JITTER * random.nextDouble());
      }
    }
    return similarities;
  }

  /** Plain affinity propagation: the representatives, or the medoid if none emerges. */
  static int[] representatives(double[][] similarities, int iterations, Job job) {
    Messages messages = new Messages(similarities);
    double[] noBonus = new double[similarities.length];
    double[] noWayOut = Vectors.filled(similarities.length, -Float.MAX_VALUE);
    settle(
        iterations,
        job,
        () -> {
          messages.pass(noBonus, noWayOut);
          return messages.representatives();
        });
    int[] found = messages.representatives();
    return found.length > 0 ? found : new int[] {Vectors.highest(Vectors.total(similarities))};
  }

  /** Repeats a step until the decisions that it returns are some, and hold. */
  static Convergence settle(int iterations, Job job, Supplier<int[]> step) {
    Deque<int[]> alike = new ArrayDeque<>();
    return Convergence.iterate(
        "Passing messages",
        iterations,
        0.5 / STEADY,
        job,
        () -> {
          int[] decisions = step.get();
          if (decisions.length == 0 || !Arrays.equals(decisions, alike.peek())) {
            alike.clear();
          }
          alike.push(decisions);
          return 1 - (double) alike.size() / STEADY;
        });
  }

  /**
   * One round of messages.
   *
   * @param bonuses what each point gains elsewhere by choosing itself
   * @param waysOut what each point gains by choosing nobody
   */
  void pass(double[] bonuses, double[] waysOut) {
    double[] support = new double[beliefs.length];
    for (int i = 0; i < beliefs.length; i++) {
      updateResponsibilities(i, bonuses[i], waysOut[i]);
      double[] row = responsibilities[i];
      for (int j = 0; j < row.length; j++) {
        support[j] += (row[j] + Math.abs(row[j])) / 2;
      }
      support[i] += Math.min(0, row[i]); // a point's own responsibility counts even if negative
    }
    for (int i = 0; i < beliefs.length; i++) {
      double[] row = availabilities[i];
      double[] given = responsibilities[i];
      double own = DAMPING * row[i] + (1 - DAMPING) * (support[i] - given[i]);
      for (int j = 0; j < row.length; j++) {
        row[j] =
            DAMPING * row[j]
                + (1 - DAMPING) * Math.min(0, support[j] - (given[j] + Math.abs(given[j])) / 2);
      }
      row[i] = own;
    }
  }

  /** The points that choose themselves. */
  int[] representatives() {
    return IntStream.range(0, beliefs.length)
        .filter(i -> availabilities[i][i] + responsibilities[i][i] > 0)
        .toArray();
  }

  /** How much a point gains by choosing itself. */
  double ownBelief(int point) {
    return similarities[point][point] + availabilities[point][point];
  }

  /** The most that a point gains by choosing another. */
  double bestOtherBelief(int point) {
    fillBeliefs(point, Double.NEGATIVE_INFINITY);
    return Math.max(beliefs[Vectors.highest(beliefs)], -Float.MAX_VALUE);
  }

  private void updateResponsibilities(int point, double bonus, double wayOut) {
    fillBeliefs(point, bonus);
    int best = 0;
    double first = Double.NEGATIVE_INFINITY;
    double second = wayOut;
    for (int j = 0; j < beliefs.length; j++) {
      if (beliefs[j] > second) {
        second = Math.max(second, Math.min(first, beliefs[j]));
        if (beliefs[j] > first) {
          first = beliefs[j];
          best = j;
        }
      }
    }
    double rival = Math.max(first, second);
    double[] row = responsibilities[point];
    double[] similar = similarities[point];
    double keptOfBest = DAMPING * row[best];
    for (int j = 0; j < row.length; j++) {
      row[j] = DAMPING * row[j] + (1 - DAMPING) * (similar[j] - rival);
    }
    row[best] = keptOfBest + (1 - DAMPING) * (similar[best] - second);
    row[point] += (1 - DAMPING) * bonus;
  }

  private void fillBeliefs(int point, double bonus) {
    double[] similar = similarities[point];
    double[] available = availabilities[point];
    double[] target = beliefs;
    for (int j = 0; j < target.length; j++) {
      target[j] = similar[j] + available[j];
    }
    target[point] += bonus;
  }
}
