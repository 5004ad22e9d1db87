package org.fuzzyseg.plan.look;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.feature.Pointwise;
import org.fuzzyseg.feature.Scale;
import org.fuzzyseg.feature.Transform;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.prepare.AbsorptionStep;
import org.fuzzyseg.prepare.AbsorptionStep.Light;
import org.fuzzyseg.prepare.Colours;
import org.fuzzyseg.prepare.TransformStep;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * Finds the colour in which the dark things of an RGB image show best: red for nuclei stained with
 * haematoxylin, green for blood. The other two would only add what is not sought.
 */
final class AbsorbedLight {
  /** Things are darker at the first sigma than their surroundings are at the second. */
  private static final double DETAIL = 1;

  private static final double SURROUNDINGS = 5;

  private AbsorbedLight() {}

  /** Settles the option, if the image is in colour and the user has not had a say. */
  static Plan settle(Plan plan, Scene scene) {
    if (!scene.isColour(plan)
        || plan.given().has(AbsorptionStep.OPTION)
        || plan.get(TransformStep.OPTION) != Transform.NONE) {
      return plan;
    }
    List<FeatureStack> patches = scene.patches();
    double white = Colours.white(scene.sample().survey());
    Light best =
        Stream.of(Light.RED, Light.GREEN, Light.BLUE)
            .map(light -> Map.entry(light, prominence(patches, light, white, scene.job())))
            .max(Comparator.comparingDouble(Map.Entry::getValue))
            .orElseThrow()
            .getKey();
    return plan.choose(AbsorptionStep.OPTION, Domain.word(best), "dark things show best in it");
  }

  private static double prominence(List<FeatureStack> patches, Light light, double white, Job job) {
    return Heights.of(patches, rgb -> darkness(AbsorptionStep.keep(rgb, light, white, job), job))
        .prominence();
  }

  private static float[][] darkness(FeatureStack light, Job job) {
    float[][] own = new Scale(light, DETAIL, job).blur(0);
    float[][] around = new Scale(light, SURROUNDINGS, job).blur(0);
    return Pointwise.map(light, job, (plane, i) -> around[plane][i] - own[plane][i]);
  }
}
