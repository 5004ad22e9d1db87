package org.fuzzyseg.option;

import org.fuzzyseg.run.UsageException;

/**
 * The declaration of one option.
 *
 * @param key the flag, macro key and model file key; it never changes once released
 * @param label the plain words that a dialog shows
 * @param defaultText the default, as a user would type it
 * @param help one line
 */
public record Option<T>(
    String key, String label, Domain<T> domain, String defaultText, String help) {

  /** The same option with the default that suits one method. */
  public Option<T> withDefault(String text) {
    return new Option<>(key, label, domain, text, help);
  }

  /** Reads a value, or throws a {@link UsageException} that says what is allowed. */
  public T parse(String text) {
    return domain
        .parser()
        .apply(text.strip())
        .orElseThrow(
            () ->
                new UsageException(
                    "Option "
                        + key
                        + " must be "
                        + domain.description()
                        + ", not '"
                        + text
                        + "'."
                        + Spelling.suggestion(text, domain.words())));
  }
}
