package org.fuzzyseg.method.symbolic;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.numeric.Quantiles;
import org.fuzzyseg.numeric.Vectors;

/** Samples whose features are unordered categories. Immutable. */
final class Categories {
  private final Samples samples;

  /** For each attribute, the codes that occur, in rising order. */
  private final double[][] codes;

  /** Places in {@link #codes}, indexed by attribute and then sample. */
  private final int[][] places;

  Categories(Samples samples) {
    this.samples = samples;
    Columns columns = new Columns(samples);
    codes = new double[samples.features()][];
    places = new int[samples.features()][];
    for (int j = 0; j < codes.length; j++) {
      double[] present = Arrays.stream(columns.column(j)).distinct().sorted().toArray();
      codes[j] = present;
      places[j] =
          Arrays.stream(columns.column(j)).mapToInt(v -> Arrays.binarySearch(present, v)).toArray();
    }
  }

  /** The commonest category of each attribute, and the weight of the samples that have it. */
  record Mode(double[] record, double[] agreeing) {}

  /** The mode of the samples under these weights; of equally common codes, the lowest. */
  Mode mode(double[] weights) {
    Mode mode = new Mode(new double[codes.length], new double[codes.length]);
    for (int j = 0; j < codes.length; j++) {
      double[] counts = counts(j, weights);
      int commonest = Vectors.highest(counts);
      mode.record[j] = codes[j][commonest];
      mode.agreeing[j] = counts[commonest];
    }
    return mode;
  }

  /** Sets each sample's cost: its mismatches with the mode, and a surcharge for each attribute. */
  void costs(double[] mode, double[] onMatch, double[] onMismatch, double[] costs) {
    Arrays.fill(costs, 0);
    for (int j = 0; j < codes.length; j++) {
      double[] prices = Vectors.filled(codes[j].length, 1 + onMismatch[j]);
      prices[Arrays.binarySearch(codes[j], mode[j])] = onMatch[j];
      for (int i = 0; i < costs.length; i++) {
        costs[i] += prices[places[j][i]];
      }
    }
  }

  /**
   * The modes to start from: those of the user's examples if there are any. Else start 0 takes
   * records that are common and far apart, and later starts take distinct random ones.
   */
  double[][] seeds(Problem problem, int start) {
    if (!problem.guidance().examples().isEmpty()) {
      return problem.guidance().examples().stream().map(this::modeOf).toArray(double[][]::new);
    }
    SplittableRandom random = problem.random(start);
    double[] appeal = start == 0 ? commonness() : samples.weights();
    double[] odds = appeal.clone();
    double[] mismatches = new double[odds.length];
    double[] fewest = Vectors.filled(odds.length, start == 0 ? codes.length : 1);
    double[][] seeds = new double[problem.classes()][];
    for (int k = 0; k < seeds.length; k++) {
      int chosen = start == 0 ? Vectors.highest(odds) : Quantiles.index(odds, random.nextDouble());
      seeds[k] = samples.point(chosen).clone();
      costs(seeds[k], new double[codes.length], new double[codes.length], mismatches);
      Arrays.setAll(fewest, i -> Math.min(fewest[i], mismatches[i]));
      Arrays.setAll(odds, i -> appeal[i] * fewest[i]);
    }
    return seeds;
  }

  private double[] modeOf(int[] members) {
    double[] weights = new double[samples.size()];
    IntStream.of(members).forEach(i -> weights[i]++);
    return mode(weights).record;
  }

  /** For each sample, the weight that shares its category, summed over the attributes. */
  private double[] commonness() {
    double[] commonness = new double[samples.size()];
    for (int j = 0; j < codes.length; j++) {
      double[] counts = counts(j, samples.weights());
      for (int i = 0; i < commonness.length; i++) {
        commonness[i] += counts[places[j][i]];
      }
    }
    return commonness;
  }

  private double[] counts(int attribute, double[] weights) {
    double[] counts = new double[codes[attribute].length];
    for (int i = 0; i < weights.length; i++) {
      counts[places[attribute][i]] += weights[i];
    }
    return counts;
  }
}
