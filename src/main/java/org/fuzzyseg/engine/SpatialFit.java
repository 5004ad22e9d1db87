package org.fuzzyseg.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.AdaptiveModel;
import org.fuzzyseg.cluster.Convergence;
import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.feature.Patches;
import org.fuzzyseg.numeric.RowPool;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.AutomaticGamma;
import org.fuzzyseg.spatial.CrossValidatedGamma;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.PixelSample;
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

  /** The model, its gamma before {@code smoothness} scales it, and how the centres converged. */
  record Outcome(Model model, double gamma, Optional<Convergence> convergence) {}

  private SpatialFit() {}

  static Outcome of(
      List<FeatureStack> stacks,
      Model model,
      Options options,
      AutomaticGamma.Weights weights,
      boolean learn,
      Job job) {
    int seed = options.get(FitOptions.SEED);
    List<FeatureStack> patches = patches(stacks, model, seed);
    DataTerm term = Labeller.termOf(model);
    List<FeatureStack> inputs =
        patches.stream().map(patch -> Labeller.inputOf(patch, model, job)).toList();
    Smoothing smoothing =
        new Smoothing(
            options.get(GeneralOptions.PENALTY), options.get(GeneralOptions.NEIGHBOURS), 0);
    Amount asked = options.get(GeneralOptions.GAMMA);
    double gamma =
        asked.orElse(
            () ->
                Numbers.round(
                    asked.isAuto()
                        ? AutomaticGamma.of(inputs, term, smoothing, weights, job)
                        : CrossValidatedGamma.of(
                            inputs, term, smoothing, Labeller.iterations(options), seed, job),
                    3));
    if (!learn || gamma == 0 || !(model instanceof AdaptiveModel)) {
      return new Outcome(model, gamma, Optional.empty());
    }
    Refinement refinement =
        new Refinement(
            inputs, term, smoothing.withGamma(gamma * options.get(GeneralOptions.SMOOTHNESS)), job);
    Convergence convergence =
        Labeller.run(
            "Fitting with neighbours", refinement, Refinement.Centres.LEARNED, options, job);
    return new Outcome((AdaptiveModel) refinement.term(), gamma, Optional.of(convergence));
  }

  /** The fewest sweeps that label the images as all would, if they are large enough to gain. */
  static OptionalInt sweeps(List<FeatureStack> stacks, Model model, Options options, Job job) {
    if (stacks.stream().mapToLong(FeatureStack::countValid).sum() < 4 * PATCH_PIXELS) {
      return OptionalInt.empty();
    }
    List<FeatureStack> inputs =
        patches(stacks, model, options.get(FitOptions.SEED)).stream()
            .map(patch -> Labeller.inputOf(patch, model, job))
            .toList();
    return new SweepCount(inputs, Labeller.termOf(model), TrainedModel.smoothingOf(options), job)
        .fewest(Labeller.iterations(options));
  }

  /** Takes more patches until they show every class; the centre of a missed one would drift. */
  private static List<FeatureStack> patches(List<FeatureStack> stacks, Model model, int seed) {
    long valid = stacks.stream().mapToLong(FeatureStack::countValid).sum();
    for (long pixels = PATCH_PIXELS; 2 * pixels < valid; pixels *= 4) {
      List<FeatureStack> patches = Patches.of(stacks, pixels, seed);
      if (!(model instanceof AdaptiveModel adaptive) || showsEveryClass(patches, adaptive)) {
        return patches;
      }
    }
    return stacks;
  }

  private static boolean showsEveryClass(List<FeatureStack> patches, AdaptiveModel model) {
    double[][] points =
        PixelSample.of(patches, 1 << 14, 0).stream()
            .map(pixel -> patches.get(pixel.stack()).point(pixel.plane(), pixel.index()))
            .toArray(double[][]::new);
    Model.Scorer scorer = model.step(new RowPool(Model.ROW))::distances;
    float[][] distances = scorer.scoreAll(Samples.of(points).planar(), model.classes());
    float[] lowest = new float[points.length];
    Rows.minimum(distances, lowest, lowest.length);
    return Arrays.stream(distances)
        .allMatch(
            row ->
                IntStream.range(0, row.length).filter(i -> row[i] == lowest[i]).count()
                    >= LEAST_PER_CLASS);
  }
}
