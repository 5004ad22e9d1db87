package org.fuzzyseg;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.fuzzyseg.engine.Result;
import org.fuzzyseg.engine.TrainedModel;
import org.fuzzyseg.feature.bank.TileCache;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.plan.stroke.CachedLabeller;
import org.fuzzyseg.run.Job;

/**
 * Keeps the features of an image while strokes are added to it, so that each new result comes
 * quickly.
 *
 * <pre>{@code
 * StrokeSession session = new StrokeSession();
 * // After each stroke:
 * SegmentationModel model = session.fit(segmenter, image.withExamples(strokes));
 * Segmentation result = session.apply(segmenter, model, image);
 * }</pre>
 *
 * <p>Features are known by the pixels that they came from, so the image and the settings may change
 * between calls. A session takes up to a third of the heap until it is dropped. It is thread-safe.
 */
public final class StrokeSession {
  private final TileCache cache = TileCache.roomy();

  /** What {@link Segmenter#fit} gives for one image. */
  public SegmentationModel fit(Segmenter segmenter, SourceImage image) {
    return segmenter.fit(List.of(image), cache);
  }

  /** What {@link Segmenter#apply} gives. */
  public Segmentation apply(Segmenter segmenter, SegmentationModel model, SourceImage image) {
    return cached(segmenter, model, image, (labeller, job) -> labeller.whole(image, job))
        .orElseGet(() -> segmenter.apply(model, image));
  }

  /**
   * A quick look at one plane of a stack, counted from 0. The features of strokes see the slices
   * around it, but only neighbours within the plane vote.
   */
  public Segmentation applyToPlane(
      Segmenter segmenter, SegmentationModel model, SourceImage image, int slice, int frame) {
    Extent plane = new Extent(image.extent().width(), image.extent().height(), 1, 1);
    SourceImage alone = image.crop(new Place(0, 0, slice, frame), plane);
    return cached(
            segmenter, model, image, (labeller, job) -> labeller.plane(image, slice, frame, job))
        .orElseGet(() -> segmenter.apply(model, alone));
  }

  int tilesMade() {
    return cache.made();
  }

  private Optional<Segmentation> cached(
      Segmenter segmenter,
      SegmentationModel model,
      SourceImage image,
      BiFunction<CachedLabeller, Job, Optional<Result>> work) {
    try (Job job = segmenter.newJob()) {
      model.trained().cautions().forEach(job::note);
      TrainedModel matched = model.trained().matchedTo(image, job);
      return work.apply(new CachedLabeller(matched, cache, segmenter::newJob), job)
          .map(
              result ->
                  new Segmentation(
                      result,
                      new SegmentationModel(matched, job.typedNotes(), List.of()),
                      segmenter.settings()));
    }
  }
}
