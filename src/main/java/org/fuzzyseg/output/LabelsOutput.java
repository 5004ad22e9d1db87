package org.fuzzyseg.output;

import java.util.List;
import java.util.Optional;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.ImageHeader;

/** The class of each pixel. */
public enum LabelsOutput implements Output {
  OUTPUT;

  @Override
  public Info info() {
    return new Info(
        "labels", "Labels", "An image in which each pixel holds the number of its class.");
  }

  @Override
  public List<String> endings(Optional<SegmentationModel> model, String extension) {
    return List.of(word() + extension);
  }

  @Override
  public List<ResultImage> images(SegmentationModel model, SourceImage image) {
    return List.of(ResultImage.ofLabels(word(), header(image), labels -> labels));
  }

  @Override
  public void show(Segmentation result, Display display) {
    display.add(display.images().labels());
  }

  public static ImageHeader header(SourceImage image) {
    return ImageHeader.labels(image.extent(), image.spacing()).placed(image.pose());
  }
}
