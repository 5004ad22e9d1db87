package org.fuzzyseg.plan.auto;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.feature.Stains;
import org.fuzzyseg.feature.Transform;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.prepare.ClipStep;
import org.fuzzyseg.prepare.Colours;
import org.fuzzyseg.prepare.FeatureStep;
import org.fuzzyseg.prepare.FlattenStep;
import org.fuzzyseg.prepare.PreparedSample;
import org.fuzzyseg.prepare.StainStep;
import org.fuzzyseg.prepare.StainVectors;
import org.fuzzyseg.prepare.Survey;
import org.fuzzyseg.prepare.TransformStep;

/** The features for a colour image: its stains if they are known ones, and else its colours. */
public final class Colouring {
  private Colouring() {}

  /** Whether the plan may still choose features that need red, green and blue. */
  static boolean isOpen(Plan plan, PreparedSample sample) {
    SourceImage image = sample.images().get(0);
    return plan.isOpen(FeatureStep.OPTION)
        && image.isRgb()
        && plan.setup(image.channels()).channels().equals(List.of(0, 1, 2))
        && plan.get(TransformStep.OPTION) != Transform.ASINH
        && (plan.isOpen(FlattenStep.OPTION)
            || plan.get(FlattenStep.OPTION) == FlattenStep.Objects.NONE);
  }

  /** Two classes on a stained slide are the nuclei, or what is positive, and the rest. */
  public static Optional<Plan> stains(Plan plan, Survey survey, int classes) {
    return StainVectors.of(survey, Colours.white(survey))
        .flatMap(
            found -> {
              if (found.are(Stains.HDAB)) {
                return Optional.of(stained(plan, classes > 2 ? "hdab" : "dab", "a DAB stain"));
              }
              return found.are(Stains.HE)
                  ? Optional.of(stained(plan, classes > 2 ? "he" : "haematoxylin", "an H&E stain"))
                  : Optional.empty();
            });
  }

  static Plan colours(Plan plan) {
    return settled(plan.choose(FeatureStep.OPTION, "lab", "the image is in colour"));
  }

  /** What follows from the features, once they are chosen. */
  static Plan settled(Plan plan) {
    List<Feature> features = plan.get(FeatureStep.OPTION);
    Feature.Kind kind = features.get(0).kind();
    boolean shareUnits =
        features.size() == 1
            && (kind.needsColour() || kind == Feature.Kind.TEXTURE)
            && features.get(0).count(3) > 1;
    Plan scaled = shareUnits ? keepUnits(plan) : plan;
    return FeatureStep.any(plan.options(), Feature.Kind::needsColour) ? inColour(scaled) : scaled;
  }

  private static Plan inColour(Plan plan) {
    return plan.leaveOff(List.of(TransformStep.OPTION, ClipStep.LATE.option(), FlattenStep.OPTION));
  }

  /** Scaling features that share a unit would blow up one that holds nothing but noise. */
  public static Plan keepUnits(Plan plan) {
    boolean isSettled =
        plan.given().has(FitOptions.SCALING)
            || plan.choices().stream()
                .anyMatch(choice -> choice.key().equals(FitOptions.SCALING.key()));
    return Declarations.isAuto(plan.given()) && !isSettled
        ? plan.choose(FitOptions.SCALING, "none", "the features share one unit")
        : plan;
  }

  private static Plan stained(Plan plan, String features, String stain) {
    Plan chosen = plan.choose(FeatureStep.OPTION, features, "the colours are those of " + stain);
    // A counterstain is far fainter than DAB, and counts only once both are scaled.
    UnaryOperator<Plan> finish = features.equals("hdab") ? Colouring::inColour : Colouring::settled;
    return finish.apply(
        chosen.isOpen(StainStep.OPTION)
            ? chosen.choose(StainStep.OPTION, "estimated", "scanners and batches differ")
            : chosen);
  }
}
