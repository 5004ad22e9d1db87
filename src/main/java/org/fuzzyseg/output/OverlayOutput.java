package org.fuzzyseg.output;

import java.util.List;
import java.util.Optional;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.render.ClassColours;
import org.fuzzyseg.render.OverlayPicture;

/** The classes drawn over the image; as a file, over its middle slice. */
public enum OverlayOutput implements Output {
  OUTPUT;

  private static final String ENDING = "overlay.png";

  @Override
  public Info info() {
    return new Info(
        "overlay", "Overlay", "The classes drawn over the image, whose pixels stay as they are.");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ClassColours.COLOURS, ClassColours.HIDE);
  }

  @Override
  public List<String> endings(Optional<SegmentationModel> model, String extension) {
    return List.of(ENDING);
  }

  @Override
  public void write(Segmentation result, Destination files) {
    LabelledView view = LabelledView.middle(result, files.job());
    files.write(
        ENDING,
        OverlayPicture.of(
                view.image(),
                result.classes(),
                ClassColours.of(result, files.options()),
                view.labels())
            ::writePng);
  }

  @Override
  public void show(Segmentation result, Display display) {
    display.addOverlay();
  }
}
