package org.fuzzyseg.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.AdaptiveModel;
import org.fuzzyseg.cluster.Convergence;
import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.feature.Patches;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.AutomaticGamma;
import org.fuzzyseg.spatial.CrossValidatedGamma;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.PixelSample;
import org.fuzzyseg.spatial.Probes;
import org.fuzzyseg.spatial.Refinement;
import org.fuzzyseg.spatial.Smoothing;
import org.fuzzyseg.spatial.SweepCount;

/**
 * Chooses gamma and, for the penalised methods, lets the centres settle under the penalty.
 *
 * <p>A large image is represented by patches. Its labels then come from applying the finished
 * model, so that a saved model gives exactly the pixels of the run that made it.
 */
final class SpatialFit {
  private static final long PATCH_PIXELS = 1 << 18;
  private static final int LEAST_PER_CLASS = 16;

  private final Options options;
  private final Job job;
  private final boolean isLarge;
  private final Model model;
  private final double gamma;
  private final Supplier<Refinement> start;
  private Optional<Refinement> learned = Optional.empty();

  /** Picks the patches, and chooses gamma on them. */
  SpatialFit(
      List<FeatureStack> stacks,
      Model model,
      Options options,
      AutomaticGamma.Weights weights,
      Job job) {
    this.model = model;
    this.options = options;
    this.job = job;
    long valid = stacks.stream().mapToLong(FeatureStack::countValid).sum();
    isLarge = valid >= 4 * PATCH_PIXELS;
    List<FeatureStack> inputs =
        patches(stacks, valid, model, options.get(FitOptions.SEED)).stream()
            .map(patch -> Labeller.inputOf(patch, model, job))
            .toList();
    DataTerm term = Labeller.termOf(model);
    Smoothing smoothing =
        new Smoothing(
            options.get(GeneralOptions.PENALTY), options.get(GeneralOptions.NEIGHBOURS), 0);
    Amount asked = options.get(GeneralOptions.GAMMA);
    gamma =
        asked.orElse(
            () ->
                Numbers.round(
                    asked.isAuto()
                        ? AutomaticGamma.of(inputs, term, smoothing, weights, job)
                        : CrossValidatedGamma.of(
                            inputs,
                            term,
                            smoothing,
                            Labeller.iterations(options),
                            options.get(FitOptions.SEED),
                            job),
                    3));
    Smoothing chosen = smoothing.withGamma(gamma * options.get(GeneralOptions.SMOOTHNESS));
    start = () -> new Refinement(inputs, term, chosen, job);
  }

  /** Before {@code smoothness} scales it. */
  double gamma() {
    return gamma;
  }

  /** Lets the centres settle under the penalty, if the model has any that can. */
  Optional<Convergence> learn() {
    if (gamma > 0 && model instanceof AdaptiveModel) {
      learned = Optional.of(start.get());
    }
    return learned.map(
        refinement ->
            Labeller.run(
                "Fitting with neighbours", refinement, Refinement.Centres.LEARNED, options, job));
  }

  /** The model with what it has learned. */
  Model model() {
    return learned.<Model>map(refinement -> (AdaptiveModel) refinement.term()).orElse(model);
  }

  /** The fewest sweeps that label the images as all would, if they are large enough to gain. */
  OptionalInt sweeps() {
    return isLarge
        ? SweepCount.fewest(learned.orElseGet(this::smoothed), Labeller.iterations(options))
        : OptionalInt.empty();
  }

  private Refinement smoothed() {
    Refinement refinement = start.get();
    refinement.smooth(Labeller.iterations(options));
    return refinement;
  }

  /**
   * Takes more patches until each class has at least half its share of them. Otherwise the pixels
   * of the other classes would draw its centre away.
   */
  private static List<FeatureStack> patches(
      List<FeatureStack> stacks, long valid, Model model, int seed) {
    if (valid <= 2 * PATCH_PIXELS || !(model instanceof AdaptiveModel adaptive)) {
      return Patches.of(stacks, PATCH_PIXELS, seed);
    }
    long[] fair = classSizes(stacks, adaptive);
    for (long pixels = PATCH_PIXELS; 2 * pixels < valid; pixels *= 4) {
      List<FeatureStack> patches = Patches.of(stacks, pixels, seed);
      long[] shown = classSizes(patches, adaptive);
      if (IntStream.range(0, shown.length)
          .allMatch(k -> shown[k] >= Math.max(LEAST_PER_CLASS, fair[k] / 2))) {
        return patches;
      }
    }
    return stacks;
  }

  private static long[] classSizes(List<FeatureStack> stacks, DataTerm term) {
    return Probes.of(stacks, PixelSample.of(stacks, 1 << 14, 0), term).classSizes();
  }
}
