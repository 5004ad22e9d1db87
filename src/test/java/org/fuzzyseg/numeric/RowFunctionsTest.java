package org.fuzzyseg.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The arithmetic stand-ins for exp, tanh and pow, against the JDK's. */
class RowFunctionsTest {
  private static final int LENGTH = 2001;

  @Test
  void decayIsTheExponential() {
    check(0, 60, row -> RowExp.decay(row, 0.7f, LENGTH), x -> Math.exp(-0.7 * x), 5e-7);
  }

  @Test
  void tanhHoldsOverItsWholeRange() {
    check(-50, 50, row -> RowExp.tanh(row, LENGTH), Math::tanh, 1e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.09, 0.5, 1, 1.001, 1.37, 2, 2.7027, 10, 1000})
  void anyPowerOfMembership(double power) {
    check(0, 1, row -> new RowPower(power).apply(row, LENGTH), x -> Math.pow(x, power), 1e-5);
  }

  @Test
  void everyPowerThatAFuzzinessCanAskForHoldsDownToTinyMemberships() {
    float[] values = new float[LENGTH];
    for (int i = 0; i < LENGTH; i++) {
      values[i] = (float) Math.pow((double) i / (LENGTH - 1), i % 2 == 0 ? 2 : 12);
    }
    float[] result = new float[LENGTH];
    float[] root = new float[LENGTH];
    for (double power = 0.05; power < 40; power *= 1.03) {
      MembershipPower.of(power, LENGTH).apply(result, values, LENGTH);
      MembershipPower.toBeSquared(power, LENGTH).apply(root, values, LENGTH);
      double worst = 0;
      for (int i = 0; i < LENGTH; i++) {
        double exact = Math.pow(values[i], power);
        worst = Math.max(worst, Math.abs(result[i] - exact));
        worst = Math.max(worst, Math.abs(root[i] * root[i] - exact * exact));
      }
      assertThat(worst).as("power %s", power).isLessThan(2e-5);
      assertThat(new float[] {result[0], root[0]}).containsOnly(0);
    }
  }

  private static void check(
      double from,
      double to,
      Consumer<float[]> tuned,
      DoubleUnaryOperator plain,
      double tolerance) {
    float[] row = new float[LENGTH];
    float[] expected = new float[LENGTH];
    for (int i = 0; i < LENGTH; i++) {
      row[i] = (float) (from + (to - from) * i / (LENGTH - 1));
      expected[i] = (float) plain.applyAsDouble(row[i]);
    }
    tuned.accept(row);
    assertThat(row).containsExactly(expected, within((float) tolerance));
  }
}
