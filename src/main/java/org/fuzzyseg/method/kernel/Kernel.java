package org.fuzzyseg.method.kernel;

import java.util.Arrays;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.numeric.RowExp;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.run.FuzzySegException;

/** A positive semidefinite kernel on the coordinates of a {@link Frame}. */
public sealed interface Kernel {

  /** The highest degree whose values stay within a float. */
  int HIGHEST_DEGREE = 5;

  double value(double[] a, double[] b);

  /**
   * Fills the target with K(x, landmark) - 1, which unlike K stays precise under a wide kernel.
   *
   * @param scratch a row that may be overwritten
   */
  void excess(float[][] local, double[] landmark, int length, float[] target, float[] scratch);

  /** Fills the target with K(x, x) - 1. */
  default void ownExcess(
      float[][] local, int dimensions, int length, float[] target, float[] scratch) {
    Arrays.fill(target, 0, length, 0);
  }

  /** The number under which the kernel is stored: 0, the degree, or minus a normalised degree. */
  int code();

  /** The kernel that has this {@link #code}. */
  static Kernel of(double code) {
    if (code != Math.rint(code) || Math.abs(code) > HIGHEST_DEGREE) {
      throw new FuzzySegException("it names an unknown kernel");
    }
    if (code == 0) {
      return new Gaussian();
    }
    return code > 0 ? new Polynomial((int) code) : new NormalisedPolynomial((int) -code);
  }

  /** K = exp(-|a - b|^2). */
  record Gaussian() implements Kernel {
    @Override
    public double value(double[] a, double[] b) {
      return Math.exp(-Samples.squaredDistance(a, b));
    }

    @Override
    public void excess(
        float[][] local, double[] landmark, int length, float[] target, float[] scratch) {
      Rows.squaredDistance(target, local, landmark, length);
      toExcess(target, length);
    }

    @Override
    public int code() {
      return 0;
    }

    /** Replaces x by exp(-x) - 1. */
    static void toExcess(float[] row, int length) {
      RowExp.expm1(row, 1, length);
      for (int i = 0; i < length; i++) {
        row[i] /= -1 - row[i];
      }
    }
  }

  /** K = (1 + a.b)^degree. Degree 1 gives Euclidean distances. */
  record Polynomial(int degree) implements Kernel {
    private static final float LARGEST_BASE = 1e6f;

    @Override
    public double value(double[] a, double[] b) {
      return Math.pow(1 + Vectors.dot(a, b), degree);
    }

    @Override
    public void excess(
        float[][] local, double[] landmark, int length, float[] target, float[] scratch) {
      base(local, landmark, length, target);
      raiseLessOne(target, degree, length, scratch);
    }

    @Override
    public void ownExcess(
        float[][] local, int dimensions, int length, float[] target, float[] scratch) {
      ownBase(local, dimensions, length, target);
      raiseLessOne(target, degree, length, scratch);
    }

    @Override
    public int code() {
      return degree;
    }

    private static void base(float[][] local, double[] landmark, int length, float[] target) {
      Arrays.fill(target, 0, length, 1);
      for (int j = 0; j < landmark.length; j++) {
        Rows.addScaled(target, local[j], (float) landmark[j], length);
      }
    }

    private static void ownBase(float[][] local, int dimensions, int length, float[] target) {
      Arrays.fill(target, 0, length, 1);
      for (int j = 0; j < dimensions; j++) {
        Rows.addProduct(target, local[j], local[j], length);
      }
    }

    private static void raiseLessOne(float[] row, int degree, int length, float[] base) {
      Rows.atMost(row, LARGEST_BASE, length);
      Rows.atLeast(row, -LARGEST_BASE, length);
      Rows.copy(base, row, length);
      for (int power = 1; power < degree; power++) {
        Rows.multiply(row, base, length);
      }
      Rows.affine(row, row, 1, -1, length);
    }
  }

  /** The polynomial kernel divided by sqrt(K(a, a) K(b, b)), so that outliers do not rule it. */
  record NormalisedPolynomial(int degree) implements Kernel {
    @Override
    public double value(double[] a, double[] b) {
      double norms = Math.sqrt((1 + Vectors.dot(a, a)) * (1 + Vectors.dot(b, b)));
      return Math.pow((1 + Vectors.dot(a, b)) / norms, degree);
    }

    @Override
    public void excess(
        float[][] local, double[] landmark, int length, float[] target, float[] scratch) {
      Polynomial.ownBase(local, landmark.length, length, scratch);
      Rows.affine(scratch, scratch, (float) (1 + Vectors.dot(landmark, landmark)), 0, length);
      Rows.sqrt(scratch, length);
      Rows.invert(scratch, 0, length);
      Polynomial.base(local, landmark, length, target);
      Rows.multiply(target, scratch, length);
      Polynomial.raiseLessOne(target, degree, length, scratch);
    }

    @Override
    public int code() {
      return -degree;
    }
  }
}
