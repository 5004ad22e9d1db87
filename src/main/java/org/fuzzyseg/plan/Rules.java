package org.fuzzyseg.plan;

import java.util.List;
import java.util.function.UnaryOperator;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.engine.Guide;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.feature.Transform;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.prepare.Background;
import org.fuzzyseg.prepare.Colours;
import org.fuzzyseg.prepare.DenoiseStep;
import org.fuzzyseg.prepare.FeatureStep;
import org.fuzzyseg.prepare.FilterStep;
import org.fuzzyseg.prepare.Layout;
import org.fuzzyseg.prepare.Noise;
import org.fuzzyseg.prepare.PreparedSample;
import org.fuzzyseg.prepare.ProjectionStep;
import org.fuzzyseg.prepare.Setup;
import org.fuzzyseg.prepare.Shading;
import org.fuzzyseg.prepare.ShadingStep;
import org.fuzzyseg.prepare.StepKind;
import org.fuzzyseg.prepare.TransformStep;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.AutomaticGamma;

/** Settles each option that is on {@code auto}, from the sample as it reaches that step. */
final class Rules {
  private final PreparedSample sample;
  private final Job job;

  Rules(PreparedSample sample, Job job) {
    this.sample = sample;
    this.job = job;
  }

  Plan settle(Plan asked) {
    job.report("Measuring", 0);
    Plan plan = stains(method(asked));
    if (FeatureStep.any(plan.options(), Feature.Kind::isLocal)) {
      // These features do their own smoothing, and the fine detail may be what they are after.
      plan =
          plan.leaveOff(
              List.of(
                  FilterStep.OPTION, DenoiseStep.OPTION, ShadingStep.OPTION, TransformStep.OPTION));
    }
    plan = settle(plan, FilterStep.KIND, this::filter);
    plan = settle(plan, DenoiseStep.KIND, this::denoise);
    plan = settle(plan, ShadingStep.KIND, this::shading);
    plan = settle(plan, TransformStep.KIND, this::transform);
    plan = sharedUnits(settle(plan, FeatureStep.KIND, this::colour));
    advanceTo(ProjectionStep.KIND, plan);
    return settle(classes(plan), ProjectionStep.KIND, Rules::projection);
  }

  private Plan settle(Plan plan, StepKind step, UnaryOperator<Plan> rule) {
    advanceTo(step, plan);
    boolean open = step.options().stream().anyMatch(plan::isOpen);
    return open ? rule.apply(plan).leaveOff(step.options()) : plan;
  }

  private void advanceTo(StepKind step, Plan plan) {
    sample.advanceTo(step, setup(plan), job);
  }

  private Plan method(Plan asked) {
    if (!Declarations.isAuto(asked.given())) {
      return asked;
    }
    boolean isPlain =
        asked.layout() == Layout.IMAGE && !FeatureStep.any(asked.options(), Feature.Kind::isLocal);
    boolean impulses = isPlain && noise().stream().anyMatch(Noise::hasImpulses);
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
        ? plan.withWeights(new AutomaticGamma.Weights(Noise.penaltyFactor(noise()), 0))
        : plan;
  }

  private Plan stains(Plan asked) {
    Plan plan = asked;
    if (plan.isOpen(FeatureStep.OPTION)
        && mayUseColour(plan)
        && Colours.areHaematoxylinAndEosin(sample.survey(), Colours.white(sample.survey()))) {
      boolean nuclei = plan.get(GeneralOptions.CLASSES).orElse(() -> 2) == 2;
      plan =
          plan.choose(
              FeatureStep.OPTION,
              nuclei ? "haematoxylin" : "he",
              "the colours are those of an H&E stain");
    }
    return FeatureStep.any(plan.options(), Feature.Kind::needsColour)
        ? plan.leaveOff(List.of(TransformStep.OPTION))
        : plan;
  }

