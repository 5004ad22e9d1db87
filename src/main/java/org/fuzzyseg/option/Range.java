package org.fuzzyseg.option;

import java.math.BigDecimal;

/** The numbers that an option accepts. */
public record Range(double min, boolean includesMin, double max) {
  public static final Range ANY = atLeast(Double.NEGATIVE_INFINITY);
  public static final Range POSITIVE = above(0);
  public static final Range NOT_NEGATIVE = atLeast(0);

  public static Range above(double min) {
    return new Range(min, false, Double.POSITIVE_INFINITY);
  }

  public static Range atLeast(double min) {
    return new Range(min, true, Double.POSITIVE_INFINITY);
  }

  public static Range between(double min, double max) {
    return new Range(min, true, max);
  }

  public Range upTo(double limit) {
    return new Range(min, includesMin, limit);
  }

  boolean contains(double value) {
    return Double.isFinite(value) && (includesMin ? value >= min : value > min) && value <= max;
  }

  /** Words to follow "a number", with their leading space. */
  String describe() {
    if (Double.isInfinite(min)) {
      return "";
    }
    String low = bound(min);
    if (Double.isInfinite(max)) {
      return includesMin ? " of " + low + " or more" : " above " + low;
    }
    return (includesMin ? " from " + low + " to " : " above " + low + " and up to ") + bound(max);
  }

  /** As people write a limit: 1e12 and 1e-6, where Java has 1000000000000 and 1.0E-6. */
  private static String bound(double value) {
    BigDecimal number = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(number.scale()) >= 6 && number.precision() == 1
        ? number.unscaledValue() + "e" + -number.scale()
        : number.toPlainString();
  }
}
