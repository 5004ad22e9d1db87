package org.fuzzyseg.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fuzzyseg.BlockSegmenter;
import org.fuzzyseg.ClassTable;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.block.BlockPlan;
import org.fuzzyseg.block.Grid;
import org.fuzzyseg.block.Heap;
import org.fuzzyseg.block.Overview;
import org.fuzzyseg.block.StagedImage;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.io.FileErrors;
import org.fuzzyseg.io.ImageFiles;
import org.fuzzyseg.io.RegionWriter;
import org.fuzzyseg.io.ZarrWriter;
import org.fuzzyseg.measure.ClassSums;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;

/**
 * Segments one image block by block into files. Blocks may be done in any order, by any process and
 * any number of times; an interrupted run carries on at those that are missing.
 */
public final class BlockRun {
  /** Gets the pieces of an OME-Zarr result made elsewhere, through {@link BlockRun#join}. */
  @FunctionalInterface
  public interface Workers {
    /**
     * Returns when all are done. At level 0 they are blocks; above, chunks of the label pyramid.
     */
    void run(int level, int[] pieces);
  }

  private final BatchRequest request;
  private final ResultFiles files;
  private final SourceImage image;
  private final BlockSegmenter segmenter;
  private final BlockFolder folder;

  BlockRun(BatchRequest request, ResultFiles files, SourceImage image, Progress progress) {
    this.request = request;
    this.files = files;
    this.image = image;
    segmenter = new BlockSegmenter(request.settings(), progress);
    folder = new BlockFolder(files.hidden("blocks"));
  }

  /** Makes some pieces of a run that another process has begun; see {@link Workers}. */
  public void join(int level, int[] pieces) {
    SegmentationModel model = folder.model();
    if (level > 0) {
      try (ZarrWriter labels = zarrLabels(model)) {
        IntStream.of(pieces).forEach(chunk -> labels.reduce(level, chunk));
      }
      return;
    }
    try (Job job = segmenter.newJob()) {
      label(
          model,
          image,
          IntStream.of(pieces).filter(block -> folder.sums(block).isEmpty()).toArray(),
          job);
    }
  }

  /** Begins or resumes the run, and sees it to its end. */
  ClassTable run(
      String fingerprint,
      Optional<SegmentationModel> shared,
      Optional<Workers> workers,
      Consumer<String> notes) {
    if (outputs().has(Output.ROIS)) {
      throw new FuzzySegException(
          "ROIs cannot be traced block by block. Ask for masks in their place, or allow more memory.");
    }
    try (BlockFolder.Claim claim = folder.claim();
        Job job = segmenter.newJob();
        StagedImage staged = new StagedImage(claim.scratch(), job)) {
      // Other machines cannot see a scratch file, and read the image itself.
      SourceImage pixels = workers.isPresent() ? image : staged.of(image);
      if (!folder.isResumable(fingerprint)) {
        begin(fingerprint, shared.orElseGet(() -> segmenter.fit(pixels)));
      }
      folder.notes().stream().filter(note -> shared.isEmpty()).forEach(notes);
      SegmentationModel model = folder.model();
      int[] missing = missing(plan(model), notes);
      workers.ifPresentOrElse(
          others -> spread(model, missing, others), () -> label(model, pixels, missing, job));
      return finish(model, pixels, job);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(folder.path(), e);
    }
  }

  private void spread(SegmentationModel model, int[] blocks, Workers workers) {
    workers.run(0, blocks);
    try (ZarrWriter labels = zarrLabels(model)) {
      for (int level = 1; level < labels.levels(); level++) {
        workers.run(level, IntStream.range(0, labels.chunks(level)).toArray());
      }
    }
  }

  private ZarrWriter zarrLabels(SegmentationModel model) {
    ResultImage labels = ResultImage.labels(image);
    return RasterFormat.zarr(files.in(folder.results(), labels), labels, plan(model).grid());
  }

