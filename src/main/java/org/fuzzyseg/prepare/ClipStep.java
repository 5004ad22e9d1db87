package org.fuzzyseg.prepare;

import java.util.List;
import java.util.Optional;
import org.fuzzyseg.feature.Pointwise;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.UsageException;

/** Limits the values to a range, so that what lies beyond it can neither take nor split a class. */
public enum ClipStep implements StepKind {
  /** Before anything is measured. */
  EARLY("clip", "Clip to", "Values beyond low,high count as those limits"),
  /** Once noise and shading are out. */
  LATE("window", "Window", "As clip, but after denoising; two classes part near its middle");

  @SuppressWarnings("ImmutableEnumChecker") // options have no state
  private final Option<List<Amount>> option;

  ClipStep(String key, String label, String help) {
    option =
        new Option<>(
            key,
            label + " (low,high)",
            Domain.listOf(
                Domain.orWords(Domain.number(Range.between(-3e38, 3e38)), Amount.AUTO, "none")),
            "none",
            help + ". Give one pair, or a pair for each channel.");
  }

  public Option<List<Amount>> option() {
    return option;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(option);
  }

  @Override
  public void check(Options options) {
    double[] limits = limits(options);
    int entries = options.get(option).size();
    boolean isRight =
        limits.length == 0 ? entries == 1 : limits.length == entries && entries % 2 == 0;
    for (int i = 0; isRight && i < limits.length; i += 2) {
      isRight = limits[i] < limits[i + 1];
    }
    if (!isRight) {
      throw new UsageException(
          "Option "
              + option.key()
              + " takes auto, none, or a low limit and then a higher one, such as 100,4000.");
    }
  }

  @Override
  public Optional<Step> step(Setup setup, int features) {
    double[] limits = limits(setup.options());
    if (limits.length == 0) {
      return Optional.empty();
    }
    if (limits.length != 2 && limits.length != 2 * features) {
      throw new FuzzySegException(
          "Option "
              + option.key()
              + " has "
              + limits.length / 2
              + " pairs of limits, but "
              + features
              + " would be one for each channel. Give that many, or one for all.");
    }
    return Optional.of(
        (stack, origin, job) -> {
          for (int f = 0; f < features; f++) {
            float low = (float) limits[2 * f % limits.length];
            float high = (float) limits[2 * f % limits.length + 1];
            float[][] planes = Pointwise.planes(stack, f);
            Pointwise.map(
                stack, job, (plane, i) -> Math.max(low, Math.min(high, planes[plane][i])), planes);
          }
          return stack;
        });
  }

  private double[] limits(Options options) {
    return options.get(option).stream().flatMapToDouble(each -> each.number().stream()).toArray();
  }
}
