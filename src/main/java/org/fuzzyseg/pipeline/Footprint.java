package org.fuzzyseg.pipeline;

import java.util.List;
import org.fuzzyseg.cluster.AdaptiveModel;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.option.Options;

/** Estimates the heap that labelling takes, before any of it is allocated. */
public final class Footprint {
  /** Stands in while the number of classes is still to be chosen. */
  private static final int UNKNOWN_CLASSES = 8;

  private Footprint() {}

  /** The peak for each pixel, beyond the input, when a model is yet to be fitted. */
  public static int bytesPerPixel(Options given, int channels) {
    Options options = Declarations.complete(given);
    Method method = Declarations.method(options.get(GeneralOptions.METHOD));
    return bytes(
        options,
        channels,
        (int) options.get(GeneralOptions.CLASSES).orElse(() -> UNKNOWN_CLASSES),
        !method.isPenalised() && options.get(GeneralOptions.SMOOTHNESS) > 0);
  }

  /** The peak for each pixel, beyond the input, when a model is applied. */
  public static int bytesPerPixel(TrainedModel model) {
    return bytes(
        model.options(),
        model.channels(),
        model.classes(),
        model.isSmoothed() && !(model.model() instanceof AdaptiveModel));
  }

  /** The larger of the two stages, and a float's worth for labels, flags and edges. */
  private static int bytes(Options options, int channels, int classes, boolean storesCosts) {
    List<Feature> chosen = options.get(PreparationOptions.FEATURES);
    int features =
        chosen.stream().mapToInt(feature -> feature.count(channels)).sum()
            * (Preparation.input(options) == Method.Input.INTERVAL ? 2 : 1);
    int scratch = chosen.stream().mapToInt(Feature::scratchPlanes).max().orElseThrow();
    int preparing = channels + features + scratch;
    int labelling = features + classes * (storesCosts ? 2 : 1);
    return Float.BYTES * (Math.max(preparing, labelling) + 1);
  }
}
