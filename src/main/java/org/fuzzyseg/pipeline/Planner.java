package org.fuzzyseg.pipeline;

import java.util.List;
import org.fuzzyseg.auto.Background;
import org.fuzzyseg.auto.Colours;
import org.fuzzyseg.auto.Discriminant;
import org.fuzzyseg.auto.Noise;
import org.fuzzyseg.auto.Shading;
import org.fuzzyseg.auto.Survey;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.feature.Filter;
import org.fuzzyseg.feature.Projection;
import org.fuzzyseg.feature.Reduction;
import org.fuzzyseg.feature.Switch;
import org.fuzzyseg.feature.Transform;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.UsageException;
import org.fuzzyseg.spatial.AutomaticGamma;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * Prepares the images of a fit step by step. Before each step it measures them, settles the step's
 * option if that is {@code auto}, and records what the step needs to be repeated on other images.
 *
 * <p>What a step measures never depends on whether its option was given or chosen, so the options
 * that are reported give the same result again.
 */
final class Planner {
  private final List<SourceImage> images;
  private final Options given;
  private final Layout layout;
  private final Job job;
  private final Choices choices;
  private List<FeatureStack> stacks;
  private Parameters measured = Parameters.NONE;
  private Survey survey;
  private List<Noise> noise;

  /** Reads the images. */
  Planner(List<SourceImage> images, Options given, Choices choices, Layout layout, Job job) {
    this.images = images;
    this.given = given;
    this.choices = choices;
    this.layout = layout;
    this.job = job;
    stacks = images.stream().map(image -> preparation().read(image, job)).toList();
    if (stacks.stream().allMatch(stack -> stack.countValid() == 0)) {
      throw new FuzzySegException(
          "There is nothing to segment: every pixel is masked, NaN or infinite. Check the mask or selection.");
    }
  }

  /**
   * Settles the method if that is {@code auto}, and says how the image's noise should set gamma.
   */
  AutomaticGamma.Weights chooseMethod() {
    if (!Declarations.isAuto(given)) {
      return AutomaticGamma.Weights.EVEN;
    }
    boolean isPlain =
        layout == Layout.IMAGE && !PreparationOptions.any(choices.options(), Feature.Kind::isLocal);
    boolean impulses = isPlain && noise().stream().anyMatch(Noise::hasImpulses);
    boolean kernel =
        impulses || given.given().keySet().stream().anyMatch(key -> key.startsWith("kernel"));
    String id = kernel ? "pkmfcm" : "pmfcm";
    choices.choose(
        GeneralOptions.METHOD,
        id,
        impulses
            ? "its kernel limits the pull of impulse noise"
            : kernel ? "a kernel was asked for" : "its robust loss discounts outliers");
    choices.keepOnly(Declarations.of(id));
    if (choices.options().get(GeneralOptions.SMOOTHNESS) == 0
        && !given.has(GeneralOptions.SMOOTHNESS)) {
      choices.choose(GeneralOptions.SMOOTHNESS, "0", "the rows of a table are no neighbours");
    }
    // Without impulses a lone pixel is fine detail, and no reason to smooth.
    return isPlain && !impulses
        ? new AutomaticGamma.Weights(Noise.penaltyFactor(noise()), 0)
        : AutomaticGamma.Weights.EVEN;
  }

  /** Turns the channels into the unscaled features. */
  void prepare() {
    job.report("Measuring", 0);
    planColour();
    if (PreparationOptions.any(choices.options(), Feature.Kind::isLocal)) {
      // These features do their own smoothing, and the fine detail may be what they are after.
      choices.leaveOff(
          List.of(
              GeneralOptions.FILTER,
              PreparationOptions.DENOISE,
              PreparationOptions.SHADING,
              PreparationOptions.TRANSFORM));
    }
    planFilter();
    stacks.forEach(stack -> preparation().filter(stack, job));
    if (choices.options().get(GeneralOptions.FILTER) != Filter.NONE) {
      noise = null;
    }
    planDenoising();
    stacks.forEach(stack -> preparation().denoise(stack, job));
    planShading();
    for (int i = 0; i < stacks.size(); i++) {
      preparation().removeShading(stacks.get(i), images.get(i).origin(), job);
    }
    planTransform();
    stacks.forEach(stack -> preparation().transform(stack, job));
    planFeatures();
    stacks = stacks.stream().map(stack -> preparation().derive(stack, job)).toList();
  }

  /** Projects the scaled features, if that is called for; returns whether it was. */
  boolean project(int classes) {
    if (choices.isOpen(PreparationOptions.PROJECTION)
        && PreparationOptions.any(choices.options(), kind -> kind == Feature.Kind.TEXTURE)) {
      choices.choose(
          PreparationOptions.PROJECTION,
          "discriminant",
          "texture has many features that vary together");
    }
    choices.leaveOff(List.of(PreparationOptions.PROJECTION));
    if (choices.options().get(PreparationOptions.PROJECTION) == Reduction.NONE) {
      return false;
    }
    if (classes < 2 || Preparation.input(choices.options()) != Method.Input.NUMERIC) {
      throw new UsageException(
          "A projection needs a number of classes and a method for plain numbers. Set those, or set projection to none.");
    }
    Projection projection = Discriminant.of(survey(), classes, job);
    measured = measured.with(Preparation.PROJECTION, projection.axes());
    stacks = stacks.stream().map(stack -> projection.apply(stack, job)).toList();
    return true;
  }

  /** The images as far as they have been prepared. */
  List<FeatureStack> stacks() {
    return stacks;
  }

  Parameters measured() {
    return measured;
  }

