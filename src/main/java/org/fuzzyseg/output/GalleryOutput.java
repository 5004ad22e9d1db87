package org.fuzzyseg.output;

import ij.ImagePlus;
import ij.process.ColorProcessor;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.gallery.Gallery;
import org.fuzzyseg.gallery.GallerySheet;
import org.fuzzyseg.render.Picture;

/** What each look makes of the image, as one picture to choose from. */
public enum GalleryOutput implements Output {
  OUTPUT;

  private static final String ENDING = "gallery.png";

  @Override
  public Info info() {
    return new Info(
        "gallery",
        "Gallery",
        "What each value of find gives, side by side, with the options for each.");
  }

  @Override
  public List<String> endings(Optional<SegmentationModel> model, String extension) {
    return List.of(ENDING);
  }

  @Override
  public void write(Segmentation result, Destination files) {
    Gallery gallery = Gallery.of(result.source(), files.options(), files.job());
    if (!gallery.tiles().isEmpty()) {
      files.job().note(gallery.summary());
    }
    ColorProcessor sheet = GallerySheet.of(gallery);
    files.write(
        ENDING,
        Picture.ofRgb(sheet.getWidth(), sheet.getHeight(), (int[]) sheet.getPixels())::writePng);
  }

  @Override
  public void show(Segmentation result, Display display) {
    Gallery gallery = Gallery.of(result.source(), display.options(), display.job());
    display.add(new ImagePlus(display.title(word()), GallerySheet.of(gallery)));
  }
}
