package org.fuzzyseg;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyseg.block.BlockLabeller;
import org.fuzzyseg.block.BlockPlan;
import org.fuzzyseg.block.Heap;
import org.fuzzyseg.block.ImageSample;
import org.fuzzyseg.block.Relay;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.engine.Footprint;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.engine.Labeller;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;

/**
 * Internal. The steps of segmenting an image that does not fit the heap, for callers that keep the
 * blocks themselves. {@link Segmenter} takes these steps by itself.
 */
public final class BlockSegmenter {
  private final Settings settings;
  private final Progress progress;

  public BlockSegmenter(Settings settings, Progress progress) {
    this.settings = settings;
    this.progress = progress;
  }

  /** If the image cannot be fitted and labelled whole, a sentence that tells the user so. */
  public Optional<String> notice(SourceImage image) {
    return notice(image, Footprint.bytesPerPixel(settings.options(), image.channels()));
  }

  /** If the model cannot be applied to the whole image, a sentence that tells the user so. */
  public Optional<String> notice(SegmentationModel model, SourceImage image) {
    Labeller.checkChannels(model.trained(), image);
    return notice(image, Footprint.bytesPerPixel(model.trained()));
  }

  /** Fits a model to a sample of the image. */
  public SegmentationModel fit(SourceImage image) {
    return fit(sample(image, 1));
  }

  /** Fits a model to the samples of one image or more. */
  public SegmentationModel fit(List<SourceImage> patches) {
    if (patches.isEmpty()) {
      throw new FuzzySegException(
          "There is nothing to segment: every pixel is masked, NaN or infinite. Check the mask or selection.");
    }
    return new Segmenter(settings).withProgress(progress).fit(patches);
  }

  /** An image's share of a sample to which so many images contribute. */
  public List<SourceImage> sample(SourceImage image, int images) {
    try (Job job = newJob()) {
      long budget = ImageSample.budget(settings.options(), image.channels());
      return ImageSample.of(image, budget / images, settings.options().get(FitOptions.SEED), job);
    }
  }

  /**
   * Labels one block. The result's {@link Segmentation#source} says where in the image it lies. It
   * reports no progress, which is the caller's to count in blocks.
   */
  public Segmentation label(SegmentationModel model, SourceImage image, BlockPlan plan, int index) {
    Supplier<Job> jobs = () -> newJob(new Relay(progress, Progress.NONE));
    try (Job job = jobs.get()) {
      BlockLabeller.Labelled block = BlockLabeller.label(model.trained(), image, plan, index, job);
      return new Segmentation(
          block.pixels(),
          block.labelling(),
          new SegmentationModel(block.labelling().model(), job.notes()),
          jobs);
    }
  }

  /** Reports that a block is about to be worked on. */
  public void report(BlockPlan plan, int index) {
    progress.report("Block " + (index + 1) + " of " + plan.count(), (double) index / plan.count());
  }

  /** A job with the threads and progress of this segmenter. */
  public Job newJob() {
    return newJob(progress);
  }

  private Job newJob(Progress watcher) {
    return new Job(settings.options().get(GeneralOptions.THREADS), watcher);
  }

  private static Optional<String> notice(SourceImage image, int bytesPerPixel) {
    return Heap.holds(image.extent(), bytesPerPixel)
        ? Optional.empty()
        : Optional.of(Heap.notice(image.extent(), bytesPerPixel));
  }
}
