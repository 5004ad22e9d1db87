package org.fuzzyseg.cluster;

import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Range;

/** The options that many methods share. A method lists those that it uses. */
public final class FitOptions {
  public static final Option<Double> FUZZINESS =
      new Option<>(
          "fuzziness",
          "Fuzziness",
          Domain.number(Range.above(1)),
          "2",
          "How soft the memberships are (m); near 1 they are almost crisp.");
  public static final Option<Integer> ITERATIONS =
      new Option<>(
          "iterations",
          "Most iterations",
          Domain.integer(1, 1_000_000),
          "100",
          "The most iterations that a fit may take.");
  public static final Option<Double> TOLERANCE =
      new Option<>(
          "tolerance",
          "Tolerance",
          Domain.number(Range.NOT_NEGATIVE),
          "1e-5",
          "Stop when an iteration changes less than this; 0 runs every iteration.");
  public static final Option<Integer> RESTARTS =
      new Option<>(
          "restarts",
          "Starts",
          Domain.integer(1, 10_000),
          "1",
          "How many starts to try, keeping the best; the first uses no random numbers.");
  public static final Option<Integer> SEED =
      new Option<>(
          "seed",
          "Random seed",
          Domain.integer(0, Integer.MAX_VALUE),
          "0",
          "Seeds the sampling and any random starts.");
  public static final Option<Scaling> SCALING =
      new Option<>(
          "scaling",
          "Scaling",
          Domain.choice(Scaling.class),
          "zscore",
          "Brings each feature to mean 0 and deviation 1, to the range 0 to 1, or leaves it.");

  public static final Option<Double> SMOOTHNESS =
      new Option<>(
          "smoothness",
          "Smoothness",
          Domain.number(Range.between(0, 1000)),
          "1",
          "How strongly neighbours outvote noise, as a multiple of gamma; 0 is off.");
  public static final Option<Amount> GAMMA =
      new Option<>(
          "gamma",
          "Gamma",
          Domain.orWords(Domain.number(Range.between(0, 1e30)), Amount.AUTO, "cv"),
          Amount.AUTO,
          "The weight of the penalty: from the noise, by cross-validation, or in squared scaled units.");

  private FitOptions() {}
}
