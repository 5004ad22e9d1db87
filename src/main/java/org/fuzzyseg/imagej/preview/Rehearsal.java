package org.fuzzyseg.imagej.preview;

import java.util.OptionalInt;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.StrokeSession;
import org.fuzzyseg.engine.BlockPlan;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.internal.Bridge;
import org.fuzzyseg.method.stroke.StrokeMethod;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Progress;

/**
 * Carries out a proposal no further than the plane in view needs, and keeps what it has done. The
 * classes are always fitted to the whole image, so they are those that the command will find.
 */
final class Rehearsal {
  /** Up to this size a stack is labelled whole, which makes its shares and counts exact. */
  static final long MOST_PIXELS = 1 << 22;

  /** Strokes take longer for each pixel, and the result should follow each of them at once. */
  private static final int COST_OF_STROKES = 4;

  /** So many slices are labelled at once, so that a step through the stack is mostly free. */
  private static final int SLICES_AT_ONCE = 8;

  private final Proposal proposal;
  private final StrokeSession session;
  private final long mostPixels;
  private SegmentationModel fit;
  private Part labelled;
  private Segmentation labels;

  /** Some slices of one frame or, if there are none, the whole image; and how it is labelled. */
  private record Part(int firstSlice, int slices, int frame, Options relabelling) {}

  Rehearsal(Proposal proposal, StrokeSession session, long mostPixels) {
    this.session = session;
    this.proposal = proposal;
    this.mostPixels = mostPixels;
  }

  /** Of the options, only the {@link Afterthoughts} count. */
  Glimpse at(int slice, int frame, Options options, Progress progress) {
    Segmenter segmenter = proposal.segmenter(progress);
    if (fit == null) {
      fit = proposal.model().orElseGet(() -> session.fit(segmenter, proposal.source()));
    }
    Part part = around(slice, frame, Afterthoughts.relabelling(options));
    if (!part.equals(labelled)) {
      SegmentationModel model = Afterthoughts.applyTo(fit, options);
      labels =
          isOfStrokes() && part.slices > 0
              ? session.applyToPlane(segmenter, model, proposal.source(), slice, frame)
              : session.apply(segmenter, model, pixels(part));
      labelled = part;
    }
    return new Glimpse(labels, fit, Glimpse.objectsOf(labels, options, progress), slice, frame);
  }

  private Part around(int slice, int frame, Options relabelling) {
    Extent extent = proposal.source().extent();
    if (extent.planes() == 1
        || extent.pixels() <= mostPixels / (isOfStrokes() ? COST_OF_STROKES : 1)) {
      return new Part(0, 0, 0, relabelling);
    }
    if (isOfStrokes()) {
      return new Part(slice, 1, frame, relabelling);
    }
    int margin =
        BlockPlan.of(proposal.source(), Bridge.get().unwrap(fit), OptionalInt.of(1)).halo()[2];
    int start = slice - slice % SLICES_AT_ONCE;
    int first = Math.max(0, start - margin);
    return new Part(
        first,
        Math.min(extent.depth(), start + SLICES_AT_ONCE + margin) - first,
        frame,
        relabelling);
  }

  private boolean isOfStrokes() {
    return StrokeMethod.isChosen(Options.of(fit.settings().asMap()));
  }

  private SourceImage pixels(Part part) {
    SourceImage source = proposal.source();
    return part.slices == 0
        ? source
        : source.crop(
            new PixelPair.Place(0, 0, part.firstSlice, part.frame),
            new Extent(source.extent().width(), source.extent().height(), part.slices, 1));
  }
}