  private Plan filter(Plan plan) {
    return noise().stream()
        .filter(Noise::hasManyImpulses)
        .findFirst()
        .map(worst -> "at least " + percent(worst.impulses()) + " of the pixels are impulse noise")
        .map(reason -> plan.choose(FilterStep.OPTION, "median", reason))
        .orElse(plan);
  }

  private Plan denoise(Plan plan) {
    double sigma = Noise.sigma(noise(), sample.survey());
    return sigma == 0
        ? plan
        : plan.choose(
            DenoiseStep.OPTION,
            Numbers.exact(sigma),
            "the noise is " + percent(Noise.share(noise())) + " of the contrast");
  }

  private Plan shading(Plan plan) {
    List<Shading> channels = sample.survey().shading(sample.origins(), job);
    return channels.stream().allMatch(Shading::isEvident)
        ? plan.choose(
            ShadingStep.OPTION,
            "on",
            "taking out a smooth field narrows the classes by "
                + percent(channels.get(0).sharpening()))
        : plan;
  }

  private Plan transform(Plan plan) {
    List<Background> channels = Background.of(sample.survey(), setup(plan).classes() != 2);
    return channels.stream().anyMatch(Background::hasVariedObjects)
        ? keepUnits(
            plan.choose(
                TransformStep.OPTION,
                "asinh",
                "objects of very different brightness lie on an even background"),
            channels.size())
        : plan;
  }

  private Plan colour(Plan plan) {
    return mayUseColour(plan)
        ? plan.choose(FeatureStep.OPTION, "lab", "the image is in colour")
        : plan;
  }

  private static Plan sharedUnits(Plan plan) {
    List<Feature> features = plan.get(FeatureStep.OPTION);
    Feature.Kind kind = features.get(0).kind();
    return features.size() == 1 && (kind.needsColour() || kind == Feature.Kind.TEXTURE)
        ? keepUnits(plan, features.get(0).count(3))
        : plan;
  }

  /** Scaling features that share a unit would blow up one that holds nothing but noise. */
  private static Plan keepUnits(Plan plan, int features) {
    return features > 1
            && Declarations.isAuto(plan.given())
            && !plan.given().has(FitOptions.SCALING)
        ? plan.choose(FitOptions.SCALING, "none", "the features share one unit")
        : plan;
  }

  private Plan classes(Plan plan) {
    int marked = new Guide(sample.images(), sample.stacks(), 0, job).classes();
    int asked = setup(plan).classes();
    if (marked > 0 && asked != Problem.UNKNOWN && asked != marked) {
      throw new FuzzySegException(
          "The examples show "
              + marked
              + " classes but "
              + asked
              + " were asked for. Leave classes out, or mark every class.");
    }
    if (marked > 0) {
      return plan.withOptions(plan.options().with(GeneralOptions.CLASSES, marked));
    }
    if (asked != Problem.UNKNOWN || plan.method().findsClassCount()) {
      return plan;
    }
    ClassCount found = ClassCount.of(sample.survey(), plan.layout() == Layout.IMAGE, job);
    return plan.choose(GeneralOptions.CLASSES, Integer.toString(found.chosen()), found.reason())
        .withCountScores(found.scores());
  }

  private static Plan projection(Plan plan) {
    return FeatureStep.any(plan.options(), kind -> kind == Feature.Kind.TEXTURE)
        ? plan.choose(
            ProjectionStep.OPTION, "discriminant", "texture has many features that vary together")
        : plan;
  }

  private boolean mayUseColour(Plan plan) {
    return sample.images().get(0).isRgb()
        && setup(plan).channels().equals(List.of(0, 1, 2))
        && plan.get(TransformStep.OPTION) != Transform.ASINH;
  }

  private Setup setup(Plan plan) {
    return plan.setup(sample.images().get(0).channels());
  }

  private List<Noise> noise() {
    return sample.survey().noise();
  }

  private static String percent(double share) {
    return Math.round(100 * share) + "%";
  }
}
