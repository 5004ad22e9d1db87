package org.fuzzyseg.cluster;

import java.util.Optional;
import java.util.SplittableRandom;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;

/**
 * Everything that a method is asked to fit.
 *
 * @param classes the class count; {@link #UNKNOWN} only for a method that finds its own
 * @param options the user's options, with the method's own defaults filled in
 * @param denoised for images, samples freed of impulse noise, from which to choose a start
 */
public record Problem(
    Samples samples,
    int classes,
    Options options,
    Guidance guidance,
    Job job,
    Optional<Samples> denoised) {
  public static final int UNKNOWN = 0;

  public Problem(Samples samples, int classes, Options options, Guidance guidance, Job job) {
    this(samples, classes, options, guidance, job, Optional.empty());
  }

  /** A problem without guidance, on the calling thread. */
  public static Problem of(Method method, Samples samples, int classes, Options options) {
    return new Problem(
        samples, classes, options.withDefaults(method.options()), Guidance.NONE, Job.serial());
  }

  public <T> T get(Option<T> option) {
    return options.get(option);
  }

  /** A generator that depends only on the {@code seed} option and on {@code stream}. */
  public SplittableRandom random(int stream) {
    return new SplittableRandom(((long) get(FitOptions.SEED) << Integer.SIZE) + stream);
  }

  public Problem withSamples(Samples others) {
    return new Problem(others, classes, options, Guidance.NONE, job);
  }

  public Problem withClasses(int count) {
    return new Problem(samples, count, options, guidance, job, denoised);
  }

  public Problem withOptions(Options others) {
    return new Problem(samples, classes, others, guidance, job, denoised);
  }
}
