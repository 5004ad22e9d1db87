package org.fuzzyseg.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.method.Family;
import org.fuzzyseg.method.Standing;
import org.fuzzyseg.method.stroke.StrokeMethod;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.shell.ShellMethod;
import org.fuzzyseg.shell.ShellOptions;

/** {@code fuzzyseg methods}: lists the methods, or describes one. */
final class MethodsCommand implements Command {
  private static final String SHELLS = "Shells";

  @Override
  public String name() {
    return "methods";
  }

  @Override
  public String summary() {
    return "List the methods, or describe one with its options.";
  }

  @Override
  public List<String> operands() {
    return List.of("[ID]");
  }

  @Override
  public int run(List<String> operands, Options options, Terminal terminal) {
    if (operands.isEmpty()) {
      list(terminal);
    } else {
      describe(operands.get(0), terminal);
    }
    return DONE;
  }

  /** Every line starts with an id, so that scripts can go through them. */
  private static void list(Terminal terminal) {
    Standing.recommendations()
        .forEach(top -> terminal.print(line(top.id(), "Recommended", top.use())));
    for (Family family : Catalogue.FAMILIES) {
      for (Method method : family.methods()) {
        MethodInfo info = method.info();
        if (Standing.of(info.id()) != Standing.RECOMMENDED) {
          terminal.print(line(info.id(), family.title(), summaryOf(info)));
        }
      }
    }
    Stream.of(ShellMethod.values()).forEach(shell -> terminal.print(shellLine(shell)));
    terminal.note(
        "Without --method, one is chosen for you. 'fuzzyseg methods ID' describes a method and its options.");
  }

  private static void describe(String id, Terminal terminal) {
    Optional<ShellMethod> shell = ShellOptions.METHOD.domain().parser().apply(id);
    List<Option<?>> options;
    if (shell.isPresent()) {
      terminal.print(shellLine(shell.get()));
      options = ShellOptions.ALL;
    } else if (id.equalsIgnoreCase(Amount.AUTO)) {
      terminal.print(
          line(Amount.AUTO, "Default", "Chooses the method and its settings from the data."));
      options = Declarations.of(id);
    } else if (id.equalsIgnoreCase(StrokeMethod.ID)) {
      terminal.print(
          line(StrokeMethod.ID, "With --examples", StrokeMethod.INSTANCE.info().summary()));
      options = Declarations.of(id);
    } else {
      Method method = Catalogue.find(id);
      MethodInfo info = method.info();
      terminal.print(line(info.id(), Catalogue.familyOf(method).title(), summaryOf(info)));
      Standing.whenToUse(info.id()).ifPresent(use -> terminal.print("Recommended: " + use));
      Standing.fault(info.id()).ifPresent(fault -> terminal.print("Experimental: " + fault));
      terminal.print("Paper: " + info.paper());
      if (method.findsClassCount()) {
        terminal.print("It finds the number of classes itself, and also honours a given one.");
      }
      options = Declarations.of(id);
    }
    terminal.print("\nOptions, with their defaults:");
    for (Option<?> option : options) {
      if (!option.key().equals(GeneralOptions.METHOD.key())) {
        terminal.print("  --" + option.key() + " " + option.defaultText());
        terminal.print("      " + option.help() + " It is " + option.domain().description() + ".");
      }
    }
  }

  private static String summaryOf(MethodInfo info) {
    return (Standing.of(info.id()) == Standing.EXPERIMENTAL ? "(experimental) " : "")
        + info.summary();
  }

  private static String shellLine(ShellMethod method) {
    return line(method.id(), SHELLS, "For 'fuzzyseg shells'. " + method.summary());
  }

  private static String line(String id, String group, String text) {
    return String.format(Locale.ROOT, "%-24s %-25s %s", id, group, text);
  }
}
