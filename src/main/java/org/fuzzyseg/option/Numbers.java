package org.fuzzyseg.option;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Text that parses back to the same value, without a needless ".0". */
  public static String exact(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** Rounds to so many significant digits, for a value that users will read and pass back. */
  public static double round(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** Parses a plain decimal number; unlike the JDK, refuses "1f", "0x1p3" and "NaN". */
  static OptionalDouble parse(String text) {
    try {
      return OptionalDouble.of(new BigDecimal(text).doubleValue());
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }
}
