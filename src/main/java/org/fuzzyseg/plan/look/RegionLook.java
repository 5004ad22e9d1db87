package org.fuzzyseg.plan.look;

import java.util.List;
import java.util.Map;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.plan.auto.AutoPlan;
import org.fuzzyseg.plan.auto.Colouring;
import org.fuzzyseg.prepare.FeatureStep;
import org.fuzzyseg.prepare.Noise;
import org.fuzzyseg.prepare.ProjectionStep;
import org.fuzzyseg.prepare.Steps;
import org.fuzzyseg.spatial.AutomaticGamma;

/** The plain brightness or colour, blurred as far as the noise calls for. */
final class RegionLook implements Look {
  /** A robust loss would take a small class for outliers, and a large one would draw its centre. */
  private static final Map<String, String> SMALL_CLASSES =
      Map.of("loss", "l2", "fuzziness", "1.5", "iterations", "8");

  @Override
  public Plan plan(Plan asked, Scene scene) {
    if (Looks.hasOwnFeatures(asked)) {
      return by(asked, scene);
    }
    return by(
        scene.isColour(asked)
            ? Colouring.keepUnits(
                asked.choose(FeatureStep.OPTION, "lab", "regions differ in colour"))
            : asked.choose(FeatureStep.OPTION, "intensity", "regions differ in brightness"),
        scene);
  }

  /** Completes a plan that has its features. They are blurred, unless the user has named them. */
  static Plan by(Plan featured, Scene scene) {
    Plan plan = Scene.penalised(featured, SMALL_CLASSES, "it lets a small class keep its centre");
    plan = plan.leaveOff(Steps.options(step -> step != ProjectionStep.KIND));
    plan = scene.advanceTo(FeatureStep.KIND, new AutoPlan(scene.sample(), scene.job()).count(plan));
    List<Noise> noise = scene.sample().survey().noise();
    if (noise.stream().noneMatch(Noise::hasImpulses)) {
      // A lone pixel is then fine detail, and no reason to smooth.
      plan = plan.withWeights(new AutomaticGamma.Weights(Noise.penaltyFactor(noise), 0));
    }
    if (Looks.hasOwnFeatures(plan)) {
      return plan;
    }
    Feature blurred = Grain.blurred(plan.get(FeatureStep.OPTION).get(0).kind(), plan, scene);
    return blurred.scale() == 0
        ? plan
        : plan.choose(FeatureStep.OPTION, blurred.word(), "that blur suits such regions");
  }
}
