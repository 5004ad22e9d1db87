package org.fuzzyseg.option;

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
    String low = Numbers.exact(min);
    if (Double.isInfinite(max)) {
      return includesMin ? " of " + low + " or more" : " above " + low;
    }
    return (includesMin ? " from " + low + " to " : " above " + low + " and up to ")
        + Numbers.exact(max);
  }
}