  Survey survey() {
    survey =
        survey == null
            ? Survey.of(stacks, choices.options().get(FitOptions.SEED))
            : survey.in(stacks);
    return survey;
  }

  private List<Noise> noise() {
    noise = noise == null ? Noise.of(survey()) : noise;
    return noise;
  }

  private Preparation preparation() {
    return new Preparation(choices.options(), layout, measured);
  }

  private void planColour() {
    if (isColour() || PreparationOptions.any(choices.options(), Feature.Kind::needsColour)) {
      measured = measured.with(Preparation.WHITE, Colours.white(survey()));
    }
    if (choices.isOpen(PreparationOptions.FEATURES)
        && mayUseColour()
        && Colours.areHaematoxylinAndEosin(survey(), measured.scalar(Preparation.WHITE))) {
      boolean nuclei = choices.options().get(GeneralOptions.CLASSES).orElse(() -> 2) == 2;
      choices.choose(
          PreparationOptions.FEATURES,
          nuclei ? "haematoxylin" : "he",
          "the colours are those of an H&E stain");
    }
    if (PreparationOptions.any(choices.options(), Feature.Kind::needsColour)) {
      choices.leaveOff(List.of(PreparationOptions.TRANSFORM));
    }
  }

  private void planFilter() {
    if (choices.isOpen(GeneralOptions.FILTER)) {
      noise().stream()
          .filter(Noise::hasManyImpulses)
          .findFirst()
          .ifPresent(
              worst ->
                  choices.choose(
                      GeneralOptions.FILTER,
                      "median",
                      "at least "
                          + percent(worst.impulses())
                          + " of the pixels are impulse noise"));
      choices.leaveOff(List.of(GeneralOptions.FILTER));
    }
  }

  private void planDenoising() {
    if (choices.options().get(PreparationOptions.DENOISE).orElse(() -> 1) == 0) {
      return;
    }
    double sigma = Noise.sigma(noise(), survey());
    if (choices.isOpen(PreparationOptions.DENOISE) && sigma > 0) {
      choices.choose(
          PreparationOptions.DENOISE,
          Numbers.exact(sigma),
          "the noise is " + percent(Noise.share(noise)) + " of the contrast");
    }
    choices.leaveOff(List.of(PreparationOptions.DENOISE));
    measured =
        measured.with(Preparation.NOISE, noise.stream().mapToDouble(Noise::deviation).toArray());
  }

  private void planShading() {
    if (choices.options().get(PreparationOptions.SHADING) == Switch.OFF) {
      return;
    }
    job.report("Estimating the shading", 0);
    List<Shading> channels =
        Shading.of(survey(), images.stream().map(SourceImage::origin).toList(), job);
    if (choices.isOpen(PreparationOptions.SHADING)
        && channels.stream().allMatch(Shading::isEvident)) {
      choices.choose(
          PreparationOptions.SHADING,
          "on",
          "taking out a smooth field narrows the classes by "
              + percent(channels.get(0).sharpening()));
    }
    choices.leaveOff(List.of(PreparationOptions.SHADING));
    if (choices.options().get(PreparationOptions.SHADING) == Switch.ON) {
      measured =
          measured.with(
              Preparation.SHADING,
              channels.stream().map(shading -> shading.field().toRow()).toArray(double[][]::new));
    }
  }

  private void planTransform() {
    if (choices.options().get(PreparationOptions.TRANSFORM) == Transform.NONE) {
      return;
    }
    List<Background> channels =
        Background.of(survey(), choices.options().get(GeneralOptions.CLASSES).orElse(() -> 0) != 2);
    if (choices.isOpen(PreparationOptions.TRANSFORM)
        && channels.stream().anyMatch(Background::hasVariedObjects)) {
      choices.choose(
          PreparationOptions.TRANSFORM,
          "asinh",
          "objects of very different brightness lie on an even background");
      keepUnits(channels.size());
    }
    choices.leaveOff(List.of(PreparationOptions.TRANSFORM));
    if (choices.options().get(PreparationOptions.TRANSFORM) == Transform.ASINH) {
      measured =
          measured.with(
              Preparation.COMPRESSION,
              channels.stream()
                  .map(Background::compression)
                  .map(compression -> new double[] {compression.background(), compression.knee()})
                  .toArray(double[][]::new));
    }
  }

  private void planFeatures() {
    if (choices.isOpen(PreparationOptions.FEATURES) && mayUseColour()) {
      choices.choose(PreparationOptions.FEATURES, "lab", "the image is in colour");
    }
    choices.leaveOff(List.of(PreparationOptions.FEATURES));
    List<Feature> features = choices.options().get(PreparationOptions.FEATURES);
    if (features.size() == 1
        && (features.get(0).kind().needsColour()
            || features.get(0).kind() == Feature.Kind.TEXTURE)) {
      keepUnits(features.get(0).count(3));
    }
  }

  /** Scaling features that share a unit would blow up one that holds nothing but noise. */
  private void keepUnits(int features) {
    if (features > 1 && Declarations.isAuto(given) && !given.has(FitOptions.SCALING)) {
      choices.choose(FitOptions.SCALING, "none", "the features share one unit");
    }
  }

  private boolean mayUseColour() {
    return isColour() && choices.options().get(PreparationOptions.TRANSFORM) != Transform.ASINH;
  }

  private boolean isColour() {
    return images.get(0).isRgb()
        && Preparation.channels(choices.options(), 3).equals(List.of(0, 1, 2));
  }

  private static String percent(double share) {
    return Math.round(100 * share) + "%";
  }
}
