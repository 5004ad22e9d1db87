package org.fuzzyseg.plan.look;

import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.prepare.FeatureStep;

/** The plain brightness or colour, blurred as far as the noise calls for. */
final class RegionLook implements Look {
  @Override
  public Plan plan(Plan asked, Scene scene) {
    if (Looks.hasOwnFeatures(asked)) {
      return asked;
    }
    double sigma = Grain.sigma(asked, scene);
    if (!scene.isColour(asked)) {
      return asked.choose(
          FeatureStep.OPTION,
          new Feature(Feature.Kind.INTENSITY, sigma).word(),
          "regions differ in brightness");
    }
    return Scene.keepUnits(
        asked.choose(
            FeatureStep.OPTION,
            new Feature(Feature.Kind.LAB, sigma).word(),
            "regions differ in colour"));
  }
}
