package org.fuzzyseg.plan.look;

import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.plan.auto.Colouring;
import org.fuzzyseg.prepare.FeatureStep;
import org.fuzzyseg.run.FuzzySegException;

/** The stains of a slide if they are known ones, and else hues, whatever their brightness. */
final class ColourLook implements Look {
  @Override
  public Plan plan(Plan asked, Scene scene) {
    if (!scene.isColour(asked)) {
      throw new FuzzySegException(
          "Finding by colour needs the red, green and blue of a colour image, and this one is grey or has only some channels chosen. Choose regions, bright or dark instead.");
    }
    return RegionLook.by(Looks.hasOwnFeatures(asked) ? asked : withFeatures(asked, scene), scene);
  }

  private static Plan withEqualStains(Plan plan) {
    return plan.given().has(FitOptions.SCALING) || plan.get(FeatureStep.OPTION).get(0).count(3) == 1
        ? plan
        : plan.choose(FitOptions.SCALING, "zscore", "a faint stain counts as much as a strong one");
  }

  private static Plan withFeatures(Plan asked, Scene scene) {
    return Colouring.stains(asked, scene.sample().survey(), scene.setup(asked).classes())
        .map(ColourLook::withEqualStains)
        .orElseGet(
            () ->
                Colouring.keepUnits(
                    asked.choose(FeatureStep.OPTION, "chroma", "regions differ in hue")));
  }
}
