package org.fuzzyseg.cli;

import java.util.List;
import java.util.Optional;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/** One verb of the command line. To add one, list it in {@link Main}. */
interface Command {
  /** The exit status when all is done. */
  int DONE = 0;

  /** The exit status when some input failed. */
  int FAILED = 1;

  /** The exit status of a wrong call. */
  int WRONG_CALL = 2;

  String name();

  /** One line for the list of commands. */
  String summary();

  /** The operands as help shows them: {@code FILE}, {@code [OPTIONAL]} or {@code SEVERAL...}. */
  List<String> operands();

  /** The options that help lists; each becomes the flag {@code --key}. */
  default List<Option<?>> options() {
    return List.of();
  }

  /** What {@code --help} shows of a command with too many options for one screen. */
  default Optional<String> briefHelp() {
    return Optional.empty();
  }

  /** Whether the options of every method are accepted too, without being listed. */
  default boolean takesMethodOptions() {
    return false;
  }

  /** Lines to end the help with, such as examples. */
  default List<String> footer() {
    return List.of();
  }

  /**
   * Does the work and returns the exit status. The message of a {@link FuzzySegException} is shown
   * to the user.
   *
   * @param options the flags that were given, and no defaults
   */
  int run(List<String> operands, Options options, Terminal terminal);
}
