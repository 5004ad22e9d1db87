package org.fuzzyseg.feature;

import org.fuzzyseg.option.Domain;

/** The value of an option that is on, off, or left to measurement. */
public enum Switch {
  AUTO,
  ON,
  OFF;

  private static final Domain<Switch> WORDS = Domain.choice(Switch.class);
  private static final Domain<Boolean> FLAGS = Domain.flag();

  /** Also reads true and false, which is what a bare flag or a ticked box gives. */
  public static final Domain<Switch> DOMAIN =
      new Domain<>(
          WORDS.kind(),
          WORDS.description(),
          WORDS.words(),
          text ->
              WORDS
                  .parser()
                  .apply(text)
                  .or(() -> FLAGS.parser().apply(text).map(on -> on ? ON : OFF)));
}
