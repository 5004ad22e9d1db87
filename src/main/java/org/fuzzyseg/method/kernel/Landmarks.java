package org.fuzzyseg.method.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.numeric.Quantiles;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;

/**
 * The Nystrom approximation (Havens et al. 2011, eqs. 14-20): centres are confined to the span of a
 * few samples, the landmarks.
 *
 * <p>Each landmark is drawn in proportion to what the earlier ones leave unexplained of a sample.
 * That is a Cholesky factorisation with random pivots: it needs no inverse of a nearly singular
 * matrix, never repeats a point, finds rare classes, and stops as soon as the kernel is reproduced.
 */
public final class Landmarks implements FeatureMap {
  public static final Option<Integer> LIMIT =
      new Option<>(
          "landmarks",
          "Most landmarks",
          Domain.integer(1, 4096),
          "100",
          "The most samples that stand for the data in each kernel; more are slower and closer.");

  /** The share of the scatter that may stay unexplained. */
  private static final double TOLERANCE = 1e-5;

  /** A residual below this share of K(x, x) is rounding. */
  private static final double ROUNDING = 1e-13;

  /** Far from the streams that the starts of a fit use. */
  private static final int RANDOM_STREAM = -1;

  private final Kernel kernel;
  private final Frame frame;
  private final double[][] points;
  private final double[] residuals;
  private final List<Integer> chosen = new ArrayList<>();
  private final List<double[]> coordinates = new ArrayList<>();

  private Landmarks(Kernel kernel, Frame frame, Samples samples) {
    this.kernel = kernel;
    this.frame = frame;
    points = frame.locate(samples);
    residuals = Stream.of(points).mapToDouble(point -> kernel.value(point, point)).toArray();
  }

  /** Chooses at most {@link #LIMIT} landmarks among the problem's samples. */
  public static Landmarks choose(Kernel kernel, Frame frame, Problem problem) {
    Landmarks landmarks = new Landmarks(kernel, frame, problem.samples());
    landmarks.draw(problem);
    return landmarks;
  }

  /** The costs that {@link #parameters} describe: K(x, x) - 2 k(x).alpha + |v|^2 (eq. 20). */
  static Term term(Parameters parameters, String suffix, double[] factors, int dimensions) {
    int classes = factors.length;
    Kernel kernel = Kernel.of(parameters.scalar("kernel" + suffix));
    double[][] places = parameters.matrix("landmarks" + suffix, Parameters.ANY, dimensions);
    double[][] coefficients = parameters.matrix("coefficients" + suffix, classes, places.length);

    double[] offsets = parameters.vector("offsets" + suffix, classes);
    return (costs, local, length, scratch) -> {
      float[] row = scratch[0];
      kernel.ownExcess(local, dimensions, length, row, scratch[1]);
      for (int k = 0; k < classes; k++) {
        Rows.affine(scratch[1], row, (float) factors[k], (float) (factors[k] * offsets[k]), length);
        Rows.add(costs[k], scratch[1], length);
      }
      for (int l = 0; l < places.length; l++) {
        kernel.excess(local, places[l], length, row, scratch[1]);
        for (int k = 0; k < classes; k++) {
          Rows.addScaled(costs[k], row, (float) (-2 * factors[k] * coefficients[k][l]), length);
        }
      }
    };
  }

  @Override
  public Frame frame() {
    return frame;
  }

  @Override
  public Embedding embedding() {
    return new Embedding(coordinates.toArray(double[][]::new), residuals);
  }

  @Override
  public Parameters parameters(String suffix, double[][] centres) {
    double[][] coefficients = Stream.of(centres).map(this::coefficients).toArray(double[][]::new);
    // The offsets make up for the 1 that a kernel's rows lack.
    double[] offsets = new double[centres.length];
    Arrays.setAll(
        offsets, k -> 1 - 2 * Vectors.sum(coefficients[k]) + Vectors.dot(centres[k], centres[k]));
    return Parameters.NONE
        .with("kernel" + suffix, kernel.code())
        .with("landmarks" + suffix, chosen.stream().map(i -> points[i]).toArray(double[][]::new))
        .with("coefficients" + suffix, coefficients)
        .with("offsets" + suffix, offsets);
  }

  private void draw(Problem problem) {
    double[] weights = problem.samples().weights();
    double[] rounding = Arrays.stream(residuals).map(own -> ROUNDING * own).toArray();
    SplittableRandom random = problem.random(RANDOM_STREAM);
    int limit = problem.get(LIMIT);
    add(Quantiles.index(weights, random.nextDouble()));
    // What one landmark leaves measures the scatter, however wide the kernel is.
    double enough = TOLERANCE * Vectors.dot(weights, residuals);
    double[] odds = new double[weights.length];
    while (chosen.size() < limit) {
      problem.job().checkCancelled();
      Arrays.setAll(odds, i -> residuals[i] > rounding[i] ? weights[i] * residuals[i] : 0);
      if (Vectors.sum(odds) <= enough) {
        return;
      }
      add(Quantiles.index(odds, random.nextDouble()));
    }
  }

  private void add(int pivot) {
    double[] column = new double[points.length];
    Arrays.setAll(column, i -> kernel.value(points[i], points[pivot]));
    for (double[] earlier : coordinates) {
      Vectors.addScaled(column, earlier, -earlier[pivot]);
    }
    double scale = 1 / Math.sqrt(residuals[pivot]);
    for (int i = 0; i < column.length; i++) {
      column[i] *= scale;
      residuals[i] = Math.max(0, residuals[i] - column[i] * column[i]);
    }
    residuals[pivot] = 0;
    chosen.add(pivot);
    coordinates.add(column);
  }

  /** Writes a centre as a sum of landmarks (alpha), whose coordinates form a triangle. */
  private double[] coefficients(double[] centre) {
    double[] coefficients = new double[centre.length];
    for (int l = centre.length - 1; l >= 0; l--) {
      double[] column = coordinates.get(l);
      double rest = centre[l];
      for (int later = l + 1; later < centre.length; later++) {
        rest -= column[chosen.get(later)] * coefficients[later];
      }
      coefficients[l] = rest / column[chosen.get(l)];
    }
    return coefficients;
  }
}
