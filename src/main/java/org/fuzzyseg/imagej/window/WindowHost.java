package org.fuzzyseg.imagej.window;

import ij.gui.Roi;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.imagej.preview.Proposal;
import org.fuzzyseg.option.Options;

/** What the window beside an image needs from the command that opens it. */
public interface WindowHost extends OptionHost {
  /** The work that these options stand for, within an area if one is given. */
  Proposal propose(Options options, Optional<Roi> area);

  /** The examples that the groups of the ROI Manager mark. */
  List<Roi> managedExamples();
}
