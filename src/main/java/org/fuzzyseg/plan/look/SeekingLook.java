package org.fuzzyseg.plan.look;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.feature.Pointwise;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.prepare.AbsorptionStep;
import org.fuzzyseg.prepare.CutStep;
import org.fuzzyseg.prepare.FeatureStep;
import org.fuzzyseg.prepare.Find;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.UsageException;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.Smoothing;

/**
 * A look that seeks one kind of structure on a background. It finds the structures' size, takes the
 * response of their detector as the only feature, and cuts that where noise cannot reach.
 */
abstract class SeekingLook implements Look {
  /** Fewer pixels than this above the cut are nothing. */
  private static final int FEWEST = 2;

  private final Feature.Kind kind;

  SeekingLook(Feature.Kind kind) {
    this.kind = kind;
  }

  /** The size of the structures, in pixels, in stacks in which they are bright. */
  abstract double size(List<FeatureStack> greys, Job job);

  /** The response that parts them from the background, if there are any. */
  abstract double cut(List<FeatureStack> responses, Heights heights, Job job);

  /** The cut that leaves out what noise alone would give. */
  double aboveNoise(double cut, Heights heights, NoiseFloor noise, double size) {
    return noise.raise(cut, heights, kind.detector().orElseThrow(), size);
  }

  @Override
  public Plan plan(Plan asked, Scene scene) {
    Plan plan = scene.advanceTo(AbsorptionStep.KIND, asked);
    plan =
        scene.advanceTo(
            FeatureStep.KIND, kind.seeksDark() ? AbsorbedLight.settle(plan, scene) : plan);
    List<FeatureStack> greys = scene.greys(kind);
    plan = withFeature(plan, greys, scene.job());
    if (plan.isOpen(GeneralOptions.CLASSES)) {
      plan = plan.choose(GeneralOptions.CLASSES, "2", "the background, and what is sought");
    }
    if (scene.setup(plan).classes() == 2
        && !plan.given().has(CutStep.OPTION)
        && mayCut(plan, scene)) {
      NoiseFloor noise = new NoiseFloor(greys, scene.job());
      plan = withCut(scene.advanceTo(CutStep.KIND, plan), noise, scene);
    }
    return CutStep.isOn(plan.options()) ? withPenalty(plan, scene) : plan;
  }

  /** Hints place the classes themselves, and methods for categories or intervals know no cut. */
  private static boolean mayCut(Plan plan, Scene scene) {
    return plan.method().input() == Method.Input.NUMERIC
        && scene.sample().images().stream().allMatch(image -> image.examples().isEmpty());
  }

  /**
   * To differ from all neighbours costs a pixel as much as to defy clear evidence, in any image.
   */
  private Plan withPenalty(Plan asked, Scene scene) {
    if (!Declarations.isAuto(asked.given())) {
      return asked;
    }
    Plan plan =
        Scene.penalised(
            asked, Map.of("loss", "l2", "iterations", "5"), "the cut has placed the classes");
    double neighbours =
        new Smoothing(plan.get(GeneralOptions.PENALTY), plan.get(GeneralOptions.NEIGHBOURS), 1)
            .fullDisagreement(scene.sample().stacks().get(0));
    return plan.isOpen(GeneralOptions.GAMMA)
        ? plan.choose(
            GeneralOptions.GAMMA,
            Numbers.exact(Numbers.round(1 / neighbours, 2)),
            "it suits such structures")
        : plan;
  }

  private Plan withCut(Plan plan, NoiseFloor noise, Scene scene) {
    List<FeatureStack> responses = scene.sample().stacks();
    Heights heights = Heights.of(responses, stack -> Pointwise.planes(stack, 0));
    double size = plan.get(FeatureStep.OPTION).get(0).scale();
    double cut =
        Numbers.round(aboveNoise(cut(responses, heights, scene.job()), heights, noise, size), 3);

    boolean isAbsent = heights.shareAbove(cut) * heights.total() < FEWEST;
    if (isAbsent) {
      scene
          .job()
          .warn(
              "No "
                  + plan.get(Find.OPTION).caption().toLowerCase(Locale.ROOT)
                  + " stand out from the noise. If there are some, give their size or raise sensitivity.");
    }
    return plan.choose(
        CutStep.OPTION,
        Numbers.exact(cut),
        isAbsent ? "noise stays below it" : "the background stays below it");
  }

  private Plan withFeature(Plan plan, List<FeatureStack> greys, Job job) {
    OptionalDouble given = plan.get(Find.SIZE).number();
    if (Looks.hasOwnFeatures(plan)) {
      List<Feature> own = plan.get(FeatureStep.OPTION);
      if (!own.equals(List.of(new Feature(kind, given.orElse(own.get(0).scale()))))) {
        throw new UsageException(
            "Option find chooses the features itself. Leave out either features or find "
                + Domain.word(plan.get(Find.OPTION))
                + ".");
      }
      return plan;
    }
    double size = given.orElseGet(() -> Numbers.round(size(greys, job), 2));
    Plan sized =
        given.isPresent()
            ? plan
            : plan.choose(Find.SIZE, Numbers.exact(size), "structures of that size stand out most");
    return sized.choose(
        FeatureStep.OPTION, new Feature(kind, size).word(), "it responds to what is sought");
  }
}
