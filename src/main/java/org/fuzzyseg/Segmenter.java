package org.fuzzyseg;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.engine.ImageRun;
import org.fuzzyseg.engine.ObjectSearch;
import org.fuzzyseg.engine.Result;
import org.fuzzyseg.engine.Sample;
import org.fuzzyseg.engine.TrainedModel;
import org.fuzzyseg.engine.Training;
import org.fuzzyseg.feature.bank.TileCache;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.internal.Bridge;
import org.fuzzyseg.measure.Validity;
import org.fuzzyseg.object.FoundObjects;
import org.fuzzyseg.plan.Planner;
import org.fuzzyseg.plan.stroke.MarkedImages;
import org.fuzzyseg.prepare.Layout;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Note;
import org.fuzzyseg.run.Progress;

/**
 * Segments images: the library's entry point, and the way that the menus and scripts take.
 *
 * <pre>{@code
 * Segmenter segmenter = new Segmenter(Settings.defaults().withClasses(3));
 * Segmentation first = segmenter.segment(SourceImage.of(pixels));
 * RandomAccessibleInterval<UnsignedByteType> labels = first.labels();
 * Segmentation second = segmenter.apply(first.model(), SourceImage.of(otherPixels));
 * }</pre>
 *
 * <p>The model never depends on the heap. An image that the heap cannot hold is labelled block by
 * block, and its result is kept in scratch files; see {@link Segmentation#isOnDisk}.
 *
 * <p>A segmenter is immutable and may be shared between threads. A call runs on the threads of the
 * caller's {@link net.imglib2.parallel.Parallelization}, unless {@code threads} is set or there are
 * none; then it starts its own and ends them before it returns. It gives the same bits whatever
 * their number. Unusable input throws {@link org.fuzzyseg.run.FuzzySegException}, and a cancelled
 * call {@link java.util.concurrent.CancellationException}.
 */
public final class Segmenter {
  static {
    Bridge.install(new Wrapping());
  }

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
    MarkedImages marked = MarkedImages.toLabel(image);
    try (ImageRun run = newRun(image)) {
      Training training =
          run.fit(settings.options(), layout, sample -> fit(sample, marked, run.job()));
      return label(run, training.model(), training.plan().countScores());
    }
  }

  /**
   * Fits one model to several images, so that their classes are comparable. Many or large images
   * are read one at a time and only sampled, so the heap that it takes does not grow with them.
   */
  public SegmentationModel fit(List<SourceImage> images) {
    return fit(images, TileCache.none());
  }

  SegmentationModel fit(List<SourceImage> images, TileCache cache) {
    try (Job job = newJob()) {
      Training training =
          fit(
              layout == Layout.TABLE ? images : Sample.of(images, settings.options(), job),
              MarkedImages.among(images, cache),
              job);
      return new SegmentationModel(
          training.model(), job.typedNotes(), training.plan().countScores());
    }
  }

  /**
   * Labels an image with a model's classes. Of the settings, only {@code threads} and the object
   * options count here.
   */
  public Segmentation apply(SegmentationModel model, SourceImage image) {
    try (ImageRun run = newRun(image)) {
      model.trained().cautions().forEach(run.job()::note);
      return label(run, model.trained().matchedTo(image, run.job()), List.of());
    }
  }

  private Training fit(List<SourceImage> sample, MarkedImages marked, Job job) {
    return Planner.fit(sample, marked, settings.options(), layout, job);
  }

  private Segmentation label(ImageRun run, TrainedModel model, List<Validity> counts) {
    Result result = run.cut(model, OptionalInt.empty(), plan -> run.keep(model, plan));
    return new Segmentation(
        result, new SegmentationModel(model, run.job().typedNotes(), counts), settings);
  }

  private ImageRun newRun(SourceImage image) {
    return new ImageRun(image, Path.of(System.getProperty("java.io.tmpdir")), this::newJob);
  }

  Job newJob() {
    return new Job(settings.options().get(GeneralOptions.THREADS), progress);
  }

  private static final class Wrapping extends Bridge {
    @Override
    public TrainedModel unwrap(SegmentationModel model) {
      return model.trained();
    }

    @Override
    public Result unwrap(Segmentation result) {
      return result.result();
    }

    @Override
    public ObjectSearch objects(Segmentation result) {
      return result.search();
    }

    @Override
    public SegmentedObjects wrap(FoundObjects objects) {
      return new SegmentedObjects(objects);
    }

    @Override
    public List<Validity> countScores(SegmentationModel model) {
      return model.countScores();
    }

    @Override
    public SegmentationModel wrap(
        TrainedModel model, List<Note> notes, List<Validity> countScores) {
      return new SegmentationModel(model, notes, countScores);
    }

    @Override
    public Segmentation wrap(Result result, SegmentationModel model) {
      return new Segmentation(result, model, Settings.defaults());
    }
  }
}
