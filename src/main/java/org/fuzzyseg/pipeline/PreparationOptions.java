package org.fuzzyseg.pipeline;

import java.util.List;
import java.util.function.Predicate;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.feature.Reduction;
import org.fuzzyseg.feature.Switch;
import org.fuzzyseg.feature.Transform;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;
import org.fuzzyseg.run.UsageException;

/**
 * The options for what is done to an image before it is clustered, in that order. Each does nothing
 * by default, except under the method {@code auto}, where each is {@code auto} too.
 */
public final class PreparationOptions {
  public static final Option<Amount> DENOISE =
      new Option<>(
          "denoise",
          "Denoise (sigma)",
          Domain.autoOr(Range.between(0, 20)),
          "0",
          "The sigma, in pixels, of a blur that spares clear edges; 0 is off.");
  public static final Option<Switch> SHADING =
      new Option<>(
          "shading",
          "Correct shading",
          Switch.DOMAIN,
          "off",
          "Estimate uneven illumination or an MRI bias field with the classes, and take it out.");
  public static final Option<Transform> TRANSFORM =
      new Option<>(
          "transform",
          "Transform",
          Domain.choice(Transform.class),
          "none",
          "asinh compresses brightness away from the background, so that dim objects join bright ones.");
  public static final Option<List<Feature>> FEATURES =
      new Option<>(
          "features",
          "Features",
          Feature.LISTS,
          "intensity",
          "What to cluster, such as intensity,variance:4 or lab or texture.");
  public static final Option<Reduction> PROJECTION =
      new Option<>(
          "projection",
          "Projection",
          Domain.choice(Reduction.class),
          "none",
          "discriminant combines many features into the few that best tell the classes apart.");

  /** Those that need an image, not a table. */
  static final List<Option<?>> FOR_IMAGES =
      List.of(FEATURES, SHADING, GeneralOptions.FILTER, DENOISE);

  static final List<Option<?>> ALL =
      List.of(FEATURES, SHADING, GeneralOptions.FILTER, DENOISE, TRANSFORM, PROJECTION);

  private PreparationOptions() {}

  /** Throws a {@link UsageException} if some of them do not go together. */
  static void check(Options options) {
    List<Feature> features = options.get(FEATURES);
    if (features.size() > 1 && any(options, kind -> kind == Feature.Kind.AUTO)) {
      throw new UsageException(
          "Option features is either auto or a list of features. Leave auto out of the list.");
    }
    if (options.get(TRANSFORM) == Transform.ASINH && any(options, Feature.Kind::needsColour)) {
      throw new UsageException(
          "Colour features need the colours as they are. Leave out transform, or choose other features.");
    }
  }

  /** Whether one of the features is of such a kind. */
  static boolean any(Options options, Predicate<Feature.Kind> test) {
    return options.get(FEATURES).stream().map(Feature::kind).anyMatch(test);
  }
}
