package org.fuzzyseg.prepare;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What the three channels of a colour image show. */
public final class Colours {
  private Colours() {}

  /** The value of white: 1, 255, or the top of the least bit depth that holds the values. */
  public static double white(Survey survey) {
    double highest =
        IntStream.range(0, survey.features())
            .mapToDouble(f -> Sorted.of(survey.values(f)).quantile(0.99))
            .max()
            .orElseThrow();
    return DoubleStream.of(1, 255, 4095, 65535)
        .filter(top -> highest <= 1.4 * top)
        .findFirst()
        .orElse(highest);
  }
}
