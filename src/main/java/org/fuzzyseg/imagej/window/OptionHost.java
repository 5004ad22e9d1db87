package org.fuzzyseg.imagej.window;

import java.util.List;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/** What any window of options needs from the command that opens it. */
public interface OptionHost {
  /** The values with which a first window opens. */
  Options defaults();

  /** Every option of the command, for a method's id. */
  List<Option<?>> declared(String method);

  /** Throws a {@link org.fuzzyseg.run.FuzzySegException} if the options cannot be run. */
  void check(Options options);
}
