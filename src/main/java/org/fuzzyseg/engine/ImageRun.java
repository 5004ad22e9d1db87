package org.fuzzyseg.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.real.FloatType;
import org.fuzzyseg.block.Heap;
import org.fuzzyseg.block.Layers;
import org.fuzzyseg.block.StagedImage;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.measure.ClassSums;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.Layout;
import org.fuzzyseg.run.Job;

/**
 * The way of one image: sample, fit, label. Every front end takes it, and they differ only in the
 * sink. The heap decides whether the image is labelled as one block, and nothing else.
 */
public final class ImageRun implements AutoCloseable {
  private final SourceImage image;
  private final Path scratch;
  private final Supplier<Job> jobs;
  private final Job job;
  private final StagedImage staged;
  private Optional<Labelling> fromTheFit = Optional.empty();

  /**
   * Touches no pixel yet.
   *
   * @param scratch the folder for scratch files, should any be needed
   * @param jobs makes the job of this run, and one for each map that is worked out later
   */
  public ImageRun(SourceImage image, Path scratch, Supplier<Job> jobs) {
    Heap.checkLimit(image.extent());
    this.image = image;
    this.scratch = scratch;
    this.jobs = jobs;
    job = jobs.get();
    staged = new StagedImage(image, scratch, job);
  }

  public Job job() {
    return job;
  }

  /** Samples the image, and has a planner fit a model to that sample. */
  public Training fit(Options given, Layout layout, Function<List<SourceImage>, Training> planner) {
    boolean whole = layout == Layout.TABLE || Sample.isWhole(image, given, 1);
    Training training =
        planner.apply(
            whole
                ? List.of(image)
                : Sample.requireSome(Sample.patches(staged.get(), given, 1, job)));
    fromTheFit = training.labelling().filter(labelling -> whole);
    return new Training(training.model(), training.plan(), Optional.empty());
  }

  /**
   * Does some work with the image as one block if the heap holds it, and otherwise cut up.
   *
   * @param side the side of the blocks, which forces them
   */
  public <R> R cut(TrainedModel model, OptionalInt side, Function<BlockPlan, R> work) {
    Labeller.checkChannels(model, image);
    if (side.isEmpty()) {
      int bytes = Footprint.bytesPerPixel(model);
      if (fromTheFit.isPresent() || Heap.holds(image.extent(), bytes)) {
        try {
          staged.close();
          return work.apply(BlockPlan.whole(image.extent()));
        } catch (OutOfMemoryError e) {
          // The estimate cannot know how broken up the heap is.
          fromTheFit = Optional.empty();
        }
      }
      job.note(Heap.notice(image.extent(), bytes));
    }
    fromTheFit = Optional.empty();
    return work.apply(BlockPlan.of(image, model, side));
  }

  /** Labels some blocks of a plan into a sink. */
  public void label(TrainedModel model, BlockPlan plan, int[] blocks, Sink sink) {
    if (plan.isWhole() && fromTheFit.isPresent()) {
      sink.accept(0, Result.of(image, fromTheFit.get(), jobs));
    } else {
      new BlockLoop(model, plan.isWhole() ? image : staged.get(), plan, jobs)
          .run(blocks, sink, job);
    }
  }

  /** Labels the image and keeps the result: in memory if it is one block, else in scratch files. */
  public Result keep(TrainedModel model, BlockPlan plan) {
    if (plan.isWhole()) {
      List<Result> only = new ArrayList<>();
      label(model, plan, plan.all(), (index, block) -> only.add(block));
      return only.get(0);
    }
    try (ScratchSink sink = ScratchSink.forLabels(model, plan.grid(), scratch)) {
      label(model, plan, plan.all(), sink);
      sink.keep();
      return new Result(
          image,
          model,
          sink.sums(),
          sink.labels(),
          name -> sink.map(name).orElseGet(() -> passFor(name, model, plan)));
    }
  }

  /** Labels an image that is one block, for a caller who will hardly ask for a map. */
  public Result keepLabels(TrainedModel model) {
    BlockPlan plan = BlockPlan.whole(image.extent());
    return SlabLabeller.of(model, image)
        .filter(any -> fromTheFit.isEmpty())
        .map(labeller -> labeller.label(job))
        .map(
            outcome ->
                new Result(
                    image,
                    model,
                    outcome.sums(),
                    Layers.ofLabels(image.extent(), outcome.labels()),
                    name -> passFor(name, model, plan)))
        .orElseGet(() -> keep(model, plan));
  }

  /** The result whose labels another sink has stored. Each map takes a pass of its own. */
  public Result stored(TrainedModel model, BlockPlan plan, SourceImage labels, ClassSums sums) {
    return new Result(
        image, model, sums, Layers.ofLabels(labels), name -> passFor(name, model, plan));
  }

  @Override
  public void close() {
    fromTheFit = Optional.empty();
    staged.close();
    job.close();
  }

  private RandomAccessibleInterval<FloatType> passFor(
      String map, TrainedModel model, BlockPlan plan) {
    try (ImageRun again = new ImageRun(image, scratch, jobs);
        ScratchSink sink = ScratchSink.forMap(map, model, plan.grid(), scratch)) {
      again.label(model, plan, plan.all(), sink);
      sink.keep();
      return sink.map(map).orElseThrow();
    }
  }
}
