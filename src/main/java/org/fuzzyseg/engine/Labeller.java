package org.fuzzyseg.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fuzzyseg.cluster.AdaptiveModel;
import org.fuzzyseg.cluster.Convergence;
import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.measure.ClassSums;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.Step;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.Refinement;
import org.fuzzyseg.spatial.Smoothing;
import org.fuzzyseg.spatial.StoredCosts;
import org.fuzzyseg.spatial.Winners;

/** Applies a model: costs, spatial refinement with fixed centres, labels. */
public final class Labeller {
  /** For methods whose own {@code iterations} and {@code tolerance} are about their fit. */
  static final int ITERATIONS = 20;

  private static final double TOLERANCE = 1e-5;

  private Labeller() {}

  public static Labelling apply(TrainedModel model, SourceImage image, Job job) {
    checkChannels(model, image);
    return applyToPrepared(model, image, model.preparation().apply(image, job), job);
  }

  /** The same for an image that has been through the model's steps. */
  public static Labelling applyToPrepared(
      TrainedModel model, SourceImage image, FeatureStack stack, Job job) {
    return label(model, image, stack, job).reordered(model).merged(image, job);
  }

  /** Throws if the model is for another kind of image. */
  public static void checkChannels(TrainedModel model, SourceImage image) {
    if (image.channels() != model.channels()) {
      throw new FuzzySegException(
          "The model is for "
              + model.channels()
              + (model.channels() == 1 ? " channel" : " channels")
              + " but the image has "
              + image.channels()
              + ". Use a model fitted on the same kind of image.");
    }
  }

  /** Labels prepared features, in the model's own class order. */
  static Labelling label(TrainedModel trained, SourceImage image, FeatureStack stack, Job job) {
    job.report("Labelling", 0);
    float[][][] memberships =
        trained.isSmoothed()
            ? refined(trained, stack, job)
            : score(
                stack,
                Sensitivity.of(trained).memberships(trained.model()),
                trained.model().classes(),
                job);
    return decide(trained, image, memberships, job);
  }

  /** Gives each pixel the class of its largest membership, and measures the classes. */
  static Labelling decide(
      TrainedModel trained, SourceImage image, float[][][] memberships, Job job) {
    byte[][] labels = Winners.of(image.extent(), memberships, job);

    ClassSums sums = ClassSums.of(image, labels, memberships, job);
    if (!Arrays.stream(sums.memberships()).allMatch(Double::isFinite)) {
      throw new FuzzySegException(
          "The model's numbers overflow on this image. Fit it again on values like these, with scaling zscore.");
    }
    return new Labelling(trained, labels, memberships, sums, maps(trained, image));
  }

  /** The features are made again for a map, so that a result does not hold on to them. */
  private static Map<String, Labelling.LazyMap> maps(TrainedModel trained, SourceImage image) {
    Map<String, Labelling.LazyMap> maps = new HashMap<>();
    for (Step.Illustration map : trained.illustrations()) {
      maps.put(map.name(), new Labelling.LazyMap(false, job -> map.planes().apply(image, job)));
    }
    for (Model.ExtraMap map : trained.model().maps()) {
      Function<Job, float[][][]> planes =
          job ->
              score(
                  trained.preparation().apply(image, job), map.scorer(), map.layers().size(), job);
      maps.put(map.name(), new Labelling.LazyMap(map.layerPerClass(), planes));
    }
    return maps;
  }

  static DataTerm termOf(Model model) {
    return model instanceof AdaptiveModel adaptive
        ? adaptive
        : new StoredCosts(model.classes(), model.rule());
  }

  static FeatureStack inputOf(FeatureStack stack, Model model, Job job) {
    return model instanceof AdaptiveModel ? stack : StoredCosts.of(stack, model, job);
  }

  static int iterations(Options options) {
    return isPenalised(options) ? options.get(FitOptions.ITERATIONS) : ITERATIONS;
  }

  static Convergence run(
      String stage, Refinement refinement, Refinement.Centres centres, Options options, Job job) {
    double tolerance = isPenalised(options) ? options.get(FitOptions.TOLERANCE) : TOLERANCE;
    return Convergence.iterate(
        stage, iterations(options), tolerance, job, () -> refinement.iterate(centres));
  }

  private static boolean isPenalised(Options options) {
    return Declarations.method(options.get(GeneralOptions.METHOD)).isPenalised();
  }

  static Refinement refinementOf(TrainedModel trained, FeatureStack stack, Job job) {
    Smoothing fitted = trained.smoothing();
    Smoothing smoothing =
        fitted.withGamma(
            fitted.gamma() * (trained.disagreement() / fitted.fullDisagreement(stack)));
    return new Refinement(
        List.of(inputOf(stack, trained.model(), job)),
        Sensitivity.of(trained).applyTo(termOf(trained.model())),
        smoothing,
        job);
  }

  private static float[][][] refined(TrainedModel trained, FeatureStack stack, Job job) {
    Refinement refinement = refinementOf(trained, stack, job);
    OptionalDouble sweeps = trained.options().get(GeneralOptions.SWEEPS).number();
    if (sweeps.isPresent()) {
      refinement.smooth((int) sweeps.getAsDouble());
    } else {
      run("Smoothing", refinement, Refinement.Centres.FIXED, trained.options(), job);
    }
    return refinement.memberships(0);
  }

  private static float[][][] score(
      FeatureStack stack, Supplier<Model.Scorer> scorers, int layers, Job job) {
    float[][][] planes = stack.allocate(layers, job);
    stack.score(scorers, planes, job);
    return planes;
  }
}
