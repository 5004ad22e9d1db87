package org.fuzzyseg.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyseg.cluster.Convergence;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.ExposureStep;
import org.fuzzyseg.prepare.Preparation;
import org.fuzzyseg.prepare.Setup;
import org.fuzzyseg.prepare.Step;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.Smoothing;

/**
 * All that is needed to label an image as the fitted one was.
 *
 * @param options every option, with what was automatic resolved
 * @param channels the channel count of the images
 * @param preparation the fitted steps
 * @param order for each class of the output before merging, the model's own class
 * @param disagreement the penalty at a gamma of 1 on the fitted image; a volume has more neighbours
 *     than a plane, and gamma is adjusted to match
 */
public record TrainedModel(
    Options options,
    int channels,
    Preparation preparation,
    Model model,
    int[] order,
    double disagreement,
    Convergence convergence) {

  /** The number of classes in the output, after any merging. */
  public int classes() {
    return model.classes() - merge().absorbed();
  }

  public ClassMerge merge() {
    return options.get(ClassMerge.OPTION);
  }

  public ClassNames names() {
    return options.get(ClassNames.OPTION);
  }

  /** The same fit with its classes merged and named otherwise. Throws if these do not suit it. */
  public TrainedModel withClasses(String merge, String names) {
    return withOptions(options.with(ClassMerge.OPTION, merge).with(ClassNames.OPTION, names))
        .checked();
  }

  /** Throws if the merging or the names do not suit the classes that were found. */
  public TrainedModel checked() {
    Declarations.checkClasses(options, model.classes());
    return this;
  }

  /** Whether class 1 is the background, and the last class what was sought. */
  public boolean hasSoughtClass() {
    return SoughtClass.exists(options);
  }

  /** The same fit, to be applied at another sensitivity. */
  public TrainedModel withSensitivity(double sensitivity) {
    Options changed = options.with(Sensitivity.OPTION, sensitivity);
    Sensitivity.OPTION.parse(changed.given().get(Sensitivity.OPTION.key()));
    return withOptions(changed);
  }

  /** The model as it is applied to one whole image, whose exposure it may have to match. */
  public TrainedModel matchedTo(SourceImage image, Job job) {
    if (!ExposureStep.isOn(preparation.setup())) {
      return this;
    }
    Labeller.checkChannels(this, image);
    Setup matched = ExposureStep.matched(preparation.setup(), image, job);
    ExposureStep.remark(matched).ifPresent(job::note);
    return withSetup(matched);
  }

  /** The model as it was before it was matched to any image. */
  public TrainedModel unmatched() {
    return withSetup(ExposureStep.unmatched(preparation.setup()));
  }

  public boolean isSmoothed() {
    return smoothing().gamma() > 0;
  }

  /** What the method learned about each class of the output; NaN for one that was merged. */
  public List<Model.Finding> findings() {
    return model.findings().stream()
        .map(
            finding ->
                new Model.Finding(
                    finding.column(),
                    merge().groups(order.length).stream()
                        .mapToDouble(
                            group ->
                                group.size() == 1
                                    ? finding.byClass()[order[group.get(0)]]
                                    : Double.NaN)
                        .toArray()))
        .toList();
  }

  /** What someone who applies this model to other images should know. */
  public List<String> cautions() {
    return preparation.steps().stream().flatMap(step -> step.caution().stream()).toList();
  }

  /** The layers of each map by its name: those of the steps, and then the method's own. */
  public Map<String, List<String>> mapLayers() {
    Map<String, List<String>> maps = new LinkedHashMap<>();
    illustrations().forEach(map -> maps.put(map.name(), map.layers()));
    model.maps().forEach(map -> maps.put(map.name(), map.layers()));
    return maps;
  }

  /** The layers of one of {@link Result#map}. */
  public List<String> layers(String map) {
    return switch (map) {
      case Result.MEMBERSHIPS -> names().orNumbers(classes());
      case Result.UNCERTAINTY -> List.of(map);
      default -> mapLayers().get(map);
    };
  }

  List<Step.Illustration> illustrations() {
    return preparation.steps().stream().flatMap(step -> step.illustration().stream()).toList();
  }

  Smoothing smoothing() {
    return new Smoothing(
        options.get(GeneralOptions.PENALTY),
        options.get(GeneralOptions.NEIGHBOURS),
        options.get(GeneralOptions.SMOOTHNESS) * options.get(GeneralOptions.GAMMA).orElse(() -> 0));
  }

  private TrainedModel withSetup(Setup setup) {
    return new TrainedModel(
        options, channels, new Preparation(setup), model, order, disagreement, convergence);
  }

  TrainedModel withOptions(Options others) {
    return new TrainedModel(others, channels, preparation, model, order, disagreement, convergence);
  }

  TrainedModel withOrder(int[] other) {
    return new TrainedModel(
        options, channels, preparation, model, other, disagreement, convergence);
  }
}
