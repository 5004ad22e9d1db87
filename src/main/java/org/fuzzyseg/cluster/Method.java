package org.fuzzyseg.cluster;

import java.util.List;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/**
 * A way to cluster weighted samples. Implementations are stateless and thread-safe; variants of one
 * paper are instances of one class.
 */
public interface Method {
  /** What the features of a sample mean to a method. */
  enum Input {
    /** Scaled numbers. */
    NUMERIC,
    /** Unordered categories, coded 0, 1, 2... and not scaled. */
    CATEGORICAL,
    /** Intervals: features 2j and 2j + 1 are the lower and upper bound of variable j. */
    INTERVAL
  }

  MethodInfo info();

  /**
   * The options that this method reads. {@code seed} and {@code scaling} apply to every method, and
   * are listed only to change their default.
   */
  List<Option<?>> options();

  /** Fits a model. The same problem gives the same bits on any number of threads. */
  Fit fit(Problem problem);

  /**
   * Rebuilds a model from its {@link Model#parameters}, so that it gives the same bits.
   *
   * @param options the options of the fit, as resolved
   */
  Model restore(Parameters parameters, Options options, int classes, int features);

  /** The most samples that a fit should get; larger data are summarised. */
  default int sampleLimit() {
    return 1 << 14;
  }

  /** Throws a {@code UsageException} if some options do not go together. */
  default void check(Options options) {}

  /** Whether the spatial penalty is part of the method: on by default, and moving the centres. */
  default boolean isPenalised() {
    return false;
  }

  default Input input() {
    return Input.NUMERIC;
  }

  /** Whether the method accepts {@link Problem#UNKNOWN} as the class count. */
  default boolean findsClassCount() {
    return false;
  }
}
