package org.fuzzyseg.batch;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.output.Folders;
import org.fuzzyseg.output.Measurements;
import org.fuzzyseg.output.ResultFiles;
import org.fuzzyseg.run.Progress;

/**
 * Segments files and folders. A bad file does not stop the rest, and nothing but a row of the
 * summary is kept from one image to the next.
 *
 * <pre>{@code
 * BatchRequest request = BatchRequest.of(List.of(folder), options);
 * BatchReport report = new Batch(request, progress, IJ::log, outcome -> {}).run();
 * }</pre>
 */
public final class Batch {
  /** Gets the inputs segmented, here or elsewhere. */
  @FunctionalInterface
  public interface Runner {
    /** Passes on one outcome for each input, in any order. */
    void run(
        FileSegmenter segmenter,
        List<Input> inputs,
        Consumer<String> notes,
        Consumer<Outcome> outcomes);
  }

  private final BatchRequest request;
  private final Progress progress;
  private final Consumer<String> notes;
  private final Consumer<Outcome> finished;

  /**
   * Prepares a run.
   *
   * @param notes gets choices made, warnings and errors as they arise, each naming its file
   * @param finished gets each outcome
   */
  public Batch(
      BatchRequest request, Progress progress, Consumer<String> notes, Consumer<Outcome> finished) {
    this.request = request;
    this.progress = progress;
    this.notes = notes;
    this.finished = finished;
  }

  /**
   * Works through the inputs on this thread. It throws only for what concerns all of them, such as
   * a damaged model, or when cancelled.
   */
  public BatchReport run() {
    return run(this::inTurn);
  }

  /** The same, with the inputs left to a runner. */
  public BatchReport run(Runner runner) {
    List<Input> inputs = new InputFinder(request).find(notes);
    Optional<SegmentationModel> shared =
        switch (request.mode()) {
          case EACH -> Optional.empty();
          case POOLED -> Optional.of(new PooledFit(request, progress, notes).model(inputs));
          case MODEL -> Optional.of(request.savedModel());
        };
    FileSegmenter uncounted = new FileSegmenter(request, shared, inputFiles(inputs));
    FileSegmenter segmenter =
        uncounted.withCounts(
            new FolderCount(request, progress).counts(inputs, uncounted::earlierCount, notes));
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    for (Input input : inputs) {
      Outcome pending =
          segmenter.outcome(input, Outcome.Status.STOPPED, List.of(), Measurements.NONE);
      outcomes.put(pending.results(), pending);
    }
    try {
      runner.run(
          segmenter,
          inputs,
          notes,
          finished.andThen(outcome -> outcomes.put(outcome.results(), outcome)));
    } catch (CancellationException e) {
      // An interrupt would fail the write, and is put back afterwards.
      boolean interrupted = Thread.interrupted();
      report(outcomes.values());
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      throw e;
    }
    removeDrafts(inputs);
    return report(outcomes.values());
  }

  private void inTurn(
      FileSegmenter segmenter,
      List<Input> inputs,
      Consumer<String> told,
      Consumer<Outcome> outcomes) {
    for (int i = 0; i < inputs.size(); i++) {
      if (progress.isCancelled()) {
        throw new CancellationException("Cancelled.");
      }
      int done = i;
      String place = "File " + (i + 1) + " of " + inputs.size() + ": ";
      Progress share =
          inputs.size() == 1
              ? progress
              : new Relay(
                  progress,
                  (stage, fraction) ->
                      progress.report(place + stage, (double) done / inputs.size()));
      outcomes.accept(segmenter.segment(inputs.get(i), share, told));
    }
  }

  private BatchReport report(Collection<Outcome> outcomes) {
    return new FolderFiles(request, List.copyOf(outcomes)).write();
  }

  private Set<String> inputFiles(List<Input> inputs) {
    Path out = Folders.identity(request.out());
    return Stream.of(
            inputs.stream().map(Input::path),
            request.marks().stream(),
            request.path(BatchOptions.MODEL).stream())
        .flatMap(paths -> paths)
        .map(Folders::identity)
        .filter(path -> path.startsWith(out))
        .map(Path::toString)
        .collect(Collectors.toSet());
  }

  /** What killed runs left for these inputs is of no more use. */
  private void removeDrafts(List<Input> inputs) {
    inputs.stream()
        .map(input -> request.out().resolve(input.name()).toAbsolutePath())
        .collect(
            Collectors.groupingBy(
                Path::getParent,
                Collectors.mapping(prefix -> prefix.getFileName().toString(), Collectors.toSet())))
        .forEach(ResultFiles::removeDrafts);
    AtomicFile.removeLeftovers(
        request.out(), name -> FolderFiles.mayBeNamed(name) || name.startsWith(PooledFit.NAME));
  }
}
