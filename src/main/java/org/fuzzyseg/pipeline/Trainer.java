package org.fuzzyseg.pipeline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fuzzyseg.auto.ClassCount;
import org.fuzzyseg.cluster.Convergence;
import org.fuzzyseg.cluster.Fit;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Guidance;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.feature.Encoding;
import org.fuzzyseg.feature.Summary;
import org.fuzzyseg.feature.Superpixels;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.measure.ClassSums;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.AutomaticGamma;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.Smoothing;

/** Fits one model to one image or more, and labels them with it. */
public final class Trainer {
  private final List<SourceImage> images;
  private final Layout layout;
  private final Job job;
  private final Choices choices;
  private final AutomaticGamma.Weights weights;
  private final Options options;
  private final Method method;
  private final List<FeatureStack> stacks;
  private final Encoding encoding;
  private final Parameters measured;
  private final Guide guide;
  private final Optional<ClassCount> count;
  private final int classes;

  /** Reads the images and prepares their features. */
  public Trainer(List<SourceImage> images, Options given, Layout layout, Job job) {
    if (images.stream().mapToInt(SourceImage::channels).distinct().count() != 1) {
      throw new FuzzySegException(
          "One model needs at least one image, and the same number of channels in all. Fit the others separately.");
    }
    this.images = images;
    this.layout = layout;
    this.job = job;

    Options all = Declarations.complete(given);
    choices = new Choices(layout == Layout.TABLE ? TableRules.apply(given, all, job) : all);
    Planner planner = new Planner(images, given, choices, layout, job);
    weights = planner.chooseMethod();
    method = Declarations.method(choices.options().get(GeneralOptions.METHOD));
    planner.prepare();
    encoding = Preparation.encoding(planner.stacks(), choices.options(), layout, job);
    planner.stacks().forEach(stack -> encoding.apply(stack, job));
    int seed = all.get(FitOptions.SEED);
    Guide unprojected = new Guide(images, planner.stacks(), seed, job);
    count = countClasses(planner, unprojected);
    classes = classes(choices.options(), unprojected);
    guide = planner.project(classes) ? new Guide(images, planner.stacks(), seed, job) : unprojected;
    stacks = planner.stacks();
    measured = planner.measured();
    options = choices.options();
  }

  /** How the classes were counted, if that was left to auto. */
  public Optional<ClassCount> classCount() {
    return count;
  }

  /** The model, with its classes in order. */
  public TrainedModel fit() {
    TrainedModel model = fitUnordered();
    return model.withOrder(order(model, () -> sumsOfAll(model)));
  }

  /** The labelling of the first image, which must be the only one. */
  public Labelling segment() {
    TrainedModel model = fitUnordered();
    Labelling labelling = Labeller.label(model, images.get(0), stacks.get(0), job);
    return labelling.reordered(order(model, labelling::sums));
  }

  private TrainedModel fitUnordered() {
    Fit fit = method.fit(guide.steer(problem()));
    Options resolved =
        options
            .with(fit.resolved())
            .with(GeneralOptions.METHOD, method.info().id())
            .with(GeneralOptions.CLASSES, fit.model().classes())
            .without(GeneralOptions.THREADS);
    SpatialFit.Outcome spatial = new SpatialFit.Outcome(fit.model(), 0, Optional.empty());
    if (options.get(GeneralOptions.SMOOTHNESS) > 0) {
      spatial =
          SpatialFit.of(
              stacks,
              fit.model(),
              resolved,
              weights,
              method.isPenalised() && guide.classes() == 0,
              job);
      resolved = resolved.with(GeneralOptions.GAMMA, spatial.gamma());
      if (choices.isOpen(GeneralOptions.GAMMA) && !weights.equals(AutomaticGamma.Weights.EVEN)) {
        choices.choose(
            GeneralOptions.GAMMA, Numbers.exact(spatial.gamma()), "the penalty follows the noise");
      }
    }
    choices.report(job);
    Convergence convergence = spatial.convergence().orElse(fit.convergence());
    warnIfUnfinished(convergence);
    double disagreement =
        new Smoothing(
                options.get(GeneralOptions.PENALTY), options.get(GeneralOptions.NEIGHBOURS), 1)
            .fullDisagreement(stacks.get(0));
    return new TrainedModel(
        resolved,
        layout,
        images.get(0).channels(),
        measured,
        encoding,
        spatial.model(),
        IntStream.range(0, fit.model().classes()).toArray(),
        disagreement,
        convergence);
  }

