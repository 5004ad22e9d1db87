package org.fuzzyseg.batch;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.engine.BlockLoop;
import org.fuzzyseg.engine.BlockPlan;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.engine.ImageRun;
import org.fuzzyseg.engine.Labeller;
import org.fuzzyseg.engine.Result;
import org.fuzzyseg.engine.Sink;
import org.fuzzyseg.engine.TrainedModel;
import org.fuzzyseg.engine.Training;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.internal.Bridge;
import org.fuzzyseg.io.FileErrors;
import org.fuzzyseg.io.ImageFiles;
import org.fuzzyseg.io.ZarrWriter;
import org.fuzzyseg.measure.ClassSums;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.output.Destination;
import org.fuzzyseg.output.ImageFormat;
import org.fuzzyseg.output.ImageSink;
import org.fuzzyseg.output.LabelsOutput;
import org.fuzzyseg.output.ResultFiles;
import org.fuzzyseg.output.ResultImage;
import org.fuzzyseg.plan.Planner;
import org.fuzzyseg.plan.stroke.MarkedImages;
import org.fuzzyseg.prepare.Layout;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Note;
import org.fuzzyseg.run.Progress;

/**
 * Segments one image into files. Its blocks may be done in any order, by any process and any number
 * of times; an interrupted run carries on at those that are missing.
 */
public final class FileRun {
  /** Gets the pieces of an OME-Zarr result made elsewhere, through {@link FileRun#join}. */
  @FunctionalInterface
  public interface Helpers {
    /**
     * Returns when all are done. At level 0 they are blocks; above, chunks of the label pyramid.
     */
    void run(int level, int[] pieces);
  }

  private final BatchRequest request;
  private final ResultFiles files;
  private final SourceImage image;
  private final Progress progress;
  private final BlockFolder folder;

  FileRun(BatchRequest request, ResultFiles files, SourceImage image, Progress progress) {
    this.request = request;
    this.files = files;
    this.image = image;
    this.progress = progress;
    folder = new BlockFolder(files.hidden("blocks"));
  }

  /** Makes some pieces of a run that another process has begun; see {@link Helpers}. */
  public void join(int level, int[] pieces) {
    SegmentationModel model = folder.model();
    BlockPlan plan = blocks(model);
    try (Job job = newJob()) {
      Destination draft = files.draft(folder.results(), job);
      if (level > 0) {
        try (ZarrWriter labels = zarrLabels(plan, draft)) {
          IntStream.of(pieces).forEach(chunk -> labels.reduce(level, chunk));
        }
        return;
      }
      // A copy of the whole image would not pay for a few blocks, so this reads the image itself.
      BlockLoop loop = new BlockLoop(trained(model), image, plan, this::newJob);
      fill(model, plan, draft, sink -> loop.run(missing(pieces), sink, job));
    }
  }

  /**
   * Begins or resumes the run, and sees it to its end.
   *
   * @param fingerprint tells runs apart, and is worked out only if there are blocks to resume
   * @param helpers make the blocks, if this process should not
   */
  Segmentation run(
      Supplier<String> fingerprint,
      Optional<SegmentationModel> shared,
      Optional<Helpers> helpers,
      Consumer<Note> notes) {
    try (ImageRun run = new ImageRun(image, files.folder(), this::newJob)) {
      boolean begun = folder.isResumable(fingerprint);

      if (request.mode() == BatchOptions.Mode.MODEL) {
        shared.ifPresent(given -> trained(given).cautions().forEach(run.job()::note));
      }
      SegmentationModel model =
          shared
              .map(given -> matched(given, run.job()))
              .orElseGet(() -> begun ? folder.model() : fit(run));
      if (shared.isEmpty()) {
        model.typedNotes().forEach(notes);
      }
      files.check(model);
      Function<BlockPlan, Segmentation> work =
          plan -> {
            run.job().typedNotes().forEach(notes);
            return plan.isWhole()
                ? whole(run, model, plan)
                : inBlocks(run, model, plan, fingerprint, helpers, notes);
          };
      Segmentation result =
          begun || helpers.isPresent()
              ? work.apply(blocks(model))
              : run.cut(trained(model), side(), work);
      // The outputs may have had something to say.
      run.job().typedNotes().forEach(notes);
      return result;
    }
  }

  private SegmentationModel matched(SegmentationModel given, Job job) {
    return Bridge.get()
        .wrap(
            trained(given).matchedTo(image, job),
            given.typedNotes(),
            Bridge.get().countScores(given));
  }

