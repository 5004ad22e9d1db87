package org.fuzzyseg.method.relational;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;

/**
 * The objects of a fit.
 *
 * @param references for each sample, what a {@link View} needs to compare a point with it
 */
record Population(Samples samples, double[][] references) {
  static Population of(Samples samples, List<View> views) {
    return new Population(
        samples,
        views.get(0).isPrecomputed()
            ? Stream.of(samples.points())
                .map(row -> new double[] {ownColumn(row, views)})
                .toArray(double[][]::new)
            : samples.points());
  }

  /** The problem, thinned out with a notice if its dissimilarities would take large matrices. */
  static Problem bounded(Problem problem, int limit) {
    Dissimilarity measure = problem.get(Dissimilarity.OPTION);
    if (measure == Dissimilarity.SQUARED
        || measure == Dissimilarity.PRECOMPUTED
        || problem.samples().size() <= limit) {
      return problem;
    }
    problem
        .job()
        .note(
            "With "
                + Domain.word(measure)
                + " dissimilarities the fit used a sample of at most "
                + limit
                + " points.");
    return problem.withSamples(problem.samples().thinned(limit));
  }

  int size() {
    return samples.size();
  }

  double between(View view, int sample, int other) {
    return view.between(samples.point(sample), references[other]);
  }

  /** The dissimilarity of every sample from one of them. */
  double[] from(View view, int other) {
    double[] row = new double[size()];
    for (int i = 0; i < row.length; i++) {
      row[i] = between(view, i, other);
    }
    return row;
  }

  /** {@link #from} for each sample. */
  double[][] matrix(View view, Job job) {
    return job.map(size(), other -> from(view, other)).toArray(double[][]::new);
  }

  /** The sample nearest to each centre; all differ, if there are enough samples. */
  int[] nearest(double[][] centres) {
    int[] nearest = new int[centres.length];
    boolean[] taken = new boolean[size()];
    for (int k = 0; k < centres.length; k++) {
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < size(); i++) {
        double distance = Samples.squaredDistance(samples.point(i), centres[k]);
        if (!taken[i] && distance < least) {
          least = distance;
          nearest[k] = i;
        }
      }
      taken[nearest[k]] = true;
    }
    return nearest;
  }

  double[][] references(IntStream chosen) {
    return chosen.mapToObj(i -> references[i]).toArray(double[][]::new);
  }

  /** Rows may have been merged or sampled, so each is known by the column that holds its zero. */
  private static int ownColumn(double[] row, List<View> views) {
    if (Arrays.stream(row).anyMatch(value -> value < 0)) {
      throw new FuzzySegException(
          "Precomputed dissimilarities must not be negative. Check the matrix, and set scaling to"
              + " none.");
    }
    return IntStream.range(0, views.get(0).end())
        .filter(column -> views.stream().allMatch(view -> row[view.start() + column] == 0))
        .findFirst()
        .orElseThrow(
            () ->
                new FuzzySegException(
                    "A row of the precomputed dissimilarities has no zero for the object itself."
                        + " Give a square matrix with zeros on its diagonal."));
  }
}
