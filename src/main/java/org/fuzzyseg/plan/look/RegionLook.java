package org.fuzzyseg.plan.look;

import java.util.Map;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.prepare.FeatureStep;

/** The plain brightness or colour, blurred as far as the noise calls for. */
final class RegionLook implements Look {
  /** A robust loss would take a small class for outliers, and a large one would draw its centre. */
  private static final Map<String, String> SMALL_CLASSES =
      Map.of("loss", "l2", "fuzziness", "1.5", "iterations", "8");

  @Override
  public Plan plan(Plan asked, Scene scene) {
    return scene.isColour(asked)
        ? by(Feature.Kind.LAB, "regions differ in colour", asked, scene)
        : by(Feature.Kind.INTENSITY, "regions differ in brightness", asked, scene);
  }

  /** Regions that differ in one feature, unless the user has named others. */
  static Plan by(Feature.Kind kind, String reason, Plan asked, Scene scene) {
    Plan plan = Scene.penalised(asked, SMALL_CLASSES, "it lets a small class keep its centre");
    if (Looks.hasOwnFeatures(plan)) {
      return plan;
    }
    plan = plan.choose(FeatureStep.OPTION, Grain.blurred(kind, plan, scene).word(), reason);
    return kind.needsColour() ? Scene.keepUnits(plan) : plan;
  }
}
