package org.fuzzyseg.imagej.preview;

import java.util.List;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.Progress;

/**
 * Carries out a proposal no further than the plane in view needs, and keeps what it has done. The
 * classes are always fitted to the whole image, so they are those that the command will find.
 */
final class Rehearsal {
  /** Up to this size a stack is labelled whole, which makes its shares and counts exact. */
  static final long MOST_PIXELS = 1 << 22;

  /** The slices on each side that filters and smoothing are given to reach into. */
  private static final int MARGIN = 8;

  private final Proposal proposal;
  private final long mostPixels;
  private SegmentationModel model;
  private Glimpse last;

  Rehearsal(Proposal proposal, long mostPixels) {
    this.proposal = proposal;
    this.mostPixels = mostPixels;
  }

  Glimpse at(int slice, int frame, Progress progress) {
    if (last != null && (last.isWhole() || (last.slice() == slice && last.frame() == frame))) {
      return new Glimpse(last.result(), last.fit(), slice, frame);
    }
    SourceImage source = proposal.source();
    Extent extent = source.extent();
    if (extent.planes() == 1 || extent.pixels() <= mostPixels) {
      Segmentation result = proposal.carryOut(progress);
      last = new Glimpse(result, result.model(), slice, frame);
      return last;
    }
    Segmenter segmenter = proposal.segmenter(progress);
    if (model == null) {
      model = proposal.model().orElseGet(() -> segmenter.fit(List.of(source)));
    }
    int first = Math.max(0, slice - MARGIN);
    int depth = Math.min(extent.depth(), slice + MARGIN + 1) - first;
    SourceImage slab =
        source.crop(
            new PixelPair.Place(0, 0, first, frame),
            new Extent(extent.width(), extent.height(), depth, 1));
    last = new Glimpse(segmenter.apply(model, slab), model, slice, frame);
    return last;
  }
}
