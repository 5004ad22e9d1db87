package org.fuzzyseg.imagej;

import ij.IJ;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyseg.batch.Batch;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.batch.BatchReport;
import org.fuzzyseg.batch.BatchRequest;
import org.fuzzyseg.imagej.window.FolderWindow;
import org.fuzzyseg.imagej.window.OptionHost;
import org.fuzzyseg.option.MacroOptions;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.run.UsageException;

/**
 * Plugins &gt; Fuzzy Segmentation &gt; Fuzzy Segment Folder: segments files without opening them.
 */
public final class FuzzySegmentFolder extends MenuCommand {
  private static final Option<String> INPUT = FolderWindow.INPUT;
  private static final String FIRST_OUTPUTS = "labels,overlay,classes,model,report";

  private static final List<Option<?>> OWN =
      Stream.concat(Stream.of(INPUT), BatchOptions.ALL.stream()).toList();

  public FuzzySegmentFolder() {
    super("Fuzzy Segment Folder...");
  }

  @Override
  Optional<Options> ask(Options remembered) {
    return FolderWindow.ask(
        title(),
        new Host(),
        SegmenterOptions.usable(remembered, OWN),
        SegmenterOptions.usable(remembered(FuzzySegment.LABEL), OWN));
  }

  @Override
  Runnable prepare(Options options, Progress progress) {
    BatchReport report =
        new Batch(
                request(options),
                progress,
                note -> IJ.log(MacroOptions.respell(note)),
                outcome -> IJ.log(MacroOptions.respell(outcome.sentence())))
            .run();
    IJ.log(report.sentence());
    return isInteractive()
        ? () -> FolderResults.show(report, Path.of(options.get(INPUT)))
        : () -> {};
  }

  private static BatchRequest request(Options options) {
    SegmenterOptions.checked(options, OWN);
    String input =
        ImageOptions.given(options, INPUT)
            .orElseThrow(() -> new UsageException("Choose the input folder (in a macro: input)."));
    if (ImageOptions.given(options, BatchOptions.OUT).isEmpty()) {
      throw new UsageException("Choose the output folder (in a macro: out).");
    }
    if (!Files.exists(Path.of(input))) {
      throw new UsageException("There is no folder " + input + ". Check the path.");
    }
    return BatchRequest.of(List.of(Path.of(input)), options.without(INPUT));
  }

  private static final class Host implements OptionHost {
    @Override
    public Options defaults() {
      return Options.NONE.with(BatchOptions.OUTPUTS, FIRST_OUTPUTS);
    }

    @Override
    public List<Option<?>> declared(String method) {
      return SegmenterOptions.declared(method, OWN);
    }

    @Override
    public void check(Options options) {
      request(options);
    }
  }
}
