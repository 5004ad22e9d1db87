package org.fuzzyseg.plan.stroke;

import java.util.Optional;
import java.util.function.Supplier;
import net.imglib2.Interval;
import org.fuzzyseg.block.Boxes;
import org.fuzzyseg.block.Heap;
import org.fuzzyseg.engine.Footprint;
import org.fuzzyseg.engine.Labeller;
import org.fuzzyseg.engine.Result;
import org.fuzzyseg.engine.TrainedModel;
import org.fuzzyseg.feature.bank.TileCache;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.prepare.Preparation;
import org.fuzzyseg.prepare.StrokeStep;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * Labels in memory with a model of strokes, taking the features from a cache.
 *
 * @param jobs makes one for each map that is worked out later
 */
public record CachedLabeller(TrainedModel model, TileCache cache, Supplier<Job> jobs) {
  /** The whole image; nothing if the model is of another kind, or the heap too small. */
  public Optional<Result> whole(SourceImage image, Job job) {
    return step(image.extent())
        .map(step -> result(image, step.apply(cleaned(image, job), cache, job), job));
  }

  /** The same for one plane, within which alone the neighbours vote. */
  public Optional<Result> plane(SourceImage image, int slice, int frame, Job job) {
    Extent extent = image.extent();
    Interval plane =
        Boxes.of(new Place(0, 0, slice, frame), new Extent(extent.width(), extent.height(), 1, 1));
    Interval slab = Boxes.padded(plane, model.preparation().reach(image.spacing()), extent);
    int own = slice - Boxes.corner(slab).slice();
    return step(Boxes.size(slab))
        .map(step -> step.applyTo(own, cleaned(Boxes.crop(image, slab), job), cache, job))
        .map(costs -> result(Boxes.crop(image, plane), costs, job));
  }

  private Optional<StrokeStep.Costs> step(Extent needed) {
    return model.preparation().steps().stream()
        .filter(StrokeStep.Costs.class::isInstance)
        .map(StrokeStep.Costs.class::cast)
        .findAny()
        .filter(step -> Heap.holds(needed, Footprint.bytesPerPixel(model)));
  }

  private FeatureStack cleaned(SourceImage image, Job job) {
    Labeller.checkChannels(model, image);
    return Preparation.upTo(StrokeStep.KIND, model.preparation().setup()).apply(image, job);
  }

  private Result result(SourceImage image, FeatureStack costs, Job job) {
    return Result.of(image, Labeller.applyToPrepared(model, image, costs, job), jobs);
  }
}
