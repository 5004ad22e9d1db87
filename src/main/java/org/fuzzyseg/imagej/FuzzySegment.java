package org.fuzzyseg.imagej;

import ij.gui.Roi;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyseg.Settings;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.imagej.preview.Proposal;
import org.fuzzyseg.imagej.window.DrawnStrokes;
import org.fuzzyseg.imagej.window.SegmentWindow;
import org.fuzzyseg.imagej.window.WindowHost;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/** Plugins &gt; Fuzzy Segmentation &gt; Fuzzy Segment: fits classes to the open image. */
public final class FuzzySegment extends ImageCommand {
  static final String LABEL = "Fuzzy Segment...";

  private static final List<Option<?>> OWN =
      Stream.concat(
              ImageOptions.COMMON.stream(), Stream.of(ImageOptions.EXAMPLES, BatchOptions.PAIRS))
          .toList();

  /** Fewer windows than a macro gets by default. */
  private static final String FIRST_OUTPUTS = "labels,overlay,classes";

  private boolean selectionChanged;

  public FuzzySegment() {
    super(LABEL);
  }

  @Override
  Optional<Options> askAboutImage(Options initial) {
    Options start = SegmenterOptions.usable(initial, OWN);
    Optional<SegmentWindow.Answer> answer =
        SegmentWindow.ask(dialogTitle(), image(), new Host(), start);
    selectionChanged = answer.map(SegmentWindow.Answer::selectionChanged).orElse(false);
    return answer.map(SegmentWindow.Answer::options);
  }

  @Override
  Proposal propose(Options options, Optional<Roi> area) {
    Settings settings = SegmenterOptions.checked(options, OWN);
    return Proposal.toFit(MarkedImage.of(image(), options, area), settings);
  }

  /** The strokes are gone when the image is opened again, so a macro reads them from a file. */
  @Override
  Options toReplay(MacroRecording recording, Options options) {
    if (selectionChanged) {
      recording.selection(image());
    }
    DrawnStrokes strokes = DrawnStrokes.of(image());
    if (!recording.isActive() || strokes.rois().isEmpty()) {
      return options;
    }
    Path file =
        strokes
            .file()
            .orElseGet(() -> recording.keep(image(), "strokes", ".zip", strokes.zipped()));
    return options.with(ImageOptions.EXAMPLES, file.toString());
  }

  private final class Host implements WindowHost {
    @Override
    public Options defaults() {
      return Options.NONE.with(ImageOptions.OUTPUTS, FIRST_OUTPUTS);
    }

    @Override
    public List<Option<?>> declared(String method) {
      return SegmenterOptions.declared(method, OWN);
    }

    @Override
    public void check(Options options) {
      SegmenterOptions.checked(options, OWN);
      checkFiles(options);
    }

    @Override
    public Proposal propose(Options options, Optional<Roi> area) {
      return FuzzySegment.this.propose(options, area);
    }

    @Override
    public List<Roi> managedExamples() {
      return MarkedImage.managedRois();
    }
  }
}