  private void begin(String fingerprint, SegmentationModel model) {
    files.check(model);
    List<ResultImage> rasters = rasters(model);
    Grid grid = plan(model).grid();
    folder.begin(
        fingerprint,
        model,
        () -> {
          // Zarr is compressed: labels shrink to little, memberships hardly at all.
          int bytes =
              rasters.stream()
                  .mapToInt(ResultImage::bytesPerPixel)
                  .map(size -> files.format() == RasterFormat.TIFF ? size : size / 2)
                  .sum();
          Heap.requireDisk(
              folder.path(),
              (double) image.extent().pixels() * bytes,
              "Leave the memberships out of the outputs, or choose another output folder.");
          rasters.forEach(raster -> open(raster, grid).close());
          // These scores are not saved with the model, so their plot cannot wait.
          Documents.classCounts(model)
              .filter(plot -> outputs().has(Output.CLASS_COUNTS))
              .ifPresent(
                  plot ->
                      AtomicFile.write(
                          files.in(folder.results(), Output.CLASS_COUNTS.ending()), plot));
        });
  }

  private int[] missing(BlockPlan plan, Consumer<String> notes) {
    int[] missing =
        IntStream.range(0, plan.count()).filter(block -> folder.sums(block).isEmpty()).toArray();
    if (missing.length < plan.count()) {
      notes.accept(
          "Resuming: "
              + (plan.count() - missing.length)
              + " of "
              + plan.count()
              + " blocks were done before.");
    }
    return missing;
  }

  private void label(SegmentationModel model, SourceImage pixels, int[] blocks, Job job) {
    BlockPlan plan = plan(model);
    List<ResultImage> rasters = rasters(model);
    List<RegionWriter> writers = new ArrayList<>();
    try {
      rasters.forEach(raster -> writers.add(open(raster, plan.grid())));
      for (int block : blocks) {
        segmenter.report(plan, block);
        Segmentation part = segmenter.label(model, pixels, plan, block);
        for (int i = 0; i < rasters.size(); i++) {
          rasters
              .get(i)
              .filler()
              .fill(
                  writers.get(i),
                  part,
                  plan.grid().box(block).corner(),
                  files.format().piece(plan.grid()),
                  job);
        }
        folder.markDone(block, part.sums());
      }
    } finally {
      writers.forEach(RegionWriter::close);
    }
  }

  private ClassTable finish(SegmentationModel model, SourceImage pixels, Job job) {
    BlockPlan plan = plan(model);
    ClassSums sums =
        IntStream.range(0, plan.count())
            .mapToObj(
                block ->
                    folder
                        .sums(block)
                        .orElseThrow(
                            () ->
                                new FuzzySegException(
                                    "Block "
                                        + (block + 1)
                                        + " is missing from "
                                        + folder.path()
                                        + ". Run the command again to complete it.")))
            .reduce(ClassSums::plus)
            .orElseThrow();
    for (ResultImage raster : rasters(model)) {
      files.format().finish(files.in(folder.results(), raster), raster, plan.grid(), job);
    }
    ClassTable table = ClassTable.of(sums, model, image);
    Documents documents =
        new Documents(
            model,
            table,
            () -> view(Overview.middle(image), pixels, job),
            () -> view(Overview.spread(image), pixels, job));
    files.writes(documents, folder.results(), job).forEach(Runnable::run);
    // A file may have got in the way meanwhile; the blocks are kept until it is dealt with.
    files.check(model);
    folder.end();
    files.publish(folder.results(), model);
    return table;
  }

  private Documents.View view(Overview overview, SourceImage pixels, Job job) {
    byte[][] labels =
        overview.ofLabels(
            ImageFiles.open(files.in(folder.results(), ResultImage.labels(image))).labels(), job);
    return new Documents.View(overview.of(pixels, job), (slice, frame) -> labels[slice]);
  }

  private RegionWriter open(ResultImage raster, Grid grid) {
    return files.format().open(files.in(folder.results(), raster), raster, grid);
  }

  /** The labels are always among them, since the pictures are drawn from their file. */
  private List<ResultImage> rasters(SegmentationModel model) {
    Set<Output> kinds = EnumSet.of(Output.LABELS);
    kinds.addAll(outputs().kinds());
    return ResultImage.of(new Outputs(kinds, outputs().maps()), model, image);
  }

  private BlockPlan plan(SegmentationModel model) {
    BlockPlan plan = BlockPlan.of(image, model.trained());
    OptionalDouble side = request.get(BatchOptions.BLOCK).number();
    return side.isPresent() ? plan.withSide((int) side.getAsDouble()) : plan;
  }

  private Outputs outputs() {
    return request.get(BatchOptions.OUTPUTS);
  }
}
