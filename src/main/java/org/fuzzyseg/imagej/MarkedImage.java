package org.fuzzyseg.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.batch.PairsFile;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.imagej.preview.RoiLabels;
import org.fuzzyseg.imagej.window.DrawnStrokes;
import org.fuzzyseg.io.ImageFiles;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Spelling;
import org.fuzzyseg.render.ImagePlusSource;
import org.fuzzyseg.run.FuzzySegException;

/** Gives an open image the selection, mask, examples and pairs that its user has set. */
final class MarkedImage {
  private MarkedImage() {}

  static SourceImage of(ImagePlus image, Options options, Optional<Roi> area) {
    SourceImage source = ImagePlusSource.of(image);
    Optional<String> examples = ImageOptions.given(options, ImageOptions.EXAMPLES);
    List<Roi> drawn = rois(image, options);
    if (examples.isPresent()) {
      source =
          source.withExamples(
              drawn.isEmpty() ? labels(examples.get()) : RoiLabels.examples(drawn, image));
    }
    Optional<String> mask = ImageOptions.given(options, ImageOptions.MASK);
    if (mask.isPresent()) {
      source = source.withMask(labels(mask.get()));
    }
    if (area.isPresent()) {
      source = source.withFurtherMask(RoiLabels.mask(area.get(), image));
    }
    return source.withPairs(
        ImageOptions.given(options, BatchOptions.PAIRS)
            .map(file -> PairsFile.read(Path.of(file)))
            .orElse(List.of()));
  }

  /** The selected area, unless it is the example that was drawn last and is still selected. */
  static Optional<Roi> selection(ImagePlus image, Options options) {
    return Optional.ofNullable(image.getRoi())
        .filter(Roi::isArea)
        .filter(
            area ->
                rois(image, options).stream()
                    .noneMatch(roi -> roi.getBounds().equals(area.getBounds())));
  }

  /** The ROIs of the ROI Manager, of which there must be some. */
  static List<Roi> managedRois() {
    if (GraphicsEnvironment.isHeadless()) {
      throw new FuzzySegException(
          "There is no ROI Manager without a display. Save its ROIs, and give the zip file as examples.");
    }
    RoiManager manager = RoiManager.getInstance2();
    if (manager == null || manager.getCount() == 0) {
      throw new FuzzySegException(
          "The ROI Manager is empty. Add a few ROIs of each class to it, and under Properties set Group to the number of their class.");
    }
    return List.of(manager.getRoisAsArray());
  }

  /** One plane of an image, with its mask and examples and the pairs that lie within it. */
  static SourceImage plane(SourceImage image, int slice, int frame) {
    Extent extent = image.extent();
    Predicate<PixelPair.Place> here = place -> place.slice() == slice && place.frame() == frame;
    UnaryOperator<PixelPair.Place> flat = place -> new PixelPair.Place(place.x(), place.y(), 0, 0);
    return image
        .crop(
            new PixelPair.Place(0, 0, slice, frame),
            new Extent(extent.width(), extent.height(), 1, 1))
        .withPairs(
            image.pairs().stream()
                .filter(pair -> here.test(pair.first()) && here.test(pair.second()))
                .map(
                    pair ->
                        new PixelPair(
                            flat.apply(pair.first()), flat.apply(pair.second()), pair.sameClass()))
                .toList());
  }

  /** The ROIs that a value of {@code examples} names; none if it names a label image. */
  private static List<Roi> rois(ImagePlus image, Options options) {
    String examples = ImageOptions.given(options, ImageOptions.EXAMPLES).orElse("");
    if (examples.equalsIgnoreCase(ImageOptions.ROI_MANAGER)) {
      return managedRois();
    }
    if (examples.equals(DrawnStrokes.WORD)) {
      return DrawnStrokes.of(image).rois();
    }
    return examples.toLowerCase(Locale.ROOT).endsWith(".zip")
        ? RoiLabels.readZip(Path.of(examples))
        : List.of();
  }

  private static SourceImage labels(String titleOrFile) {
    ImagePlus open = WindowManager.getImage(titleOrFile);
    if (open != null) {
      return ImagePlusSource.ofLabels(open);
    }
    if (!new File(titleOrFile).exists()) {
      throw new FuzzySegException(
          "'"
              + titleOrFile
              + "' is neither the title of an open image nor a file."
              + Spelling.suggestion(titleOrFile, List.of(WindowManager.getImageTitles())));
    }
    return ImageFiles.open(Path.of(titleOrFile)).labels();
  }
}
