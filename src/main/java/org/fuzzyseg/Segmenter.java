package org.fuzzyseg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.block.ImageSample;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.engine.Labeller;
import org.fuzzyseg.engine.Labelling;
import org.fuzzyseg.engine.TrainedModel;
import org.fuzzyseg.engine.Training;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.plan.Planner;
import org.fuzzyseg.prepare.Layout;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;

/**
 * Segments images: the one entry point behind the command line, the menus and scripts.
 *
 * <pre>{@code
 * Segmenter segmenter = new Segmenter(Settings.defaults().withClasses(3));
 * Segmentation first = segmenter.segment(SourceImage.of(pixels));
 * RandomAccessibleInterval<UnsignedByteType> labels = first.labels();
 * Segmentation second = segmenter.apply(first.model(), SourceImage.of(otherPixels));
 * }</pre>
 *
 * <p>An image that the heap cannot hold is fitted on a sample and labelled block by block, and its
 * result is kept in scratch files; see {@link Segmentation#isOnDisk}.
 *
 * <p>A segmenter is immutable and may be shared between threads. Each call starts its own workers
 * and ends them before it returns, and gives the same bits whatever their number. Unusable input
 * throws {@link FuzzySegException}, and a cancelled call {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Segmenter {
  private final Settings settings;
  private final Progress progress;
  private final Layout layout;

  /** Throws a {@link org.fuzzyseg.run.UsageException} if the settings are wrong. */
  public Segmenter(Settings settings) {
    this(settings, Progress.NONE, Layout.IMAGE);
    settings.check();
  }

  private Segmenter(Settings settings, Progress progress, Layout layout) {
    this.settings = settings;
    this.progress = progress;
    this.layout = layout;
  }

  public Segmenter withProgress(Progress watcher) {
    return new Segmenter(settings, watcher, layout);
  }

  /** A segmenter for tables, given as images of N x 1 pixels with a channel for each column. */
  public Segmenter forTables() {
    return new Segmenter(settings, progress, Layout.TABLE);
  }

  public Settings settings() {
    return settings;
  }

  /** Fits a model to the image and labels it. All frames share the model. */
  public Segmentation segment(SourceImage image) {
    BlockSegmenter blocks = new BlockSegmenter(settings, progress);
    Optional<String> notice = layout == Layout.IMAGE ? blocks.notice(image) : Optional.empty();
    if (notice.isPresent()) {
      return new DiskSegmenter(blocks, notice.get()).segment(image, blocks::fit);
    }
    try (Job job = newJob()) {
      Training fitted = Planner.fit(List.of(image), settings.options(), layout, job);
      Labelling labelling = fitted.labelling().orElseThrow();
      return new Segmentation(
          image,
          labelling,
          new SegmentationModel(labelling.model(), job.notes(), fitted.plan().countScores()),
          this::newJob);
    }
  }

  /**
   * Fits one model to several images, so that their classes are comparable. Many or large images
   * are read one at a time and only sampled, so the heap that it takes does not grow with them.
   */
  public SegmentationModel fit(List<SourceImage> images) {
    try (Job job = newJob()) {
      Training fitted = Planner.fit(bounded(images), settings.options(), layout, job);
      TrainedModel trained = fitted.model();
      return new SegmentationModel(trained, job.notes(), fitted.plan().countScores());
    }
  }

  /** Labels an image with a model's classes. Of the settings, only {@code threads} counts here. */
  public Segmentation apply(SegmentationModel model, SourceImage image) {
    BlockSegmenter blocks = new BlockSegmenter(settings, progress);
    Optional<String> notice =
        layout == Layout.IMAGE ? blocks.notice(model, image) : Optional.empty();
    if (notice.isPresent()) {
      return new DiskSegmenter(blocks, notice.get()).segment(image, staged -> model);
    }
    try (Job job = newJob()) {
      model.trained().cautions().forEach(job::note);
      Labelling labelling = Labeller.apply(model.trained(), image, job);
      return new Segmentation(
          image, labelling, new SegmentationModel(labelling.model(), job.notes()), this::newJob);
    }
  }

  private List<SourceImage> bounded(List<SourceImage> images) {
    if (layout == Layout.TABLE || images.isEmpty()) {
      return images;
    }
    BlockSegmenter blocks = new BlockSegmenter(settings, progress);
    boolean fits =
        images.size() == 1
            ? blocks.notice(images.get(0)).isEmpty()
            : images.stream().mapToLong(image -> image.extent().pixels()).sum()
                <= 2 * ImageSample.budget(settings.options(), images.get(0).channels());
    if (fits) {
      return List.copyOf(images);
    }
    List<SourceImage> patches = new ArrayList<>();
    for (SourceImage image : images) {
      patches.addAll(
          image.pairs().isEmpty() ? blocks.sample(image, images.size()) : List.of(image));
    }
    return patches.isEmpty() ? images.subList(0, 1) : patches;
  }

  private Job newJob() {
    return new Job(settings.options().get(GeneralOptions.THREADS), progress);
  }
}
