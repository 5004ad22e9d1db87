package org.fuzzyseg.method.penalised;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.fuzzyseg.numeric.RowExp;
import org.fuzzyseg.numeric.Rows;

/** How far a point is from a centre (eq. 6), and how strongly it pulls that centre (eq. 36). */
sealed interface Geometry {
  /** Fills {@code distance} with D and, with a kernel, {@code pull} with A. */
  void measure(
      float[][] features,
      double[] centre,
      int length,
      float[] distance,
      float[] pull,
      float[] scratch);

  default boolean hasKernel() {
    return true;
  }

  /** The centre's own factor B, or nothing where B equals A. */
  default OptionalDouble resistance(double[] centre) {
    return OptionalDouble.empty();
  }

  /** No kernel. */
  record Euclidean() implements Geometry {
    @Override
    public void measure(
        float[][] features,
        double[] centre,
        int length,
        float[] distance,
        float[] pull,
        float[] scratch) {
      Rows.squaredDistance(distance, features, centre, length);
    }

    @Override
    public boolean hasKernel() {
      return false;
    }
  }

  /** K = exp(-rate |x - v|^2). */
  record Gaussian(double rate) implements Geometry {
    /** Far from every centre K rounds to 0. This trace of the distance keeps the nearest first. */
    private static final float TIE_BREAK = 1e-6f;

    @Override
    public void measure(
        float[][] features,
        double[] centre,
        int length,
        float[] distance,
        float[] pull,
        float[] scratch) {
      Rows.squaredDistance(pull, features, centre, length);
      Rows.affine(distance, pull, (float) rate * TIE_BREAK, 0, length);
      RowExp.expm1(pull, (float) rate, length);
      finish(distance, pull, length);
    }

    /** With e = 1/K - 1, the distance 2(1 - K) is 2eK, which is exact near the centre too. */
    private static void finish(float[] distance, float[] pull, int length) {
      for (int i = 0; i < length; i++) {
        float excess = pull[i];
        float kernel = 1 / (1 + excess);
        pull[i] = kernel;
        distance[i] += (excess + excess) * kernel;
      }
    }
  }

  /** K = (rate x.v + offset)^degree. */
  record Polynomial(double rate, double offset, int degree) implements Geometry {
    @Override
    public void measure(
        float[][] features,
        double[] centre,
        int length,
        float[] distance,
        float[] pull,
        float[] scratch) {
      float largest = (float) Math.pow(1e30, 1.0 / degree);
      selfProduct(scratch, features, rate, offset, length);
      Rows.atMost(scratch, largest, length);
      power(distance, scratch, degree, length);
      product(scratch, features, centre, rate, offset, length);
      Rows.atMost(scratch, largest / 4, length);
      Rows.atLeast(scratch, -largest / 4, length);
      power(pull, scratch, degree - 1, length);
      Rows.multiply(scratch, pull, length);
      assemble(distance, scratch, Math.pow(ownProduct(centre, rate, offset), degree), length);
    }

    @Override
    public OptionalDouble resistance(double[] centre) {
      return OptionalDouble.of(Math.pow(ownProduct(centre, rate, offset), degree - 1));
    }

    private static void power(float[] target, float[] base, int exponent, int length) {
      Arrays.fill(target, 0, length, 1);
      for (int i = 0; i < exponent; i++) {
        Rows.multiply(target, base, length);
      }
    }
  }

  /** K = tanh(rate x.v + offset). */
  record Sigmoid(double rate, double offset) implements Geometry {
    @Override
    public void measure(
        float[][] features,
        double[] centre,
        int length,
        float[] distance,
        float[] pull,
        float[] scratch) {
      selfProduct(distance, features, rate, offset, length);
      RowExp.tanh(distance, length);
      product(scratch, features, centre, rate, offset, length);
      RowExp.tanh(scratch, length);
      Rows.product(pull, scratch, scratch, length);
      Rows.affine(pull, pull, -1, 1, length);
      assemble(distance, scratch, Math.tanh(ownProduct(centre, rate, offset)), length);
    }

    @Override
    public OptionalDouble resistance(double[] centre) {
      double own = Math.tanh(ownProduct(centre, rate, offset));
      return OptionalDouble.of(1 - own * own);
    }
  }

  private static void selfProduct(
      float[] target, float[][] features, double rate, double offset, int length) {
    Arrays.fill(target, 0, length, (float) offset);
    for (float[] feature : features) {
      Rows.addSquaredDifference(target, feature, 0, (float) rate, length);
    }
  }

  private static void product(
      float[] target, float[][] features, double[] centre, double rate, double offset, int length) {
    Arrays.fill(target, 0, length, (float) offset);
    for (int f = 0; f < centre.length; f++) {
      Rows.addScaled(target, features[f], (float) (rate * centre[f]), length);
    }
  }

  private static double ownProduct(double[] centre, double rate, double offset) {
    return rate * Arrays.stream(centre).map(v -> v * v).sum() + offset;
  }

  /** K(x,x) + K(v,v) - 2K(x,v), which rounding or an indefinite kernel can take below zero. */
  private static void assemble(float[] distance, float[] mixed, double own, int length) {
    Rows.addScaled(distance, mixed, -2, length);
    Rows.affine(distance, distance, 1, (float) own, length);
    Rows.atLeast(distance, 0, length);
  }
}
