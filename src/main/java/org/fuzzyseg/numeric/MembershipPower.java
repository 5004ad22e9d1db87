package org.fuzzyseg.numeric;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;

/**
 * Raises rows of values from 0 to 1 to a fixed power, within 2e-5 and several times as fast as
 * {@link RowPower}. A result far below that error has no correct digit, which a membership can
 * afford. One per thread.
 *
 * <p>Over a range of powers, x^p is close to a short polynomial in the root of x. A lower power is
 * first doubled by taking roots, and a higher one sheds whole factors of x.
 */
public final class MembershipPower {
  /** The range of powers for which the polynomial is close enough. */
  private static final double LOWEST = 1.4;

  private static final double LOWEST_TO_BE_SQUARED = 0.75;
  private static final double HIGHEST = 2 * LOWEST;
  private static final int DEGREE = 8;

  /** Moves the Chebyshev nodes away from 0, where the polynomial's zero hides its error. */
  private static final double SHIFT = 1.8;

  private final int roots;

  /** The part of the power that needs no polynomial; all of it, if that is a multiple of a half. */
  private final Optional<RowPower> plain;

  private final boolean isAllPlain;
  private final float[] factor;

  /** The factors of the root's powers, from the first. */
  private final float[] terms = new float[DEGREE];

  private MembershipPower(double power, double lowest, int capacity) {
    roots = Math.max(0, -Math.getExponent(power / lowest));
    double whole = Math.max(0, Math.ceil(power - HIGHEST));
    isAllPlain = power % 0.5 == 0;
    plain =
        Optional.of(isAllPlain ? power : whole)
            .filter(part -> part > 0)
            .map(part -> new RowPower(part, capacity));
    factor = new float[whole > 0 ? capacity : 0];
    double left = Math.scalb(power, roots) - whole;
    double[] fitted = fit(2 * left, left < 1 ? 1 : 2);
    for (int i = 0; i < fitted.length; i++) {
      terms[DEGREE - fitted.length + i] = (float) fitted[i];
    }
  }

  /** Prepares for a positive power, and for rows of up to {@code capacity} places. */
  public static MembershipPower of(double power, int capacity) {
    return new MembershipPower(power, LOWEST, capacity);
  }

  /** For results that will be squared: only their squares are within 2e-5, which saves a root. */
  public static MembershipPower toBeSquared(double power, int capacity) {
    return new MembershipPower(power, LOWEST_TO_BE_SQUARED, capacity);
  }

  /** Sets the target to the power of the source, which may be the same row. */
  public void apply(float[] target, float[] source, int length) {
    if (isAllPlain) {
      plain.orElseThrow().apply(target, source, length);
      return;
    }
    plain.ifPresent(whole -> whole.apply(factor, source, length));
    if (roots > 0) {
      Rows.copy(target, source, length);
    }
    for (int root = 0; root < roots; root++) {
      Rows.sqrt(target, length);
    }
    evaluate(target, roots > 0 ? target : source, terms, length);
    if (plain.isPresent()) {
      Rows.multiply(target, factor, length);
    }
  }

  /** The terms of a polynomial that is close to y^power, once it is multiplied by y^zeros. */
  private static double[] fit(double power, int zeros) {
    double[] nodes = new double[DEGREE + 1 - zeros];
    double step = Math.PI / 2 / (nodes.length - 1 + SHIFT);
    Arrays.setAll(nodes, i -> StrictMath.pow(StrictMath.sin(step * (i + SHIFT)), 2));
    double[] values = Arrays.stream(nodes).map(y -> StrictMath.pow(y, power - zeros)).toArray();
    return new PolynomialFunctionLagrangeForm(nodes, values).getCoefficients();
  }

  private static void evaluate(float[] target, float[] source, float[] terms, int length) {
    float a = terms[0];
    float b = terms[1];
    float c = terms[2];
    float d = terms[3];
    float e = terms[4];
    float f = terms[5];
    float g = terms[6];
    float h = terms[7];
    for (int i = 0; i < length; i++) {
      float x = source[i];
      float odd = a + x * (c + x * (e + x * g));
      float even = b + x * (d + x * (f + x * h));
      target[i] = Math.abs((float) Math.sqrt(x) * odd + x * even);
    }
  }
}