  private Problem problem() {
    job.report("Summarising", 0);
    int superpixels = Math.min(options.get(Superpixels.COUNT), method.sampleLimit());
    Samples samples =
        superpixels > 0
            ? Superpixels.of(stacks, superpixels, method.input() == Method.Input.CATEGORICAL, job)
            : Summary.of(stacks, method.sampleLimit(), options.get(FitOptions.SEED), job);
    requireEnough(samples);
    Optional<Samples> denoised =
        layout == Layout.IMAGE ? Optional.of(Summary.denoised(stacks)) : Optional.empty();
    return new Problem(samples, classes, options, Guidance.NONE, job, denoised);
  }

  /** The penalised methods normally end at their default limit, with a few edge pixels moving. */
  private void warnIfUnfinished(Convergence convergence) {
    boolean isUsual = method.isPenalised() && convergence.iterations() >= Labeller.ITERATIONS;
    if (!convergence.converged() && !isUsual && options.get(FitOptions.TOLERANCE) > 0) {
      job.note(
          "The fit had not converged after "
              + convergence.iterations()
              + (convergence.iterations() == 1 ? " iteration" : " iterations")
              + ". Raise iterations if the classes look unfinished.");
    }
  }

  private Optional<ClassCount> countClasses(Planner planner, Guide examples) {
    if (!choices.isOpen(GeneralOptions.CLASSES)
        || examples.classes() > 0
        || method.findsClassCount()) {
      return Optional.empty();
    }
    ClassCount found = ClassCount.of(planner.survey(), layout == Layout.IMAGE, job);
    choices.choose(GeneralOptions.CLASSES, Integer.toString(found.chosen()), found.reason());
    return Optional.of(found);
  }

  private static int classes(Options options, Guide guide) {
    Amount asked = options.get(GeneralOptions.CLASSES);
    int classes = (int) asked.orElse(() -> Problem.UNKNOWN);
    if (guide.classes() > 0) {
      if (!asked.isAuto() && classes != guide.classes()) {
        throw new FuzzySegException(
            "The examples show "
                + guide.classes()
                + " classes but "
                + classes
                + " were asked for. Leave classes out, or mark every class.");
      }
      classes = guide.classes();
    }
    return classes;
  }

  private void requireEnough(Samples samples) {
    if (samples.size() < Math.max(2, classes)) {
      throw new FuzzySegException(
          samples.size() == 1
              ? "There is only 1 distinct value, so there are no classes to tell apart. Check the channel, mask or selection."
              : "There are only "
                  + samples.size()
                  + " distinct values, too few for "
                  + classes
                  + " classes. Ask for at most "
                  + samples.size()
                  + ".");
    }
  }

  private int[] order(TrainedModel model, Supplier<ClassSums> measured) {
    if (guide.classes() > 0) {
      return guide.order(model.model());
    }
    ClassSums sums = measured.get();
    // A class that smoothing has emptied still needs its place, for other images.
    boolean emptied =
        model.isSmoothed() && Arrays.stream(sums.pixels()).anyMatch(pixels -> pixels == 0);
    ClassSums unsmoothed =
        emptied
            ? sumsOfAll(model.withOptions(model.options().with(GeneralOptions.SMOOTHNESS, 0)))
            : sums;
    long empty = Arrays.stream(sums.pixels()).filter(pixels -> pixels == 0).count();
    if (empty > 0) {
      job.note(
          empty
              + " of the "
              + model.classes()
              + " classes came out empty. Ask for fewer classes"
              + (emptied ? ", or lower smoothness." : ", or try another method."));
    }
    return IntStream.range(0, model.classes())
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                k -> brightness(sums.pixels()[k] > 0 ? sums : unsmoothed, k)))
        .mapToInt(k -> k)
        .toArray();
  }

  private double brightness(ClassSums sums, int k) {
    List<Integer> channels = Preparation.channels(options, sums.channels());
    return images.get(0).isRgb() && channels.size() == 3
        ? 0.299 * sums.mean(k, 0) + 0.587 * sums.mean(k, 1) + 0.114 * sums.mean(k, 2)
        : sums.mean(k, channels.get(0));
  }

  private ClassSums sumsOfAll(TrainedModel model) {
    return IntStream.range(0, images.size())
        .mapToObj(i -> Labeller.label(model, images.get(i), stacks.get(i), job).sums())
        .reduce(ClassSums::plus)
        .orElseThrow();
  }
}
