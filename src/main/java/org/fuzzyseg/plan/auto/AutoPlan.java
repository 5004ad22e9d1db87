package org.fuzzyseg.plan.auto;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.engine.Guide;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.feature.Switch;
import org.fuzzyseg.judge.Judge;
import org.fuzzyseg.prepare.ClipStep;
import org.fuzzyseg.prepare.DenoiseStep;
import org.fuzzyseg.prepare.FeatureStep;
import org.fuzzyseg.prepare.FilterStep;
import org.fuzzyseg.prepare.FlattenStep;
import org.fuzzyseg.prepare.Layout;
import org.fuzzyseg.prepare.Noise;
import org.fuzzyseg.prepare.PreparedSample;
import org.fuzzyseg.prepare.ProjectionStep;
import org.fuzzyseg.prepare.Setup;
import org.fuzzyseg.prepare.Shading;
import org.fuzzyseg.prepare.ShadingStep;
import org.fuzzyseg.prepare.StepKind;
import org.fuzzyseg.prepare.Steps;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;

/**
 * Settles each option that is on {@code auto}. The noise is measured; everything else is tried on a
 * {@link Proof} and kept only if the image supports the result better than it does the plain one.
 */
public final class AutoPlan {
  private final PreparedSample sample;
  private final Contest contest;
  private final Job job;

  /** The sample must come from {@link Cleaning}. */
  public AutoPlan(PreparedSample sample, Job job) {
    this(sample, Contest.USUAL, job);
  }

  public AutoPlan(PreparedSample sample, Contest contest, Job job) {
    this.sample = sample;
    this.contest = contest;
    this.job = job;
  }

  public Plan settle(Plan asked) {
    job.report("Measuring", 0);
    Plan plan = Colouring.settled(withMarkedClasses(asked));
    if (FeatureStep.any(plan.options(), Feature.Kind::isLocal)) {
      // These features do their own smoothing, and the fine detail may be what they are after.
      plan = plan.leaveOff(Steps.options(kind -> kind != ProjectionStep.KIND));
    }
    Optional<Excerpt> excerpt =
        Optional.of(plan).filter(this::canBeTried).map(any -> Excerpt.of(sample, job));
    plan =
        excerpt.isPresent() && excerpt.get().channels().get(0).isTelling()
            ? tried(plan, excerpt.get())
            : untried(plan);
    advanceTo(ProjectionStep.KIND, plan);
    return projection(plan);
  }

  /** Settles nothing but the class count, if it is open and a trial can tell it. */
  public Plan count(Plan plan) {
    return Optional.of(withMarkedClasses(plan))
        .filter(this::canBeTried)
        .filter(this::isCountOpen)
        .map(open -> Excerpt.of(sample, job))
        .filter(excerpt -> excerpt.channels().get(0).isTelling())
        .map(
            excerpt ->
                excerpt.isNoise()
                    ? Doubts.ofNoise(plan, true, job)
                    : counted(plan, Proof.of(excerpt)))
        .orElse(plan);
  }

  /** Whether a trial would see the pixels as the plan does. */
  private boolean canBeTried(Plan plan) {
    return plan.layout() == Layout.IMAGE
        && plan.method().input() == Method.Input.NUMERIC
        && (sample.hasPassed(FlattenStep.KIND)
            || setup(plan).get(FlattenStep.OPTION) == FlattenStep.Objects.NONE)
        && !FeatureStep.any(plan.options(), Feature.Kind::isLocal);
  }

  /** For tables, tiny images and features that look at their surroundings. */
  private Plan untried(Plan asked) {
    Plan plan = asked.leaveOff(ClipStep.EARLY.options());
    advanceTo(FilterStep.KIND, plan);
    plan = Denoising.settle(plan, sample, job);
    plan = Colouring.isOpen(plan, sample) ? Colouring.colours(plan) : plan;
    if (!isCountOpen(plan)) {
      return plan;
    }
    advanceTo(ProjectionStep.KIND, plan);
    ClassCount found = ClassCount.of(sample.survey(), plan.layout() == Layout.IMAGE, job);
    return plan.choose(GeneralOptions.CLASSES, Integer.toString(found.chosen()), found.reason())
        .withCountScores(found.scores());
  }

  private Plan tried(Plan asked, Excerpt read) {
    Plan plan = asked.isOpen(ClipStep.EARLY.option()) ? Extremes.withoutGlare(asked, read) : asked;
    advanceTo(FilterStep.KIND, plan);
    Excerpt raw = setup(plan).get(ClipStep.EARLY.option()).size() > 1 ? read.refreshed() : read;
    if (raw.isNoise()) {
      return Doubts.ofNoise(Denoising.settle(plan, sample, job), isCountOpen(plan), job);
    }
    Judge judge = raw.judge();
    plan = Denoising.blurred(plan, raw, judge, classes(plan), contest).orElse(plan);
    plan = Denoising.settle(plan, sample, job);
    double smoothed = setup(plan).get(DenoiseStep.OPTION).orElse(() -> 0);
    Proof proof = Proof.of(raw.refreshed(), judge, smoothed);
    if (Colouring.isOpen(plan, sample)) {
      Optional<Plan> stained = Colouring.stains(plan, sample.survey(), classes(plan));
      plan = stained.map(slide -> slide.leaveOff(ShadingStep.KIND.options())).orElse(plan);
    }
    return contested(plan, proof);
  }

