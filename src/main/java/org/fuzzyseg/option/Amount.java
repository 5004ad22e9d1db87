package org.fuzzyseg.option;

import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;

/** The value of an option that takes either a number or a word such as {@code auto}. */
public record Amount(String word, OptionalDouble number) {
  public static final String AUTO = "auto";

  public boolean is(String keyword) {
    return word.equals(keyword);
  }

  public boolean isAuto() {
    return is(AUTO);
  }

  /** The number if one was given, or else the one worked out from the data. */
  public double orElse(DoubleSupplier automatic) {
    return number.orElseGet(automatic);
  }
}
