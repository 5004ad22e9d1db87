package org.fuzzyseg.plan.auto;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.engine.Labeller;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.engine.TrainedModel;
import org.fuzzyseg.engine.Trainer;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.feature.Gaussian;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.judge.Judge;
import org.fuzzyseg.judge.Support;
import org.fuzzyseg.judge.Tiles;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.prepare.DenoiseStep;
import org.fuzzyseg.prepare.FadingStep;
import org.fuzzyseg.prepare.FeatureStep;
import org.fuzzyseg.prepare.FilterStep;
import org.fuzzyseg.prepare.Layout;
import org.fuzzyseg.prepare.NoDataStep;
import org.fuzzyseg.prepare.Noise;
import org.fuzzyseg.prepare.PreparedSample;
import org.fuzzyseg.prepare.ShadingStep;
import org.fuzzyseg.prepare.StepKind;
import org.fuzzyseg.prepare.Steps;
import org.fuzzyseg.prepare.Survey;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.AutomaticGamma;
import org.fuzzyseg.spatial.FeatureStack;

/** Settles the method, the filter and the blur from the noise that is measured. */
final class Denoising {
  private Denoising() {}

  /** Takes the sample, which must be as it comes to the filter, on to the shading. */
  static Plan settle(Plan asked, PreparedSample sample, Job job) {
    Plan plan = method(asked, sample);
    int channels = sample.images().get(0).channels();
    if (plan.isOpen(FilterStep.OPTION)) {
      plan = filter(plan, sample.survey()).leaveOff(FilterStep.KIND.options());
    }
    sample.advanceTo(DenoiseStep.KIND, plan.setup(channels), job);
    if (plan.isOpen(DenoiseStep.OPTION)) {
      plan = denoise(plan, sample.survey()).leaveOff(DenoiseStep.KIND.options());
    }
    sample.advanceTo(ShadingStep.KIND, plan.setup(channels), job);
    return plan;
  }

  /**
   * The plan with a wide blur in place of all else, if that does better. Single photons look like
   * impulse noise, and only a run of each plan shows whether the objects outlast their removal.
   */
  static Optional<Plan> blurred(
      Plan plan, Excerpt excerpt, Judge judge, int classes, Contest contest) {
    PreparedSample sample = excerpt.sample();
    FeatureStack stack = sample.stacks().get(0);
    boolean isOpen =
        Stream.of(FeatureStep.OPTION, FilterStep.OPTION, DenoiseStep.OPTION).allMatch(plan::isOpen);
    if (!isOpen || judge.sigma() == 1 || !Declarations.isAuto(plan.given())) {
      return Optional.empty();
    }
    if (sample.survey().noise().stream().noneMatch(Noise::hasImpulses)
        && (judge.sigma() <= 2 || stack.extent().depth() > 1)) {
      return Optional.empty();
    }
    double sigma = judge.sigma();
    double usual = contest.sharpness(rehearse(plan, excerpt, judge, classes));
    if (contest.sharpness(rehearse(blur(plan, sigma), excerpt, judge, classes))
        <= contest.clearly() * usual) {
      return Optional.empty();
    }
    // In a volume the slices beside help, and a narrower blur leaves as little noise.
    double left = Gaussian.of(sigma, stack.spacing()).noiseLeft(excerpt.tiles().extent());
    double narrowed = sigma;
    while (Gaussian.of(0.95 * narrowed, stack.spacing()).noiseLeft(stack.extent()) <= left) {
      narrowed *= 0.95;
    }
    return Optional.of(blur(plan, narrowed));
  }

  private static Plan blur(Plan plan, double sigma) {
    return plan.choose(GeneralOptions.METHOD, "pmfcm", "its robust loss discounts outliers")
        .choose(
            FeatureStep.OPTION,
            new Feature(Feature.Kind.INTENSITY, Numbers.round(sigma, 2)).word(),
            "the objects show only once many pixels are averaged")
        .leaveOff(Steps.options(StepKind::isLeftToAuto));
  }

  /** Runs a plan in full, on the tiles alone. */
  private static Support rehearse(Plan plan, Excerpt excerpt, Judge judge, int classes) {
    SourceImage tiles = image(excerpt.tiles());
    Plan fresh =
        plan.withOptions(
            plan.options()
                .with(GeneralOptions.CLASSES, classes)
                .with(GeneralOptions.CHANNELS, "all")
                .with(NoDataStep.OPTION, "none")
                .with(FadingStep.OPTION, "off"));
    Job job = Job.serial();
    PreparedSample sample = PreparedSample.read(List.of(tiles), fresh.setup(tiles.channels()), job);
    try {
      TrainedModel model = Trainer.fit(settle(fresh, sample, job), sample, job).model();
      return judge.support(Labeller.apply(model, tiles, job).labels());
    } catch (FuzzySegException e) {
      // The filter has left too few values for the classes.
      return new Support(0, 0);
    }
  }

  private static SourceImage image(FeatureStack tiles) {
    int area = tiles.extent().area();
    float[] pixels = new float[area * tiles.features() * tiles.extent().planes()];
    for (int i = 0; i < pixels.length; i++) {
      int t = i / area / tiles.features();
      pixels[i] =
          tiles.isValid(t, i % area)
              ? tiles.values()[t][i / area % tiles.features()][i % area]
              : Float.NaN;
    }
    return SourceImage.of(
        ArrayImgs.floats(pixels, Tiles.SIDE, Tiles.SIDE, tiles.features(), tiles.extent().planes()),
        "XYCT");
  }

  private static Plan method(Plan asked, PreparedSample sample) {
    if (!Declarations.isAuto(asked.options())) {
      return asked;
    }
    boolean isPlain =
        asked.layout() == Layout.IMAGE && !FeatureStep.any(asked.options(), Feature.Kind::isLocal);
    boolean impulses = isPlain && sample.survey().noise().stream().anyMatch(Noise::hasImpulses);
    boolean kernel =
        impulses
            || asked.given().given().keySet().stream().anyMatch(key -> key.startsWith("kernel"));
    Plan plan =
        asked.choose(
            GeneralOptions.METHOD,
            kernel ? "pkmfcm" : "pmfcm",
            impulses
                ? "its kernel limits the pull of impulse noise"
                : kernel ? "a kernel was asked for" : "its robust loss discounts outliers");
    if (plan.get(GeneralOptions.SMOOTHNESS) == 0 && !plan.given().has(GeneralOptions.SMOOTHNESS)) {
      plan = plan.choose(GeneralOptions.SMOOTHNESS, "0", "the rows of a table are no neighbours");
    }
    // Without impulses a lone pixel is fine detail, and no reason to smooth.
    return isPlain && !impulses
        ? plan.withWeights(
            new AutomaticGamma.Weights(Noise.penaltyFactor(sample.survey().noise()), 0))
        : plan;
  }

  private static Plan filter(Plan plan, Survey survey) {
    return survey.noise().stream()
        .filter(Noise::hasManyImpulses)
        .findFirst()
        .map(worst -> "at least " + percent(worst.impulses()) + " of the pixels are impulse noise")
        .map(reason -> plan.choose(FilterStep.OPTION, "median", reason))
        .orElse(plan);
  }

  private static Plan denoise(Plan plan, Survey survey) {
    double sigma = Noise.sigma(survey.noise(), survey);
    return sigma == 0
        ? plan
        : plan.choose(
            DenoiseStep.OPTION,
            Numbers.exact(sigma),
            "the noise is " + percent(Noise.share(survey.noise())) + " of the contrast");
  }

  static String percent(double share) {
    return Math.round(100 * share) + "%";
  }
}
