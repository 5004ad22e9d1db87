package org.fuzzyseg.plan.look;

import java.util.List;
import java.util.Map;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.feature.Patches;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.prepare.PreparedSample;
import org.fuzzyseg.prepare.Setup;
import org.fuzzyseg.prepare.StepKind;
import org.fuzzyseg.prepare.Steps;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/** The sample that a look examines. */
record Scene(PreparedSample sample, Job job) {
  private static final int PATCH_PIXELS = 1 << 17;

  Setup setup(Plan plan) {
    return plan.setup(sample.images().get(0).channels());
  }

  /** Takes the sample up to a step, leaving out those before it that are still open. */
  Plan advanceTo(StepKind step, Plan plan) {
    Plan settled = plan;
    for (StepKind earlier : Steps.ORDER.subList(0, Steps.ORDER.indexOf(step))) {
      settled = settled.leaveOff(earlier.options());
    }
    sample.advanceTo(step, setup(settled), job);
    return settled;
  }

  /** Enough of the sample to tell what is common in it. */
  List<FeatureStack> patches() {
    return Patches.of(sample.stacks(), PATCH_PIXELS, 0);
  }

  /** What a kind of feature looks at, in each image. */
  List<FeatureStack> greys(Feature.Kind kind) {
    return sample.stacks().stream().map(stack -> kind.grey(stack, job)).toList();
  }

  /** Whether the chosen channels are red, green and blue. */
  boolean isColour(Plan plan) {
    return sample.images().get(0).isRgb() && setup(plan).channels().equals(List.of(0, 1, 2));
  }

  /**
   * Unless a method was named, takes the penalised one with such of these options as are not given.
   */
  static Plan penalised(Plan asked, Map<String, String> options, String reason) {
    if (!Declarations.isAuto(asked.given())) {
      return asked;
    }
    Plan plan =
        asked.choose(GeneralOptions.METHOD, "pmfcm", "neighbours settle the doubtful pixels");
    for (Option<?> option : plan.method().options()) {
      if (options.containsKey(option.key()) && !plan.given().has(option)) {
        plan = plan.choose(option, options.get(option.key()), reason);
      }
    }
    return plan;
  }
}
