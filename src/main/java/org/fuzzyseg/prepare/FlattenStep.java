package org.fuzzyseg.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.feature.Compression;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.feature.Pointwise;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * Leaves how far each pixel lies above, or below, its own surroundings, in one grey channel. Unlike
 * the features of the same names it comes before the transform, and what is dark stays dark.
 *
 * <p>Dark objects take a share of the light that falls on them, so they are measured on a log
 * scale.
 */
public enum FlattenStep implements StepKind {
  KIND;

  /** What stands out from the background. */
  public enum Objects {
    AUTO,
    NONE,
    BRIGHT,
    DARK
  }

  public static final Option<Objects> OPTION =
      new Option<>(
          "flatten",
          "Flatten round",
          Domain.choice(Objects.class),
          "none",
          "Take out a patchy background round bright or dark structures.");

  public static final Option<Amount> SIZE =
      new Option<>(
          "flatten-size",
          "Flatten beyond (pixels)",
          Domain.autoOr(Feature.SIZES),
          "32",
          "With flatten: what is more than twice as wide as this counts as background.");

  private static final String LOG_SCALE = "flattenScale";

  /** Below this share of the brightest value the scale is linear, or it would blow up the noise. */
  private static final double LINEAR = 0.05;

  @Override
  public List<Option<?>> options() {
    return List.of(OPTION, SIZE);
  }

  @Override
  public Parameters measure(PreparedSample sample, Setup setup, Job job) {
    if (setup.get(OPTION) != Objects.DARK) {
      return Parameters.NONE;
    }
    Sorted greys =
        Sorted.of(
            Arrays.stream(sample.survey().samples().points())
                .mapToDouble(point -> Vectors.sum(point) / point.length)
                .toArray());
    double black = Math.min(0, greys.quantile(0));
    double knee = Math.max(Float.MIN_NORMAL, LINEAR * (greys.quantile(1) - black));
    return Parameters.NONE.with(LOG_SCALE, new double[][] {{black, knee}});
  }

  @Override
  public Optional<Step> step(Setup setup, int features) {
    if (setup.get(OPTION) != Objects.DARK) {
      return Optional.of(setup)
          .filter(FlattenStep::isOn)
          .map(any -> new Fitted(detector(setup), Optional.empty()));
    }
    double[] scale = setup.measured().matrix(LOG_SCALE, 1, 2)[0];
    if ((float) scale[1] < Float.MIN_NORMAL) {
      throw new FuzzySegException("its flattening must have a knee above 0");
    }
    return Optional.of(
        new Fitted(detector(setup), Optional.of(new Compression(scale[0], scale[1]))));
  }

  @Override
  public int featuresAfter(Setup setup, int features) {
    return isOn(setup) ? 1 : features;
  }

  @Override
  public int peakPlanes(Setup setup, int features) {
    return features + 1 + (isOn(setup) ? 1 + detector(setup).scratchPlanes() : 0);
  }

  private static boolean isOn(Setup setup) {
    return setup.get(OPTION) == Objects.BRIGHT || setup.get(OPTION) == Objects.DARK;
  }

  private static Feature detector(Setup setup) {
    return new Feature(
        setup.get(OPTION) == Objects.DARK ? Feature.Kind.DARK : Feature.Kind.BRIGHT,
        setup.get(SIZE).orElse(() -> Double.parseDouble(SIZE.defaultText())));
  }

  private record Fitted(Feature detector, Optional<Compression> logScale) implements Step {
    @Override
    public FeatureStack apply(FeatureStack stack, SourceImage.Origin origin, Job job) {
      FeatureStack grey = stack.features() == 1 ? stack : Pointwise.grey(stack, 1, job);
      logScale.ifPresent(scale -> scale.apply(grey, 0, job));
      FeatureStack heights = Feature.derive(grey, List.of(detector), 1, job);
      return logScale.isPresent() ? Pointwise.grey(heights, -1, job) : heights;
    }

    @Override
    public int[] reach(Spacing spacing) {
      return detector.reach(spacing);
    }
  }
}
