package org.fuzzyseg.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.ImageHeader;
import org.fuzzyseg.render.ResultImages;

/** A binary image of each class. */
public enum MasksOutput implements Output {
  OUTPUT;

  @Override
  public Info info() {
    return new Info("masks", "Masks", "A 0/255 image of each class, ready for Analyze Particles.");
  }

  /** Without a model the first mask stands for all, so it is put in place last. */
  @Override
  public List<String> endings(Optional<SegmentationModel> model, String extension) {
    return IntStream.iterate(
            model.map(SegmentationModel::classes).orElse(1), k -> k > 0, k -> k - 1)
        .mapToObj(label -> ending(label) + extension)
        .toList();
  }

  @Override
  public List<ResultImage> images(SegmentationModel model, SourceImage image) {
    return IntStream.rangeClosed(1, model.classes())
        .mapToObj(
            label ->
                ResultImage.ofLabels(
                    ending(label),
                    ImageHeader.bytes(image.extent(), image.spacing(), List.of(ending(label)))
                        .placed(image.pose()),
                    labels -> ResultImages.mask(labels, label)))
        .toList();
  }

  @Override
  public void show(Segmentation result, Display display) {
    for (int label = 1; label <= result.classes(); label++) {
      display.job().report("Making masks", (label - 1.0) / result.classes());
      display.add(display.images().mask(label));
    }
  }

  static String ending(int label) {
    return "mask-" + label;
  }
}
