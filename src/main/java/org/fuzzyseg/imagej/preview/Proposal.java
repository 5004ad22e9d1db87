package org.fuzzyseg.imagej.preview;

import java.util.Optional;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.Progress;

/**
 * The work that a command is about to do.
 *
 * @param model the classes to apply; without one, they are fitted to the image
 */
public record Proposal(SourceImage source, Settings settings, Optional<SegmentationModel> model) {
  public static Proposal toFit(SourceImage source, Settings settings) {
    return new Proposal(source, settings, Optional.empty());
  }

  /** Segments the whole image. */
  public Segmentation carryOut(Progress progress) {
    Segmenter segmenter = segmenter(progress);
    return model.isPresent()
        ? segmenter.apply(model.orElseThrow(), source)
        : segmenter.segment(source);
  }

  Segmenter segmenter(Progress progress) {
    return new Segmenter(settings).withProgress(progress);
  }
}
