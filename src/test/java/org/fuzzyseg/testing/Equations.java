package org.fuzzyseg.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The textbook formulas in their plainest form, from which tests transcribe a paper. They share no
 * code with the methods. Matrices are indexed by sample and then class.
 */
public final class Equations {
  /** An entry of a matrix. */
  @FunctionalInterface
  public interface Entry {
    double at(int row, int column);
  }

  private Equations() {}

  public static double[][] matrix(int rows, int columns, Entry entry) {
    return IntStream.range(0, rows)
        .mapToObj(i -> vector(columns, k -> entry.at(i, k)))
        .toArray(double[][]::new);
  }

  /** A matrix of the same shape as another. */
  public static double[][] like(double[][] shape, Entry entry) {
    return matrix(shape.length, shape[0].length, entry);
  }

  public static double[] vector(int length, IntToDoubleFunction entry) {
    return IntStream.range(0, length).mapToDouble(entry).toArray();
  }

  public static double sum(int count, IntToDoubleFunction term) {
    return IntStream.range(0, count).mapToDouble(term).sum();
  }

  public static double square(double value) {
    return value * value;
  }

  public static double[] normalised(double[] row) {
    double total = Arrays.stream(row).sum();
    return vector(row.length, k -> row[k] / total);
  }

  /** Each row divided by its sum. */
  public static double[][] normalised(double[][] rows) {
    return Stream.of(rows).map(Equations::normalised).toArray(double[][]::new);
  }

  public static double[][] squaredDistances(double[][] points, double[][] centres) {
    return matrix(
        points.length,
        centres.length,
        (i, k) -> sum(points[i].length, f -> square(points[i][f] - centres[k][f])));
  }

  /** The memberships of fuzzy c-means. A cost of 0 counts as a tiny one. */
  public static double[][] fuzzy(double[][] costs, double m) {
    return normalised(like(costs, (i, k) -> Math.pow(Math.max(costs[i][k], 1e-28), -1 / (m - 1))));
  }

  /** For each class, the mean of the points under the given factors. */
  public static double[][] means(double[][] points, int classes, Entry factor) {
    return matrix(
        classes,
        points[0].length,
        (k, f) ->
            sum(points.length, i -> factor.at(i, k) * points[i][f])
                / sum(points.length, i -> factor.at(i, k)));
  }

  /** The centres at which fuzzy c-means settles. */
  public static double[][] fuzzyCMeans(double[][] points, double[][] start, double m) {
    double[][] centres = start;
    for (int iteration = 0; iteration < 150; iteration++) {
      double[][] u = fuzzy(squaredDistances(points, centres), m);
      centres = means(points, start.length, (i, k) -> Math.pow(u[i][k], m));
    }
    return centres;
  }

  /** For each class, the mean cost under the memberships of fuzzy c-means. */
  public static double[] meanCosts(double[][] costs, double m) {
    double[][] u = fuzzy(costs, m);
    return vector(
        costs[0].length,
        k ->
            sum(u.length, i -> Math.pow(u[i][k], m) * costs[i][k])
                / sum(u.length, i -> Math.pow(u[i][k], m)));
  }

  /** The first place of the highest value. */
  public static int winner(double[] row) {
    return IntStream.range(0, row.length).reduce((a, b) -> row[b] > row[a] ? b : a).orElseThrow();
  }

  /** Turns a model's rows into a matrix by sample. */
  public static double[][] bySample(float[][] rows) {
    return matrix(rows[0].length, rows.length, (i, k) -> rows[k][i]);
  }

  /** The largest difference between the entries of two matrices of one shape. */
  public static double gap(double[][] a, double[][] b) {
    assertThat(a).hasDimensions(b.length, b[0].length);
    return Stream.of(like(a, (i, k) -> Math.abs(a[i][k] - b[i][k])))
        .flatMapToDouble(Arrays::stream)
        .max()
        .orElseThrow();
  }
}
