package org.fuzzyseg.method.graph;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.run.Job;

/**
 * Follows the lowest eigenvectors of a positive semidefinite matrix that is known by its products,
 * by Chebyshev-filtered subspace iteration (Zhou, Saad, Tiago and Chelikowsky 2006). As a block
 * method it finds repeated eigenvalues, and each solution is the start for the next matrix.
 */
final class LowestEigenvectors {
  /** Further vectors widen the gap on which the speed depends. */
  private static final int GUARDS = 4;

  private static final int DEGREE = 16;
  private static final int MOST_ROUNDS = 200;

  /** The residual that is accepted, relative to the largest eigenvalue. */
  private static final double TOLERANCE = 1e-9;

  private final int wanted;
  private final SplittableRandom random;
  private double[][] block;

  /** Prepares for so many vectors, or for all if their length is less. */
  LowestEigenvectors(int length, int count, SplittableRandom random) {
    this.wanted = Math.min(count, length);
    this.random = random;
    block = new double[Math.min(count + GUARDS, length)][];
    Arrays.setAll(block, v -> randomVector(length));
  }

  /** An independent copy, which goes on from the same vectors. */
  LowestEigenvectors(LowestEigenvectors other, SplittableRandom random) {
    this.wanted = other.wanted;
    this.random = random;
    block = Vectors.copy(other.block);
  }

  /** The orthonormal vectors, lowest first, for a matrix with no eigenvalue above the ceiling. */
  double[][] solve(UnaryOperator<double[]> matrix, double ceiling, Job job) {
    for (int round = 0; ; round++) {
      job.checkCancelled();
      orthonormalise();
      double[] values = rotate(matrix, ceiling);
      if (round == MOST_ROUNDS
          || IntStream.range(0, wanted)
              .allMatch(v -> residual(matrix, block[v], values[v]) <= TOLERANCE * ceiling)) {
        return Vectors.copy(Arrays.copyOf(block, wanted));
      }
      // A higher cut would let the lowest vectors swamp the others beyond a double's digits.
      double cut =
          Math.min(
              values[values.length - 1], Math.max(ceiling / 2, (values[wanted - 1] + ceiling) / 2));
      Arrays.setAll(block, v -> filter(matrix, block[v], cut, ceiling));
    }
  }

  /** Turns the block into the eigenvectors within its span, and returns their values. */
  private double[] rotate(UnaryOperator<double[]> matrix, double ceiling) {
    int size = block.length;
    double[][] projected = new double[size][size];
    for (int a = 0; a < size; a++) {
      double[] product = matrix.apply(block[a]);
      for (int b = 0; b <= a; b++) {
        projected[a][b] = (a == b ? 2 : 0) - Vectors.dot(product, block[b]) / ceiling;
        projected[b][a] = projected[a][b];
      }
    }
    EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(projected));
    double[][] rotated = new double[size][block[0].length];
    for (int v = 0; v < size; v++) {
      double[] mix = eigen.getEigenvector(v).toArray();
      for (int b = 0; b < size; b++) {
        Vectors.addScaled(rotated[v], block[b], mix[b]);
      }
    }
    block = rotated;
    return Arrays.stream(eigen.getRealEigenvalues()).map(value -> (2 - value) * ceiling).toArray();
  }

  /** Gram-Schmidt, twice over. A vector that the earlier ones explain is drawn afresh. */
  private void orthonormalise() {
    for (int v = 0; v < block.length; v++) {
      while (!separate(v)) {
        block[v] = randomVector(block[v].length);
      }
    }
  }

  private boolean separate(int v) {
    double[] vector = block[v];
    double before = Math.sqrt(Vectors.dot(vector, vector));
    for (int pass = 0; pass < 2; pass++) {
      for (int earlier = 0; earlier < v; earlier++) {
        Vectors.addScaled(vector, block[earlier], -Vectors.dot(vector, block[earlier]));
      }
    }
    double length = Math.sqrt(Vectors.dot(vector, vector));
    Arrays.setAll(vector, i -> vector[i] / length);
    return length > 1e-14 * before;
  }

  private double[] randomVector(int length) {
    return random.doubles(length, -1, 1).toArray();
  }

  /** The polynomial that stays within 1 from the cut to the ceiling, and grows fastest below. */
  private static double[] filter(
      UnaryOperator<double[]> matrix, double[] vector, double cut, double ceiling) {
    double middle = (ceiling + cut) / 2;
    double radius = Math.max(ceiling - cut, 0.01 * ceiling) / 2;
    double[] previous = new double[vector.length];
    double[] present = vector;
    for (int degree = 1; degree <= DEGREE; degree++) {
      double[] next = matrix.apply(present);
      double factor = (degree == 1 ? 1 : 2) / radius;
      for (int i = 0; i < next.length; i++) {
        next[i] = factor * (next[i] - middle * present[i]) - previous[i];
      }
      previous = present;
      present = next;
    }
    return present;
  }

  private static double residual(UnaryOperator<double[]> matrix, double[] vector, double value) {
    double[] residual = matrix.apply(vector);
    Vectors.addScaled(residual, vector, -value);
    return Math.sqrt(Vectors.dot(residual, residual));
  }
}
