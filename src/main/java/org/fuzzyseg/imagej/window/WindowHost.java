package org.fuzzyseg.imagej.window;

import ij.gui.Roi;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.imagej.preview.Proposal;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/** What the window needs from the command that opens it. */
public interface WindowHost {
  /** The values with which a first window opens. */
  Options defaults();

  /** Every option of the command, for a method's id. */
  List<Option<?>> declared(String method);

  /** Throws a {@link org.fuzzyseg.run.FuzzySegException} if the options cannot be run. */
  void check(Options options);

  /** The work that these options stand for, within an area if one is given. */
  Proposal propose(Options options, Optional<Roi> area);

  /** Asks which results to open and where to save them, and returns all options. */
  Options askForResults(Options options);

  /** The examples that the groups of the ROI Manager mark. */
  List<Roi> managedExamples();
}
