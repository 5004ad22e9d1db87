package org.fuzzyseg.output;

import ij.ImagePlus;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.engine.Result;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.render.ResultImages;

/** One float image, with a channel for each of its layers. */
public record MapOutput(Info info, BiFunction<Segmentation, ResultImages, ImagePlus> window)
    implements Output {
  public static final MapOutput MEMBERSHIPS =
      new MapOutput(
          new Info(
              Result.MEMBERSHIPS,
              "Memberships",
              "How much each pixel belongs to each class, from 0 to 1."),
          (result, images) -> images.memberships());

  public static final MapOutput UNCERTAINTY =
      new MapOutput(
          new Info(
              Result.UNCERTAINTY,
              "Uncertainty",
              "An image that is bright where the class is in doubt."),
          (result, images) -> images.uncertainty());

  /** One of {@link Segmentation#maps}. */
  static Output own(String name) {
    return new MapOutput(
        new Info(name, name, "A map of the model's own."),
        (result, images) ->
            images.map(
                result.maps().stream()
                    .filter(map -> map.name().equals(name))
                    .findAny()
                    .orElseThrow()));
  }

  @Override
  public List<String> endings(Optional<SegmentationModel> model, String extension) {
    return List.of(word() + extension);
  }

  @Override
  public List<ResultImage> images(SegmentationModel model, SourceImage image) {
    return List.of(ResultImage.ofMap(word(), model, image));
  }

  @Override
  public void show(Segmentation result, Display display) {
    display.job().report("Making the map of " + word(), 0);
    display.add(window.apply(result, display.images()));
  }
}
