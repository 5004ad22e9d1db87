package org.fuzzyseg.plan.look;

import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.run.FuzzySegException;

/** Regions that differ in hue, whatever their brightness. */
final class ColourLook implements Look {
  @Override
  public Plan plan(Plan asked, Scene scene) {
    if (!scene.isColour(asked)) {
      throw new FuzzySegException(
          "Finding by colour needs the red, green and blue of a colour image, and this one is grey or has only some channels chosen. Choose regions, bright or dark instead.");
    }
    return RegionLook.by(Feature.Kind.CHROMA, "regions differ in colour", asked, scene);
  }
}
