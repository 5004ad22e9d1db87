package org.fuzzyseg.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.fuzzyseg.numeric.Quantiles;
import org.fuzzyseg.numeric.Vectors;

/** A deterministic k-medoids search among a few candidates that are spread over the data. */
final class MedoidSearch {
  private static final int SWAP_ROUNDS = 4;

  private final Samples samples;
  private final List<double[]> candidates = new ArrayList<>();
  private final List<double[]> distances = new ArrayList<>();

  /** Prepares a search in which {@code cost} turns a squared distance into what is summed. */
  MedoidSearch(Samples all, int sampleLimit, int candidateLimit, DoubleUnaryOperator cost) {
    samples = all.thinned(sampleLimit);
    double[] nearest = new double[samples.size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    double[] odds = samples.weights().clone();
    // As in k-means++, with the golden-ratio sequence in place of random numbers.
    for (int c = 0; c < candidateLimit && Vectors.sum(odds) > 0; c++) {
      double[] candidate = samples.point(Quantiles.index(odds, (0.5 + c * 0.6180339887498949) % 1));
      double[] row = new double[odds.length];
      for (int i = 0; i < row.length; i++) {
        row[i] = cost.applyAsDouble(Samples.squaredDistance(samples.point(i), candidate));
        nearest[i] = Math.min(nearest[i], row[i]);
        odds[i] = samples.weight(i) * nearest[i];
      }
      candidates.add(candidate);
      distances.add(row);
    }
    // Thinning can drop every sample of a rare value.
    for (int i = 0; i < all.size() && candidates.size() < candidateLimit; i++) {
      double[] point = all.point(i);
      if (candidates.stream().noneMatch(candidate -> Arrays.equals(candidate, point))) {
        candidates.add(point);
        distances.add(
            Arrays.stream(samples.points())
                .mapToDouble(p -> cost.applyAsDouble(Samples.squaredDistance(p, point)))
                .toArray());
      }
    }
  }

  double[][] find(int classes) {
    List<Integer> chosen = new ArrayList<>();
    while (chosen.size() < classes) {
      chosen.add(bestAddition(chosen));
    }
    // Swapping costs classes^2, and with many classes the greedy choice is good enough.
    int swaps = classes > 32 ? 0 : SWAP_ROUNDS * classes;
    for (int swap = 0, unchanged = 0; swap < swaps && unchanged < classes; swap++) {
      int removed = chosen.remove(0);
      int added = bestAddition(chosen);
      chosen.add(added);
      unchanged = added == removed ? unchanged + 1 : 0;
    }
    return chosen.stream()
        .map(c -> candidates.get(c).clone())
        .sorted(Arrays::compare)
        .toArray(double[][]::new);
  }

  private int bestAddition(List<Integer> chosen) {
    double[] nearest = new double[samples.size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int c : chosen) {
      double[] row = distances.get(c);
      Arrays.setAll(nearest, i -> Math.min(nearest[i], row[i]));
    }
    int best = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int c = 0; c < candidates.size(); c++) {
      double total =
          chosen.contains(c) ? Double.POSITIVE_INFINITY : totalDistance(nearest, distances.get(c));
      if (total < lowest) {
        lowest = total;
        best = c;
      }
    }
    return best;
  }

  private double totalDistance(double[] nearest, double[] added) {
    double[] weights = samples.weights();
    double total = 0;
    for (int i = 0; i < added.length; i++) {
      total += weights[i] * Math.min(nearest[i], added[i]);
    }
    return total;
  }
}
