package org.fuzzyseg.pipeline;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Scaling;
import org.fuzzyseg.feature.Channels;
import org.fuzzyseg.feature.Encoding;
import org.fuzzyseg.feature.Filter;
import org.fuzzyseg.feature.Window;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/** Makes the unscaled features of an image, alike for fitting and for applying. */
final class Preparation {
  private Preparation() {}

  static FeatureStack features(SourceImage image, Options options, Layout layout, Job job) {
    job.report("Reading", 0);
    FeatureStack stack = Channels.read(image, channels(options, image.channels()), job);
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
    return layout == Layout.IMAGE && input(options) == Method.Input.INTERVAL
        ? intervals(stack, job)
        : stack;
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

  /** How many pixels away, along x, y and z, the features of a pixel look. */
  static int[] reach(Options options, Spacing spacing) {
    int windows =
        (options.get(GeneralOptions.FILTER) == Filter.NONE ? 0 : 1)
            + (input(options) == Method.Input.INTERVAL ? 1 : 0);
    return new int[] {windows, windows, windows * Window.sliceReach(spacing)};
  }

  private static Method.Input input(Options options) {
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
