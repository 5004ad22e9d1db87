package org.fuzzyseg.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.internal.Bridge;

/** All the maps that a model's steps and method offer. */
public enum OwnMapsOutput implements Output {
  OUTPUT;

  /** What a model may call its maps, beside {@code memberships-1} and so on. */
  static final List<String> NAMES =
      List.of("shading", "typicality", "noise", "novelty", "medoid-distance");

  /** Whether some model has a map of this name. */
  static boolean isKnown(String name) {
    return NAMES.contains(name) || name.matches("memberships-\\d+");
  }

  @Override
  public Info info() {
    return new Info(
        "maps",
        "Other maps",
        "The shading, if it is estimated, and any maps of the method's own, such as typicality.");
  }

  @Override
  public List<String> endings(Optional<SegmentationModel> model, String extension) {
    return model.stream().flatMap(OwnMapsOutput::names).map(name -> name + extension).toList();
  }

  @Override
  public List<ResultImage> images(SegmentationModel model, SourceImage image) {
    return names(model).map(name -> ResultImage.ofMap(name, model, image)).toList();
  }

  @Override
  public void show(Segmentation result, Display display) {
    names(result.model()).forEach(name -> MapOutput.own(name).show(result, display));
  }

  private static Stream<String> names(SegmentationModel model) {
    return Bridge.get().unwrap(model).mapLayers().keySet().stream();
  }
}
