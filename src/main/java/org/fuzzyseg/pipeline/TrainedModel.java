package org.fuzzyseg.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Convergence;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.feature.Encoding;
import org.fuzzyseg.feature.ShadingField;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.spatial.Smoothing;

/**
 * All that is needed to label an image as the fitted one was.
 *
 * @param options every option, with what was automatic resolved
 * @param channels the channel count of the images
 * @param measured what the preparation found in the fitted images, such as noise and shading
 * @param order for each class of the output, the model's own class
 * @param disagreement the penalty at a gamma of 1 on the fitted image; a volume has more neighbours
 *     than a plane, and gamma is adjusted to match
 */
public record TrainedModel(
    Options options,
    Layout layout,
    int channels,
    Parameters measured,
    Encoding encoding,
    Model model,
    int[] order,
    double disagreement,
    Convergence convergence) {

  public int classes() {
    return model.classes();
  }

  public boolean isSmoothed() {
    return smoothing().gamma() > 0;
  }

  /** How many pixels away, along x, y and z, the features of a pixel look. */
  public int[] reach(Spacing spacing) {
    return preparation().reach(spacing);
  }

  /** What the method learned about each class, in the order of the output. */
  public List<Model.Finding> findings() {
    return model.findings().stream()
        .map(
            finding ->
                new Model.Finding(
                    finding.column(),
                    Arrays.stream(order).mapToDouble(k -> finding.byClass()[k]).toArray()))
        .toList();
  }

  /** What someone who applies this model to other images should know. */
  public List<String> cautions() {
    return shading().isEmpty()
        ? List.of()
        : List.of(
            "The model takes out the shading of the images that it was fitted on. If these are lit differently, fit a model with shading off.");
  }

  /** The shading field, if there is one, and then the method's own maps. */
  public List<Model.ExtraMap> maps() {
    return Stream.concat(shadingMap().stream(), model.maps().stream()).toList();
  }

  /** The field depends on the place and not on the features, so this map has no scorer. */
  Optional<Model.ExtraMap> shadingMap() {
    List<String> layers =
        Preparation.channels(options, channels).stream()
            .map(channel -> "channel " + (channel + 1))
            .toList();
    return shading().isEmpty()
        ? Optional.empty()
        : Optional.of(new Model.ExtraMap(PreparationOptions.SHADING.key(), layers, false, null));
  }

  List<ShadingField> shading() {
    return preparation().shading(Preparation.channels(options, channels).size());
  }

  Preparation preparation() {
    return new Preparation(options, layout, measured);
  }

  Smoothing smoothing() {
    return new Smoothing(
        options.get(GeneralOptions.PENALTY),
        options.get(GeneralOptions.NEIGHBOURS),
        options.get(GeneralOptions.SMOOTHNESS) * options.get(GeneralOptions.GAMMA).orElse(() -> 0));
  }

  TrainedModel withOptions(Options others) {
    return new TrainedModel(
        others, layout, channels, measured, encoding, model, order, disagreement, convergence);
  }

  TrainedModel withOrder(int[] other) {
    return new TrainedModel(
        options, layout, channels, measured, encoding, model, other, disagreement, convergence);
  }
}
