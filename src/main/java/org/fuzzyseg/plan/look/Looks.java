package org.fuzzyseg.plan.look;

import java.util.Map;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.prepare.CutStep;
import org.fuzzyseg.prepare.FeatureStep;
import org.fuzzyseg.prepare.Find;
import org.fuzzyseg.prepare.PreparedSample;
import org.fuzzyseg.run.Job;

/** The looks, and what their plans have in common. */
public final class Looks {
  private static final Map<Find, Look> ALL =
      Map.ofEntries(
          Map.entry(Find.REGIONS, new RegionLook()),
          Map.entry(Find.BRIGHT, new ObjectLook(Feature.Kind.BRIGHT)),
          Map.entry(Find.DARK, new ObjectLook(Feature.Kind.DARK)),
          Map.entry(Find.BRIGHT_SPOTS, new SpotLook(Feature.Kind.BRIGHT_SPOTS)),
          Map.entry(Find.DARK_SPOTS, new SpotLook(Feature.Kind.DARK_SPOTS)),
          Map.entry(Find.BRIGHT_LINES, new LineLook(Feature.Kind.BRIGHT_LINES)),
          Map.entry(Find.DARK_LINES, new LineLook(Feature.Kind.DARK_LINES)),
          Map.entry(Find.TEXTURE, new TextureLook()),
          Map.entry(Find.COLOUR, new ColourLook()));

  private Looks() {}

  /** Settles what a look decides, if the plan names one; the rest stays open. */
  public static Plan settle(Plan asked, PreparedSample sample, Job job) {
    if (asked.get(Find.OPTION) == Find.AUTO) {
      return asked;
    }
    job.report("Measuring", 0);
    return ALL.get(asked.get(Find.OPTION)).plan(asked, new Scene(sample, job));
  }

  /** Whether a look has left nothing open. */
  public static boolean isComplete(Plan plan) {
    return plan.get(Find.OPTION) != Find.AUTO && CutStep.isOn(plan.options());
  }

  /** Whether the user named the features. */
  static boolean hasOwnFeatures(Plan plan) {
    return plan.given().has(FeatureStep.OPTION) && !plan.isOpen(FeatureStep.OPTION);
  }
}
