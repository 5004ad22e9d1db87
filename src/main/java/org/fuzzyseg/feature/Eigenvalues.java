package org.fuzzyseg.feature;

import static org.fuzzyseg.feature.Shifts.X;
import static org.fuzzyseg.feature.Shifts.Y;
import static org.fuzzyseg.feature.Shifts.Z;

import java.util.Arrays;
import org.fuzzyseg.numeric.Rows;

/** The lowest and highest eigenvalue of a row of Hessians, in closed form. One per thread. */
final class Eigenvalues {
  /** Each step of {@link #largestRoot} gains at least three bits. */
  private static final int STEPS = 6;

  private final float[] mean;
  private final float[] radius;
  private final float[] skew;

  Eigenvalues(int capacity) {
    mean = new float[capacity];
    radius = new float[capacity];
    skew = new float[capacity];
  }

  /** Fills two rows, with the lowest and with the highest. */
  void extremes(Differences hessian, float[][] rows) {
    int length = hessian.length();
    if (hessian.axes() == 2) {
      planar(hessian, length);
      Arrays.fill(rows[0], 1);
      Arrays.fill(rows[1], 1);
    } else {
      spatial(hessian, length);
      largestRoot(rows[0], -1, length);
      largestRoot(rows[1], 1, length);
    }
    Rows.affine(rows[0], rows[0], -1, 0, length);
    for (float[] row : rows) {
      Rows.multiply(row, radius, length);
      Rows.add(row, mean, length);
    }
  }

  /** The eigenvalues are the mean less and plus the radius. */
  private void planar(Differences hessian, int length) {
    float[] xx = hessian.curvature(X, X);
    float[] xy = hessian.curvature(X, Y);
    Rows.affine(mean, hessian.curvature(Y, Y), 0.5f, 0, length);
    Rows.addScaled(mean, xx, 0.5f, length);
    Rows.addScaled(xx, mean, -1, length);
    Rows.product(radius, xx, xx, length);
    Rows.addProduct(radius, xy, xy, length);
    Rows.sqrt(radius, length);
  }

  /** The eigenvalues are mean + radius * c, for the roots c of 4c^3 - 3c = skew (Smith 1961). */
  private void spatial(Differences hessian, int length) {
    float[] xx = hessian.curvature(X, X);
    float[] yy = hessian.curvature(Y, Y);
    float[] zz = hessian.curvature(Z, Z);
    float[] xy = hessian.curvature(X, Y);
    float[] xz = hessian.curvature(X, Z);
    float[] yz = hessian.curvature(Y, Z);
    for (int i = 0; i < length; i++) {
      double middle = ((double) xx[i] + yy[i] + zz[i]) / 3;
      double a = xx[i] - middle;
      double b = yy[i] - middle;
      double c = zz[i] - middle;
      double d = xy[i];
      double e = xz[i];
      double f = yz[i];
      double spread = Math.sqrt((a * a + b * b + c * c + 2 * (d * d + e * e + f * f)) / 6);
      double determinant = a * (b * c - f * f) - d * (d * c - f * e) + e * (d * f - b * e);
      mean[i] = (float) middle;
      radius[i] = (float) (2 * spread);
      skew[i] = spread == 0 ? 0 : (float) (determinant / (2 * spread * spread * spread));
    }
    Rows.atLeast(skew, -1, length);
    Rows.atMost(skew, 1, length);
  }

  /** Solves (c + 1)(2c - 1)^2 = 1 + sign * skew by iteration, which vectorises as acos does not. */
  private void largestRoot(float[] root, float sign, int length) {
    Arrays.fill(root, 0.85f);
    for (int step = 0; step < STEPS; step++) {
      for (int i = 0; i < length; i++) {
        root[i] = 0.5f + 0.5f * (float) Math.sqrt((1 + sign * skew[i]) / (1 + root[i]));
      }
    }
  }
}
