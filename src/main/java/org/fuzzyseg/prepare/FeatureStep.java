package org.fuzzyseg.prepare;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.feature.Transform;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.UsageException;
import org.fuzzyseg.spatial.FeatureStack;

/** Turns the channels into the features that were asked for. */
public enum FeatureStep implements StepKind {
  KIND;

  public static final Option<List<Feature>> OPTION =
      new Option<>(
          "features",
          "Features",
          Feature.LISTS,
          "intensity",
          "What to cluster, such as intensity,variance:4 or lab or texture.");

  private static final String WHITE = "white";

  /** What a look holds while it finds its size, before any feature is known. */
  private static final int PLANES_TO_SEEK = 9;

  /** Whether one of the features is of such a kind. */
  public static boolean any(Options options, Predicate<Feature.Kind> test) {
    return options.get(OPTION).stream().map(Feature::kind).anyMatch(test);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(OPTION);
  }

  @Override
  public void check(Options options) {
    if (options.get(OPTION).size() > 1 && any(options, kind -> kind == Feature.Kind.AUTO)) {
      throw new UsageException(
          "Option features is either auto or a list of features. Leave auto out of the list.");
    }
    if (options.get(TransformStep.OPTION) == Transform.ASINH && needsColour(options)) {
      throw new UsageException(
          "Colour features need the colours as they are. Leave out transform, or choose other features.");
    }
  }

  @Override
  public Parameters measure(PreparedSample sample, Setup setup, Job job) {
    return needsColour(setup.options())
        ? Parameters.NONE.with(WHITE, Colours.white(sample.survey()))
        : Parameters.NONE;
  }

  @Override
  public Optional<Step> step(Setup setup, int features) {
    double white = needsColour(setup.options()) ? setup.measured().scalar(WHITE) : 1;
    if (white < Float.MIN_NORMAL) {
      throw new FuzzySegException("its white must be above 0");
    }
    return Optional.of(new Fitted(setup.get(OPTION), white));
  }

  @Override
  public int featuresAfter(Setup setup, int features) {
    return setup.get(OPTION).stream().distinct().mapToInt(each -> each.count(features)).sum();
  }

  @Override
  public int peakPlanes(Setup setup, int features) {
    int scratch = setup.get(OPTION).stream().mapToInt(Feature::scratchPlanes).max().orElseThrow();
    int peak = features + featuresAfter(setup, features) + scratch;
    return setup.get(Find.OPTION).seeksOneThing()
        ? Math.max(peak, features + PLANES_TO_SEEK)
        : peak;
  }

  private static boolean needsColour(Options options) {
    return any(options, Feature.Kind::needsColour);
  }

  private record Fitted(List<Feature> features, double white) implements Step {
    @Override
    public FeatureStack apply(FeatureStack stack, SourceImage.Origin origin, Job job) {
      return Feature.derive(stack, features, white, job);
    }

    @Override
    public int[] reach(Spacing spacing) {
      return IntStream.range(0, 3)
          .map(
              axis -> features.stream().mapToInt(each -> each.reach(spacing)[axis]).max().orElse(0))
          .toArray();
    }
  }
}
