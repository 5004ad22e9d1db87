package org.fuzzyseg.run;

/** An input that cannot be processed. The message is for the user: it names cause and remedy. */
public class FuzzySegException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public FuzzySegException(String message) {
    super(message);
  }

  public FuzzySegException(String message, Throwable cause) {
    super(message, cause);
  }
}
