package org.fuzzyseg.run;

/** A wrong call, whatever the input: an unknown option, or a value out of range. */
public final class UsageException extends FuzzySegException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }
}
