package org.fuzzyseg.pipeline;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Scaling;
import org.fuzzyseg.feature.Channels;
import org.fuzzyseg.feature.Compression;
import org.fuzzyseg.feature.Denoiser;
import org.fuzzyseg.feature.Encoding;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.feature.Filter;
import org.fuzzyseg.feature.Gaussian;
import org.fuzzyseg.feature.Projection;
import org.fuzzyseg.feature.Reduction;
import org.fuzzyseg.feature.ShadingField;
import org.fuzzyseg.feature.Switch;
import org.fuzzyseg.feature.Transform;
import org.fuzzyseg.feature.Window;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * Makes the unscaled features of an image, alike for fitting and for applying. It measures nothing,
 * so a crop with a margin of {@link #reach} gets the features that it has in the whole image.
 *
 * @param options with nothing left on {@code auto} for the steps that are run
 * @param measured what {@link Planner} found in the fitted images
 */
record Preparation(Options options, Layout layout, Parameters measured) {
  static final String NOISE = "noise";
  static final String SHADING = "shading";
  static final String COMPRESSION = "compression";
  static final String WHITE = "white";
  static final String PROJECTION = "projection";

  FeatureStack features(SourceImage image, Job job) {
    FeatureStack stack = read(image, job);
    filter(stack, job);
    denoise(stack, job);
    removeShading(stack, image.origin(), job);
    transform(stack, job);
    return derive(stack, job);
  }

  FeatureStack read(SourceImage image, Job job) {
    job.report("Reading", 0);
    return Channels.read(image, channels(options, image.channels()), job);
  }

  void filter(FeatureStack stack, Job job) {
    Filter filter = options.get(GeneralOptions.FILTER);
    for (int f = 0; filter != Filter.NONE && f < stack.features(); f++) {
      float[][] filtered =
          new Window(stack)
              .filter(
                  f, filter == Filter.MEAN ? Window.Statistic.MEAN : Window.Statistic.MEDIAN, job);
      for (int plane = 0; plane < filtered.length; plane++) {
        stack.values()[plane][f] = filtered[plane];
      }
    }
  }

  void denoise(FeatureStack stack, Job job) {
    for (int f = 0; sigma() > 0 && f < stack.features(); f++) {
      job.report("Denoising", (double) f / stack.features());
      Denoiser.apply(
          stack,
          f,
          Gaussian.of(sigma(), stack.spacing()),
          measured.vector(NOISE, stack.features())[f],
          job);
    }
  }

  void removeShading(FeatureStack stack, SourceImage.Origin origin, Job job) {
    List<ShadingField> fields = shading(stack.features());
    for (int f = 0; f < fields.size(); f++) {
      fields.get(f).removeFrom(stack, f, origin, job);
    }
  }

  void transform(FeatureStack stack, Job job) {
    List<Compression> compressions = compressions(stack.features());
    for (int f = 0; f < compressions.size(); f++) {
      compressions.get(f).apply(stack, f, job);
    }
  }

  FeatureStack derive(FeatureStack channels, Job job) {
    FeatureStack stack =
        Feature.derive(channels, options.get(PreparationOptions.FEATURES), white(), job);
    return layout == Layout.IMAGE && input(options) == Method.Input.INTERVAL
        ? intervals(stack, job)
        : stack;
  }

  /** What is done to the features once they are scaled, if anything. */
  Optional<Projection> projection(int features) {
    return options.get(PreparationOptions.PROJECTION) == Reduction.NONE
        ? Optional.empty()
        : Optional.of(new Projection(measured.matrix(PROJECTION, Parameters.ANY, features)));
  }

  /** A field for each of the chosen channels, or none. */
  List<ShadingField> shading(int channels) {
    return options.get(PreparationOptions.SHADING) == Switch.OFF
        ? List.of()
        : Arrays.stream(measured.matrix(SHADING, channels, ShadingField.ROW_LENGTH))
            .map(ShadingField::fromRow)
            .toList();
  }

  /** Throws if a measurement that the options call for is missing or unusable. */
  void check(int imageChannels) {
    int channels = channels(options, imageChannels).size();
    shading(channels);
    if (PreparationOptions.ALL.stream()
            .anyMatch(option -> Amount.AUTO.equalsIgnoreCase(options.given().get(option.key())))
        || (sigma() > 0
            && Arrays.stream(measured.vector(NOISE, channels)).anyMatch(noise -> noise < 0))
        || compressions(channels).stream()
            .anyMatch(compression -> compression.knee() < Float.MIN_NORMAL)
        || white() < Float.MIN_NORMAL) {
      throw new FuzzySegException("its preparation is not valid");
    }
  }

  /** How many pixels away, along x, y and z, the features of a pixel look. */
  int[] reach(Spacing spacing) {
    int windows =
        (options.get(GeneralOptions.FILTER) == Filter.NONE ? 0 : 1)
            + (input(options) == Method.Input.INTERVAL ? 1 : 0);
    int[] reach = {windows, windows, windows * Window.sliceReach(spacing)};
    int[] denoising = Gaussian.of(sigma(), spacing).reach();
    List<Feature> features = options.get(PreparationOptions.FEATURES);
    Arrays.setAll(
        reach,
        axis ->
            reach[axis]
                + denoising[axis]
                + features.stream()
                    .mapToInt(feature -> feature.reach(spacing)[axis])
                    .max()
                    .orElseThrow());
    return reach;
  }

  private double sigma() {
    return options.get(PreparationOptions.DENOISE).orElse(() -> 0);
  }

  private double white() {
    return PreparationOptions.any(options, Feature.Kind::needsColour) ? measured.scalar(WHITE) : 1;
  }

  private List<Compression> compressions(int channels) {
    return options.get(PreparationOptions.TRANSFORM) == Transform.NONE
        ? List.of()
        : Arrays.stream(measured.matrix(COMPRESSION, channels, 2))
            .map(row -> new Compression(row[0], row[1]))
            .toList();
  }

  static Encoding encoding(List<FeatureStack> stacks, Options options, Layout layout, Job job) {
    Scaling scaling = options.get(FitOptions.SCALING);
    if (input(options) == Method.Input.INTERVAL && stacks.get(0).features() % 2 != 0) {
      throw new FuzzySegException(
          "Intervals need their columns in pairs: a lower bound, then an upper one.");
    }
    return switch (input(options)) {
      case NUMERIC -> Encoding.Linear.fit(stacks, scaling, 1, job);
      case INTERVAL -> Encoding.Linear.fit(stacks, scaling, 2, job);
      case CATEGORICAL ->
          layout == Layout.TABLE
              ? Encoding.Linear.fit(stacks, Scaling.NONE, 1, job)
              : Encoding.Binned.fit(
                  stacks,
                  (int) options.get(GeneralOptions.CLASSES).orElse(() -> 8),
                  options.get(FitOptions.SEED),
                  job);
    };
  }

  /** The chosen channels, counted from 0. */
  static List<Integer> channels(Options options, int available) {
    List<Amount> chosen = options.get(GeneralOptions.CHANNELS);
    if (chosen.stream().anyMatch(channel -> channel.number().isEmpty())) {
      return IntStream.range(0, available).boxed().toList();
    }
    List<Integer> channels =
        chosen.stream()
            .map(channel -> (int) channel.number().orElseThrow() - 1)
            .distinct()
            .toList();
    if (Collections.max(channels) >= available) {
      throw new FuzzySegException(
          "There is no channel "
              + (Collections.max(channels) + 1)
              + ": the image has "
              + available
              + ". Correct the channels option.");
    }
    return channels;
  }

  static Method.Input input(Options options) {
    return Declarations.method(options.get(GeneralOptions.METHOD)).input();
  }

  private static FeatureStack intervals(FeatureStack stack, Job job) {
    float[][][] bounds = new float[stack.extent().planes()][2 * stack.features()][];
    for (int b = 0; b < bounds[0].length; b++) {
      float[][] bound =
          new Window(stack)
              .filter(b / 2, b % 2 == 0 ? Window.Statistic.MINIMUM : Window.Statistic.MAXIMUM, job);
      for (int plane = 0; plane < bound.length; plane++) {
        bounds[plane][b] = bound[plane];
      }
    }
    return stack.withValues(bounds);
  }
}