  private SegmentationModel fit(ImageRun run) {
    Options settings = Options.of(request.settings().asMap());
    Training training =
        run.fit(
            settings,
            Layout.IMAGE,
            sample ->
                Planner.fit(
                    sample, MarkedImages.toLabel(image), settings, Layout.IMAGE, run.job()));
    return Bridge.get()
        .wrap(training.model(), run.job().typedNotes(), training.plan().countScores());
  }

  private Segmentation whole(ImageRun run, SegmentationModel model, BlockPlan plan) {
    Result kept =
        files.outputs().needMaps()
            ? run.keep(trained(model), plan)
            : run.keepLabels(trained(model));
    Segmentation result = Bridge.get().wrap(kept, model);
    files.write(result, run.job());
    return result;
  }

  private Segmentation inBlocks(
      ImageRun run,
      SegmentationModel model,
      BlockPlan plan,
      Supplier<String> fingerprint,
      Optional<Helpers> helpers,
      Consumer<Note> notes) {
    try (BlockFolder.Claim claim = folder.claim()) {
      Destination draft = files.draft(claim.results(), run.job());
      if (!folder.isResumable(fingerprint)) {
        folder.begin(
            fingerprint.get(),
            model,
            () -> {
              ImageSink.requireDisk(images(model), draft);
              new ImageSink(images(model), plan, draft).close();
            });
      }
      int[] missing = missing(plan.all());
      if (missing.length < plan.count()) {
        String done = (plan.count() - missing.length) + " of " + plan.count();
        notes.accept(new Note(Note.Kind.REMARK, "Resuming: " + done + " blocks were done before."));
      }
      helpers.ifPresentOrElse(
          others -> spread(missing, plan, draft, others),
          () -> fill(model, plan, draft, sink -> run.label(trained(model), plan, missing, sink)));
      return finish(run, model, plan, draft);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(folder.path(), e);
    }
  }

  /** Gives a loop the sink that writes each block, and then records it as done. */
  private void fill(
      SegmentationModel model, BlockPlan plan, Destination draft, Consumer<Sink> loop) {
    try (ImageSink sink = new ImageSink(images(model), plan, draft)) {
      loop.accept(
          (index, block) -> {
            sink.accept(index, block);
            folder.markDone(index, block.sums());
          });
    }
  }

  private void spread(int[] blocks, BlockPlan plan, Destination draft, Helpers helpers) {
    helpers.run(0, blocks);
    try (ZarrWriter labels = zarrLabels(plan, draft)) {
      for (int level = 1; level < labels.levels(); level++) {
        helpers.run(level, IntStream.range(0, labels.chunks(level)).toArray());
      }
    }
  }

  private Segmentation finish(
      ImageRun run, SegmentationModel model, BlockPlan plan, Destination draft) {
    ClassSums sums = folder.total(plan.count());
    ImageSink.finish(images(model), plan, draft);
    SourceImage labels = ImageFiles.open(draft.image(LabelsOutput.OUTPUT.word())).labels();
    Segmentation result = Bridge.get().wrap(run.stored(trained(model), plan, labels, sums), model);
    files.outputs().chosen().forEach(output -> output.write(result, draft));
    // A file may have got in the way meanwhile; the blocks are kept until it is dealt with.
    files.check(model);
    folder.end();
    files.publish(draft, model);
    return result;
  }

  private int[] missing(int[] blocks) {
    return IntStream.of(blocks).filter(block -> folder.sums(block).isEmpty()).toArray();
  }

  private ZarrWriter zarrLabels(BlockPlan plan, Destination draft) {
    return ImageFormat.zarr(
        draft.image(LabelsOutput.OUTPUT.word()), LabelsOutput.header(image), plan);
  }

  /** The labels are always among them, since the other outputs are made from their file. */
  private List<ResultImage> images(SegmentationModel model) {
    return files.outputs().with(LabelsOutput.OUTPUT).images(model, image);
  }

  private BlockPlan blocks(SegmentationModel model) {
    Labeller.checkChannels(trained(model), image);
    return BlockPlan.of(image, trained(model), side());
  }

  private OptionalInt side() {
    return request.get(BatchOptions.BLOCK).number().stream().mapToInt(side -> (int) side).findAny();
  }

  private Job newJob() {
    return new Job(request.get(GeneralOptions.THREADS), progress);
  }

  private static TrainedModel trained(SegmentationModel model) {
    return Bridge.get().unwrap(model);
  }
}
