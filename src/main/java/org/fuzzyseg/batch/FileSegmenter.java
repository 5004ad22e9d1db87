package org.fuzzyseg.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.fuzzyseg.BlockSegmenter;
import org.fuzzyseg.ClassTable;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.run.UsageException;

/** Segments inputs one at a time, in memory or block by block. A failure becomes an outcome. */
public final class FileSegmenter {
  private final BatchRequest request;
  private final Optional<SegmentationModel> shared;
  private final Set<String> inputFiles;
  private final InputReader reader;

  /**
   * Prepares to segment the inputs of a request.
   *
   * @param shared the model for all of them, unless each is fitted
   * @param inputFiles the real paths of files that must never be replaced
   */
  public FileSegmenter(
      BatchRequest request, Optional<SegmentationModel> shared, Set<String> inputFiles) {
    this.request = request;
    this.shared = shared;
    this.inputFiles = inputFiles;
    reader = new InputReader(request);
  }

  public BatchRequest request() {
    return request;
  }

  /** The model for all inputs, unless each is fitted. */
  public Optional<SegmentationModel> shared() {
    return shared;
  }

  public Set<String> inputFiles() {
    return inputFiles;
  }

  /** Segments one input here. Notes go to the consumer as they arise, and into the outcome. */
  public Outcome segment(Input input, Progress progress, Consumer<String> notes) {
    return segment(input, progress, notes, Optional.empty());
  }

  /** The same; if workers are given, always block by block, and by them. */
  public Outcome segment(
      Input input, Progress progress, Consumer<String> notes, Optional<BlockRun.Workers> workers) {
    List<String> told = new ArrayList<>();
    Consumer<String> tell =
        note -> {
          if (!told.contains(note)) {
            told.add(note);
            notes.accept(Outcome.naming(input.path().toString(), note));
          }
        };
    try {
      ResultFiles files = files(input);
      if (request.get(BatchOptions.RESUME) && isFinished(files)) {
        return outcome(
            input,
            Outcome.Status.SKIPPED,
            told,
            Measurements.read(files.target(Output.CLASSES.ending())));
      }
      files.check();
      ClassTable table = new Attempt(input, reader.open(input, tell), progress, tell).run(workers);
      return outcome(input, Outcome.Status.DONE, told, Measurements.of(table));
    } catch (CancellationException | UsageException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
      tell.accept(Failures.describe(e));
      return outcome(input, Outcome.Status.FAILED, told, Measurements.NONE);
    }
  }

  /** The block-wise run of an input, for a worker to take part in. */
  public BlockRun blockRun(Input input, Progress progress) {
    return new BlockRun(request, files(input), reader.open(input, note -> {}), progress);
  }

  /** An outcome under the paths of this request. */
  public Outcome outcome(
      Input input, Outcome.Status status, List<String> notes, Measurements table) {
    return new Outcome(
        input.path().toString(),
        request.out().resolve(input.name()).toString(),
        status,
        List.copyOf(notes),
        table);
  }

  private ResultFiles files(Input input) {
    return new ResultFiles(
        request.out().resolve(input.name()),
        request.options(),
        RasterFormat.of(request.options(), input.isZarr()),
        path -> inputFiles.contains(Folders.identity(path).toString()));
  }

  /** If the saved model seems to differ, the work is done again, and that settles it. */
  private boolean isFinished(ResultFiles files) {
    Optional<SegmentationModel> saved = files.savedModel();
    return files.areComplete(saved.or(() -> shared))
        && saved
            .map(
                model ->
                    shared
                        .map(given -> given.toJson().equals(model.toJson()))
                        .orElseGet(() -> request.agreesWith(model)))
            .orElse(true);
  }

  /** The work on one opened image. */
  private final class Attempt {
    private final Input input;
    private final SourceImage image;
    private final Progress progress;
    private final Consumer<String> tell;

    Attempt(Input input, SourceImage image, Progress progress, Consumer<String> tell) {
      this.input = input;
      this.image = image;
      this.progress = progress;
      this.tell = tell;
    }

    ClassTable run(Optional<BlockRun.Workers> workers) {
      BlockSegmenter blocks = new BlockSegmenter(request.settings(), progress);
      Optional<String> notice =
          shared.isPresent() ? blocks.notice(shared.get(), image) : blocks.notice(image);
      if (workers.isEmpty() && request.get(BatchOptions.BLOCK).isAuto()) {
        if (notice.isEmpty()) {
          try {
            return inMemory();
          } catch (OutOfMemoryError e) {
            // The estimate cannot know how broken up the heap is.
          }
        }
        tell.accept(notice.orElse("Memory ran short, so the image is segmented block by block."));
      }
      return new BlockRun(request, files(input), image, progress)
          .run(Fingerprint.of(request, input, shared), shared, workers, tell);
    }

    private ClassTable inMemory() {
      Segmenter segmenter = new Segmenter(request.settings()).withProgress(progress);
      Segmentation result =
          shared.isPresent() ? segmenter.apply(shared.get(), image) : segmenter.segment(image);
      result.notes().forEach(tell);
      files(input).write(result, progress);
      return result.classTable();
    }
  }
}
