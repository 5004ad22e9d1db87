package org.fuzzyseg.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.feature.Detector;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.feature.NearbyPeak;
import org.fuzzyseg.feature.Pointwise;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.UsageException;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * Turns a detector's response into evidence for what it seeks: 0 on the background, a half at the
 * cut and nearly 1 well above it. Near a strong structure the cut rises to a share of its peak, so
 * that faint and strong ones are outlined alike.
 *
 * <p>The two classes then lie at 0 and 1 however rare the structure is, and also if it is absent.
 */
public enum CutStep implements StepKind {
  KIND;

  public static final Option<Amount> OPTION =
      new Option<>(
          "cut",
          "Cut",
          Domain.orWords(Domain.number(Range.between(1e-30, 1e30)), "none"),
          "none",
          "The response of a feature such as dark-lines that parts two classes; find sets it.");

  private static final String BACKGROUND = "cutBackground";

  /** Beyond this many times the cut the evidence is 1, and a square could overflow. */
  private static final float CERTAIN = 1e4f;

  public static boolean isOn(Options options) {
    return options.get(OPTION).number().isPresent();
  }

  /**
   * The evidence of two ideal classes, to which any method can be fitted in place of the pixels.
   */
  public static Samples idealSamples() {
    return Samples.of(
        DoubleStream.of(0, 1)
            .flatMap(
                centre ->
                    DoubleStream.iterate(-8, i -> i <= 8, i -> i + 1).map(i -> centre + i / 64))
            .mapToObj(value -> new double[] {value})
            .toArray(double[][]::new));
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Find.OPTION, Find.SIZE, OPTION);
  }

  @Override
  public boolean isLeftToAuto() {
    return false;
  }

  @Override
  public void check(Options options) {
    boolean hasLook = options.get(Find.OPTION) != Find.AUTO;
    if (!hasLook && !options.get(Find.SIZE).isAuto()) {
      throw new UsageException(
          "Option size needs to know what it is the size of. Set find too, or leave size out.");
    }
    if (isOn(options) && !hasLook) {
      detected(options);
    }
  }

  @Override
  public Parameters measure(PreparedSample sample, Setup setup, Job job) {
    if (!isOn(setup.options())) {
      return Parameters.NONE;
    }
    double[] below =
        Arrays.stream(sample.survey().values(0)).filter(value -> value < cut(setup)).toArray();
    return Parameters.NONE.with(BACKGROUND, below.length == 0 ? 0 : Sorted.of(below).median());
  }

  @Override
  public Optional<Step> step(Setup setup, int features) {
    if (!isOn(setup.options())) {
      return Optional.empty();
    }
    Feature feature = detected(setup.options());
    if (setup.classes() != 2) {
      throw new UsageException("A cut parts two classes. Set classes to 2, or leave cut out.");
    }
    double background = setup.measured().magnitude(BACKGROUND);
    if (background >= cut(setup)) {
      throw new FuzzySegException("its cut does not lie above its background");
    }
    return Optional.of(
        new Evidence(
            (float) background,
            (float) (cut(setup) - background),
            (float)
                feature.kind().detector().map(Detector::outlineShare).orElseThrow().doubleValue(),
            new NearbyPeak(Math.max(1, feature.scale() * 0.5))));
  }

  @Override
  public int peakPlanes(Setup setup, int features) {
    return features + (isOn(setup.options()) ? 3 : 0);
  }

  private static double cut(Setup setup) {
    return setup.get(OPTION).number().orElseThrow();
  }

  private static Feature detected(Options options) {
    List<Feature> features = options.get(FeatureStep.OPTION);
    if (features.size() > 1 || features.get(0).kind().detector().isEmpty()) {
      throw new UsageException(
          "Option cut needs one feature that seeks something, such as dark-lines. Set that, or leave cut out.");
    }
    return features.get(0);
  }

  /** The height is that of the cut above the background. */
  private record Evidence(float background, float height, float outlineShare, NearbyPeak nearby)
      implements Step {
    @Override
    public FeatureStack apply(FeatureStack stack, SourceImage.Origin origin, Job job) {
      float[][] response = Pointwise.planes(stack, 0);
      float[][] peaks = outlineShare > 0 ? nearby.of(stack, response, job) : response;
      Pointwise.rows(
          stack,
          job,
          (plane, values, start, end) -> weigh(values, peaks[plane], start, end),
          response);
      return stack;
    }

    @Override
    public int[] reach(Spacing spacing) {
      return outlineShare > 0 ? nearby.reach(spacing) : new int[3];
    }

    private void weigh(float[] values, float[] peaks, int start, int end) {
      for (int i = start; i < end; i++) {
        float cut = Math.max(height, outlineShare * (peaks[i] - background));
        float ratio = Math.min(CERTAIN, Math.max(0, values[i] - background) / cut);
        values[i] = ratio * ratio / (1 + ratio * ratio);
      }
    }
  }
}