  /**
   * The sample has come to the shading, and stays there: all that follows is tried on the proof.
   */
  private Plan contested(Plan asked, Proof uncorrected) {
    Plan plan = asked.leaveOff(ShadingStep.KIND.options());
    Proof proof = uncorrected;
    Optional<Proof> corrected = withoutShading(asked, uncorrected);
    if (corrected.isPresent() && !asked.isOpen(ShadingStep.OPTION)) {
      proof = corrected.get();
    } else if (corrected.isPresent() && isNoiseUnderShading(corrected.get())) {
      return Doubts.ofNoise(plan, isCountOpen(plan), job);
    } else if (corrected.isPresent()
        && gains(trial(plan, corrected.get()), trial(plan, uncorrected))) {
      String gain = Denoising.percent(shading().get(0).sharpening());
      plan =
          plan.choose(
              ShadingStep.OPTION, "on", "taking out a smooth field narrows the classes by " + gain);
      proof = corrected.get();
    }
    plan = isCountOpen(plan) ? counted(plan, proof) : plan;
    // The colours as the eye sees them, unless the channels do better once they are compressed.
    Proof.Trial best = contest.scaling(trial(plan, proof), plan, classes(plan));
    if (classes(plan) == 2
        && Stream.of(FlattenStep.OPTION, FeatureStep.OPTION, ShadingStep.OPTION)
            .allMatch(asked::isOpen)) {
      best = contest.flattening(plan.without(ShadingStep.OPTION), uncorrected, best);
    }
    best = contest.fuzziness(best, classes(plan));
    Doubts.check(best, isCountOpen(asked), job);
    return best.plan();
  }

  private Plan plain(Plan plan) {
    return Colouring.isOpen(plan, sample) ? Colouring.colours(plan) : plan;
  }

  /** None if the shading is to stay, or is too weak to try. */
  private Optional<Proof> withoutShading(Plan plan, Proof proof) {
    boolean isWorthIt =
        plan.isOpen(ShadingStep.OPTION)
            ? shading().stream().anyMatch(Shading::sharpens)
            : plan.get(ShadingStep.OPTION) == Switch.ON && !sample.hasPassed(ShadingStep.KIND);
    Plan on = plan.withOptions(plan.options().with(ShadingStep.OPTION, Switch.ON));
    return Optional.of(proof)
        .filter(any -> isWorthIt)
        .flatMap(any -> proof.excerpt().after(ShadingStep.KIND, on))
        .map(flat -> flat.withPoints(sample.survey().corrected(sample.origins(), job)))
        .map(proof::like);
  }

  private boolean isNoiseUnderShading(Proof corrected) {
    return Noise.share(sample.survey().noise()) > 0.01 && corrected.excerpt().isNoise();
  }

  /** A field that is evident in the values need only do no harm to the borders. */
  private boolean gains(Proof.Trial even, Proof.Trial shaded) {
    return shading().stream().allMatch(Shading::isEvident)
        ? contest.clearly() * even.precision() > shaded.precision()
        : contest.isClearlyBetter(even, shaded);
  }

  private Proof.Trial trial(Plan plan, Proof proof) {
    return proof.trial(plain(plan), classes(plan));
  }

  private List<Shading> shading() {
    return sample.survey().shading(sample.origins(), job);
  }

  private Plan counted(Plan plan, Proof proof) {
    Plateaus regions = proof.plateaus(plain(plan));
    int classes = Colouring.isOpen(plan, sample) ? regions.countOfColours() : regions.count();
    // Thin lines and small spots have no even parts, but without noise their values say enough.
    Plateaus pixels = proof.pixels();
    int levels = pixels.peaks();
    if (levels > classes && pixels.standing(levels).gap() > Plateaus.SHARPLY_APART) {
      classes = levels;
    }
    return plan.choose(
            GeneralOptions.CLASSES,
            Integer.toString(classes),
            classes == 2
                ? "a third class would be no kind of region of its own"
                : "so many kinds of region lie clearly apart")
        .withCountScores(ClassCount.scores(proof.excerpt().points(), classes, job));
  }

  private Plan withMarkedClasses(Plan plan) {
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
    return marked > 0
        ? plan.withOptions(plan.options().with(GeneralOptions.CLASSES, marked))
        : plan;
  }

  private static Plan projection(Plan plan) {
    return plan.isOpen(ProjectionStep.OPTION)
            && FeatureStep.any(plan.options(), kind -> kind == Feature.Kind.TEXTURE)
        ? plan.choose(
            ProjectionStep.OPTION, "discriminant", "texture has many features that vary together")
        : plan;
  }

  private boolean isCountOpen(Plan plan) {
    return setup(plan).classes() == Problem.UNKNOWN && !plan.method().findsClassCount();
  }

  /** The count for a trial. */
  private int classes(Plan plan) {
    return Math.max(2, setup(plan).classes());
  }

  private void advanceTo(StepKind step, Plan plan) {
    sample.advanceTo(step, setup(plan), job);
  }

  /** With the steps that are still open left off. */
  private Setup setup(Plan plan) {
    return plan.leaveOff(Steps.options(StepKind::isLeftToAuto))
        .setup(sample.images().get(0).channels());
  }
}
