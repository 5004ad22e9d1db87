package org.fuzzyseg.prepare;

import java.util.List;
import java.util.Optional;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;

/**
 * A way to prepare pixels: its options, what it measures in the sample, and the {@link Step} that
 * follows from both. A step is made from nothing but what the model file keeps, so a saved model
 * repeats its run. Implementations are stateless.
 */
public interface StepKind {
  /** The options that ask for it, with defaults that do nothing. */
  List<Option<?>> options();

  /** Whether those options default to {@code auto} under the method {@code auto}. */
  default boolean isLeftToAuto() {
    return true;
  }

  /** Whether it makes no sense for the rows of a table. */
  default boolean needsImage() {
    return true;
  }

  /** Throws a {@link org.fuzzyseg.run.UsageException} if the options do not go together. */
  default void check(Options options) {}

  /**
   * What its step needs to know of a sample that has been through the earlier steps. It must not
   * depend on whether an option was given or chosen, so that the chosen options repeat a run.
   */
  default Parameters measure(PreparedSample sample, Setup setup, Job job) {
    return Parameters.NONE;
  }

  /**
   * The step for a stack of so many features; none if the options do not ask for it. Throws a
   * {@link org.fuzzyseg.run.FuzzySegException} if a measurement is missing or unusable.
   */
  Optional<Step> step(Setup setup, int features);

  /** How many features come out for so many that go in; before measuring, the most that may. */
  default int featuresAfter(Setup setup, int features) {
    return features;
  }

  /** The most floats that it holds for each pixel at one time, its input included. */
  default int peakPlanes(Setup setup, int features) {
    return features + 1;
  }
}
