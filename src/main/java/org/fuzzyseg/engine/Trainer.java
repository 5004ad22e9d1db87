package org.fuzzyseg.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Convergence;
import org.fuzzyseg.cluster.Fit;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Guidance;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.feature.Summary;
import org.fuzzyseg.feature.Superpixels;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.CutStep;
import org.fuzzyseg.prepare.Layout;
import org.fuzzyseg.prepare.Preparation;
import org.fuzzyseg.prepare.PreparedSample;
import org.fuzzyseg.prepare.StepKind;
import org.fuzzyseg.prepare.Steps;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.AutomaticGamma;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.Smoothing;

/** Carries out a plan: fits one model to a sample, and numbers its classes. */
public final class Trainer {
  private final PreparedSample sample;
  private final Preparation preparation;
  private final Method method;
  private final Guide guide;
  private final Job job;
  private Plan plan;

  private Trainer(Plan plan, PreparedSample sample, Job job) {
    this.plan = plan.leaveOff(Steps.options(StepKind::isLeftToAuto));
    this.sample = sample;
    this.job = job;
    method = plan.method();
    preparation = sample.finish(this.plan.setup(channels()), job);
    guide = new Guide(sample.images(), sample.stacks(), plan.get(FitOptions.SEED), job);
  }

  /**
   * Takes the sample through its remaining steps, which uses it up, and fits the plan's method. A
   * step whose option is still open is left out.
   */
  public static Training fit(Plan plan, PreparedSample sample, Job job) {
    Trainer trainer = new Trainer(plan, sample, job);
    TrainedModel model = trainer.fitUnordered().checked();
    ClassOrder plain =
        new ClassOrder(
            model.withSensitivity(0).withClasses(ClassMerge.NONE, ClassNames.NONE), sample, job);
    int[] order = trainer.order(model, plain);
    TrainedModel ordered = model.withOrder(order);
    if (!ordered.merge().isNone()) {
      return new Training(ordered, trainer.plan, Optional.empty());
    }
    // Which class a sensitivity favours is only known once they are in order.
    ClassOrder last =
        plan.get(Sensitivity.OPTION) == 0 ? plain : new ClassOrder(ordered, sample, job);
    return new Training(
        ordered, trainer.plan, last.labelling().map(labelling -> labelling.reordered(ordered)));
  }

  private int[] order(TrainedModel model, ClassOrder ranking) {
    if (guide.classes() > 0) {
      return guide.order(model.model());
    }
    return model.hasSoughtClass()
        ? SoughtClass.order(
            model.model(), hasCut() ? CutStep.idealSamples() : sample.survey().samples())
        : ranking.darkToBright();
  }

  /** A cut has already placed the classes, and one of them may have no pixels. */
  private boolean hasCut() {
    return CutStep.isOn(plan.options());
  }

  private TrainedModel fitUnordered() {
    Fit fit =
        method.fit(
            hasCut()
                ? new Problem(CutStep.idealSamples(), 2, plan.options(), Guidance.NONE, job)
                : guide.steer(problem()));
    Options resolved =
        plan.options()
            .with(fit.resolved())
            .with(GeneralOptions.METHOD, method.info().id())
            .with(GeneralOptions.CLASSES, fit.model().classes())
            .without(GeneralOptions.THREADS);
    Model model = fit.model();
    Convergence convergence = fit.convergence();
    OptionalInt sweeps = OptionalInt.empty();
    if (plan.get(GeneralOptions.SMOOTHNESS) > 0) {
      SpatialFit spatial = new SpatialFit(sample.stacks(), model, resolved, plan.weights(), job);
      if (method.isPenalised() && guide.classes() == 0 && !hasCut()) {
        convergence = spatial.learn().orElse(convergence);
      }
      model = spatial.model();
      resolved = withGamma(resolved, spatial.gamma());
      sweeps = mayShorten() ? spatial.sweeps() : sweeps;
    }
    resolved = withSweeps(resolved, sweeps);
    job.noteFirst(plan.notes());
    warnIfUnfinished(convergence);
    double disagreement =
        new Smoothing(plan.get(GeneralOptions.PENALTY), plan.get(GeneralOptions.NEIGHBOURS), 1)
            .fullDisagreement(sample.stacks().get(0));
    return new TrainedModel(
        resolved,
        channels(),
        preparation,
        model,
        IntStream.range(0, fit.model().classes()).toArray(),
        disagreement,
        convergence);
  }

  private Options withGamma(Options resolved, double gamma) {
    if (plan.isOpen(GeneralOptions.GAMMA) && !plan.weights().equals(AutomaticGamma.Weights.EVEN)) {
      plan =
          plan.choose(GeneralOptions.GAMMA, Numbers.exact(gamma), "the penalty follows the noise");
    }
    return resolved.with(GeneralOptions.GAMMA, gamma);
  }

  /** A user who says how long to iterate gets all the sweeps. */
  private boolean mayShorten() {
    return plan.isOpen(GeneralOptions.SWEEPS)
        && plan.layout() == Layout.IMAGE
        && !plan.given().has(FitOptions.ITERATIONS)
        && !plan.given().has(FitOptions.TOLERANCE);
  }

  private Options withSweeps(Options resolved, OptionalInt sweeps) {
    if (!plan.isOpen(GeneralOptions.SWEEPS)) {
      return resolved;
    }
    if (sweeps.isEmpty()) {
      return resolved.with(GeneralOptions.SWEEPS, GeneralOptions.SWEEPS.defaultText());
    }
    String count = Integer.toString(sweeps.getAsInt());
    plan = plan.choose(GeneralOptions.SWEEPS, count, "they clear the noise");
    return resolved.with(GeneralOptions.SWEEPS, count);
  }

  private Problem problem() {
    job.report("Summarising", 0);
    List<FeatureStack> stacks = sample.stacks();
    int superpixels = Math.min(plan.get(Superpixels.COUNT), method.sampleLimit());
    Samples samples =
        superpixels > 0
            ? Superpixels.of(stacks, superpixels, method.input() == Method.Input.CATEGORICAL, job)
            : Summary.of(stacks, method.sampleLimit(), plan.get(FitOptions.SEED), job);
    int classes = preparation.setup().classes();
    requireEnough(samples, classes);
    Optional<Samples> denoised =
        plan.layout() == Layout.IMAGE ? Optional.of(Summary.denoised(stacks)) : Optional.empty();
    return new Problem(samples, classes, plan.options(), Guidance.NONE, job, denoised);
  }

  /** The penalised methods normally end at their own or a look's limit, with edge pixels moving. */
  private void warnIfUnfinished(Convergence convergence) {
    boolean isUsual =
        method.isPenalised()
            && (convergence.iterations() >= Labeller.ITERATIONS
                || !plan.given().has(FitOptions.ITERATIONS));
    if (!convergence.converged() && !isUsual && plan.get(FitOptions.TOLERANCE) > 0) {
      job.warn(
          "The fit had not converged after "
              + convergence.iterations()
              + (convergence.iterations() == 1 ? " iteration" : " iterations")
              + ". Raise iterations if the classes look unfinished.");
    }
  }

  private int channels() {
    return sample.images().get(0).channels();
  }

  private static void requireEnough(Samples samples, int classes) {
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
}
