package org.fuzzyseg.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Option;

/** The declarations of the command line, for the reference page. */
public final class CommandOptions {
  private CommandOptions() {}

  /**
   * In the order of the help, and without the segmenter's options, which several commands share.
   */
  public static Map<String, List<Option<?>>> byCommand() {
    Map<String, List<Option<?>>> options = new LinkedHashMap<>();
    Main.COMMANDS.forEach(command -> options.put(command.name(), own(command)));
    return options;
  }

  private static List<Option<?>> own(Command command) {
    List<String> shared =
        command.takesMethodOptions()
            ? Declarations.of(Amount.AUTO).stream().map(Option::key).toList()
            : List.of();
    return command.options().stream().filter(option -> !shared.contains(option.key())).toList();
  }
}
