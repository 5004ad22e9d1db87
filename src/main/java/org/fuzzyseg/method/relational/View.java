package org.fuzzyseg.method.relational;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.FeatureGroups;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.UsageException;

/**
 * One dissimilarity between objects, on the features from {@code start} up to {@code end}.
 *
 * <p>A point is compared with a <em>reference</em> to another object. That is the object's own
 * features, or for a precomputed matrix a single number: its column, counted from 0.
 */
record View(Dissimilarity measure, int start, int end) {
  /** The one view of all the features. */
  static View whole(Options options, int features) {
    return new View(options.get(Dissimilarity.OPTION), 0, features);
  }

  /** The views that the options ask for. */
  static List<View> groups(Options options, int features) {
    Dissimilarity measure = options.get(Dissimilarity.OPTION);
    if (measure == Dissimilarity.PRECOMPUTED && FeatureGroups.isAuto(options)) {
      return List.of(whole(options, features));
    }
    List<int[]> groups = FeatureGroups.of(options, features);
    if (measure == Dissimilarity.PRECOMPUTED
        && groups.stream().anyMatch(group -> group.length != groups.get(0).length)) {
      throw new UsageException(
          "Precomputed matrices describe the same objects, so option views must list equal sizes.");
    }
    return groups.stream()
        .map(group -> new View(measure, group[0], group[0] + group.length))
        .toList();
  }

  boolean isPrecomputed() {
    return measure == Dissimilarity.PRECOMPUTED;
  }

  /** Reads stored references to objects with so many features. */
  double[][] references(Parameters parameters, String name, int count, int features) {
    double[][] references = parameters.matrix(name, count, isPrecomputed() ? 1 : features);
    if (isPrecomputed() && Stream.of(references).anyMatch(r -> r[0] < 0 || r[0] >= end - start)) {
      throw new FuzzySegException("its parameter '" + name + "' names a column that is missing");
    }
    return references;
  }

  double between(double[] point, double[] reference) {
    if (isPrecomputed()) {
      return point[start + (int) reference[0]];
    }
    double sum = 0;
    for (int f = start; f < end; f++) {
      double difference = point[f] - reference[f];
      sum += measure == Dissimilarity.MANHATTAN ? Math.abs(difference) : difference * difference;
    }
    return measure == Dissimilarity.EUCLIDEAN ? Math.sqrt(sum) : sum;
  }

  /** Sets the target to {@link #between} for a row of points. */
  void between(float[] target, float[][] features, double[] reference, int length) {
    if (isPrecomputed()) {
      Rows.copy(target, features[start + (int) reference[0]], length);
      return;
    }
    Arrays.fill(target, 0, length, 0);
    for (int f = start; f < end; f++) {
      if (measure == Dissimilarity.MANHATTAN) {
        addAbsoluteDifference(target, features[f], (float) reference[f], length);
      } else {
        Rows.addSquaredDifference(target, features[f], (float) reference[f], 1, length);
      }
    }
    if (measure == Dissimilarity.EUCLIDEAN) {
      Rows.sqrt(target, length);
    }
  }

  private static void addAbsoluteDifference(float[] target, float[] row, float value, int length) {
    for (int i = 0; i < length; i++) {
      target[i] += Math.abs(row[i] - value);
    }
  }
}
