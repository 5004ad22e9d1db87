package org.fuzzyseg.cli;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fuzzyseg.batch.Batch;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.batch.BatchReport;
import org.fuzzyseg.batch.BatchRequest;
import org.fuzzyseg.batch.Outcome;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/** {@code fuzzyseg segment}: fits and labels files and folders. */
final class SegmentCommand implements Command {
  /** These lead the help. */
  private static final Set<String> MAIN = Set.of("out", "classes", "smoothness", "method");

  private final Function<Batch, BatchReport> run;

  SegmentCommand(Function<Batch, BatchReport> run) {
    this.run = run;
  }

  @Override
  public String name() {
    return "segment";
  }

  @Override
  public String summary() {
    return "Segment images, or whole folders of them.";
  }

  @Override
  public List<String> operands() {
    return List.of("FILE_OR_FOLDER...");
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(BatchOptions.ALL.stream(), Declarations.of(Amount.AUTO).stream())
        .sorted(Comparator.comparing(option -> !MAIN.contains(option.key())))
        .toList();
  }

  @Override
  public Optional<String> briefHelp() {
    return Optional.of(
        """
        What to find
          --find WORD         bright, dark, bright-spots, dark-spots, bright-lines,
                              dark-lines, regions, texture or colour.
          --classes N         How many classes; by default they are counted.
          --sensitivity N     Above 0 takes in more doubtful pixels, and below 0 fewer.
          --smoothness N      Above 1 removes speckle, and below 1 keeps fine detail.
          --examples PATH     Learn the classes from a few strokes.
        Where to look
          --channels LIST     Only these channels, such as 1,3.
          --mask PATH         Only where this image is not 0.
        Results
          --out FOLDER        Where to write them. Required.
          --outputs LIST      Such as labels,overlay,classes. Add objects to count and
                              measure, gallery to compare choices, report for a folder.
          --overwrite         Replace results that are there; --resume keeps them.
        Folders
          --mode pooled       Fit one model to all images, so that classes compare.
          --model FILE        Apply the NAME-model.json of an earlier run.

        Example: fuzzyseg segment cells.tif --find bright --outputs objects --out out
        Every option: fuzzyseg segment --help-all
        """);
  }

  @Override
  public boolean takesMethodOptions() {
    return true;
  }

  @Override
  public List<String> footer() {
    return List.of(
        "A method's own options are listed by 'fuzzyseg methods ID'. Examples:",
        "  fuzzyseg segment cells.tif --classes 3 --out results",
        "  fuzzyseg segment plate/ --subfolders --mode pooled --out results",
        "  fuzzyseg segment day2/ --model results/pooled-model.json --out results2");
  }

  @Override
  public int run(List<String> operands, Options options, Terminal terminal) {
    BatchRequest request = BatchRequest.of(operands.stream().map(Path::of).toList(), options);
    BatchReport report =
        run.apply(new Batch(request, terminal, terminal::note, outcome -> show(outcome, terminal)));
    if (report.summaryFile().isPresent()) {
      terminal.print(report.sentence());
    }
    return report.count(Outcome.Status.FAILED) > 0 ? FAILED : DONE;
  }

  /** A failure has already been told, on standard error. */
  private static void show(Outcome outcome, Terminal terminal) {
    if (outcome.status() != Outcome.Status.FAILED) {
      terminal.print(outcome.sentence());
    }
  }
}
