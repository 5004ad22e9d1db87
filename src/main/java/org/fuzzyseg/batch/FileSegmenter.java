package org.fuzzyseg.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.engine.ClassMerge;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.engine.ModelJson;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.internal.Bridge;
import org.fuzzyseg.output.ClassesOutput;
import org.fuzzyseg.output.Folders;
import org.fuzzyseg.output.ImageFormat;
import org.fuzzyseg.output.Measurements;
import org.fuzzyseg.output.ResultFiles;
import org.fuzzyseg.run.Note;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.run.UsageException;

/** Segments inputs one at a time. A failure becomes an outcome. */
public final class FileSegmenter {
  private final BatchRequest request;
  private final Optional<SegmentationModel> shared;
  private final Set<String> inputFiles;
  private final InputReader reader;
  private final Map<String, Integer> counts;

  /**
   * Prepares to segment the inputs of a request.
   *
   * @param shared the model for all of them, unless each is fitted
   * @param inputFiles the real paths of files that must never be replaced
   */
  public FileSegmenter(
      BatchRequest request, Optional<SegmentationModel> shared, Set<String> inputFiles) {
    this(request, shared, inputFiles, new InputReader(request), Map.of());
  }

  private FileSegmenter(
      BatchRequest request,
      Optional<SegmentationModel> shared,
      Set<String> inputFiles,
      InputReader reader,
      Map<String, Integer> counts) {
    this.request = request;
    this.shared = shared;
    this.inputFiles = inputFiles;
    this.reader = reader;
    this.counts = counts;
  }

  /** The same, with a class count for each of some types of image. */
  public FileSegmenter withCounts(Map<String, Integer> byType) {
    return new FileSegmenter(request, shared, inputFiles, reader, Map.copyOf(byType));
  }

  public Map<String, Integer> counts() {
    return counts;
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

  /** The same; if helpers are given, always block by block, and by them. */
  public Outcome segment(
      Input input, Progress progress, Consumer<String> notes, Optional<FileRun.Helpers> helpers) {
    List<Note> told = new ArrayList<>();
    Consumer<Note> tell =
        note -> {
          if (!told.contains(note)) {
            told.add(note);
            notes.accept(Outcome.naming(input.path().toString(), note.line()));
          }
        };
    try {
      ResultFiles files = files(input);
      if (request.get(BatchOptions.RESUME) && isFinished(files)) {
        return outcome(
            input,
            Outcome.Status.SKIPPED,
            told,
            Measurements.read(files.target(ClassesOutput.ENDING)));
      }
      files.check();
      try (InputReader.OpenImage open =
          reader.open(input, note -> tell.accept(new Note(Note.Kind.REMARK, note)))) {
        Segmentation result =
            new FileRun(requestFor(open.image()), files, open.image(), progress)
                .run(() -> Fingerprint.of(request, input, shared), shared, helpers, tell);
        return outcome(input, Outcome.Status.DONE, told, Measurements.of(result.classTable()));
      }
    } catch (CancellationException | UsageException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
      tell.accept(new Note(Note.Kind.REMARK, Failures.describe(e)));
      return outcome(input, Outcome.Status.FAILED, told, Measurements.NONE);
    }
  }

  /** The run of an input, for a helper to take part in. */
  public FileRun fileRun(Input input, Progress progress) {
    return new FileRun(request, files(input), reader.open(input, note -> {}).image(), progress);
  }

  /** An outcome under the paths of this request. */
  public Outcome outcome(Input input, Outcome.Status status, List<Note> notes, Measurements table) {
    return new Outcome(
        input.path().toString(),
        request.out().resolve(input.name()).toString(),
        status,
        List.copyOf(notes),
        table);
  }

  /** The count that an input got in the run that this one resumes; 0 if there is none. */
  int earlierCount(Input input) {
    return request.get(BatchOptions.RESUME) && !request.options().has(ClassMerge.OPTION)
        ? Measurements.read(files(input).target(ClassesOutput.ENDING)).classes()
        : 0;
  }

  private BatchRequest requestFor(SourceImage image) {
    Integer classes = counts.get(FolderCount.typeOf(image));
    return classes == null
        ? request
        : BatchRequest.of(request.paths(), request.options().with(GeneralOptions.CLASSES, classes));
  }

  private ResultFiles files(Input input) {
    return new ResultFiles(
        request.out().resolve(input.name()),
        request.options(),
        ImageFormat.of(request.options(), input.isZarr()),
        path -> inputFiles.contains(Folders.identity(path).toString()));
  }

  private static String unmatched(SegmentationModel model) {
    return ModelJson.write(Bridge.get().unwrap(model).unmatched());
  }

  /** If the saved model seems to differ, the work is done again, and that settles it. */
  private boolean isFinished(ResultFiles files) {
    Optional<SegmentationModel> saved = files.savedModel();
    return files.areComplete(saved.or(() -> shared))
        && saved
            .map(
                model ->
                    shared
                        .map(given -> unmatched(given).equals(unmatched(model)))
                        .orElseGet(() -> request.agreesWith(model)))
            .orElse(true);
  }
}
