package org.fuzzyseg.cli;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Spelling;
import org.fuzzyseg.run.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The parser and the help of one command, generated from its option declarations. */
final class Syntax {
  private static final String ON = "on";
  private static final String HELP_ALL = "--help-all";

  private final Command command;
  private final CommandSpec spec = CommandSpec.create();
  private final CommandLine parser;

  /** What was typed after the command's name. */
  record Call(Optional<String> help, List<String> operands, Options options) {}

  Syntax(Command command) {
    this.command = command;
    command.options().forEach(option -> add(option, false));
    if (command.takesMethodOptions()) {
      Declarations.methods()
          .forEach(method -> method.options().forEach(option -> add(option, true)));
    }
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.addOption(OptionSpec.builder(HELP_ALL).hidden(true).build());
    spec.addPositional(
        PositionalParamSpec.builder()
            .type(List.class)
            .auxiliaryTypes(String.class)
            .hidden(true)
            .build());
    spec.interpolateVariables(false)
        .parser()
        .expandAtFiles(false)
        .posixClusteredShortOptionsAllowed(false);
    parser = new CommandLine(spec);
  }

  /** Reads the arguments, or throws a {@link UsageException}. */
  Call parse(List<String> arguments) {
    ParseResult parsed;
    try {
      parsed = parser.parseArgs(arguments.toArray(String[]::new));
    } catch (ParameterException e) {
      throw new UsageException(explain(e));
    }
    if (parsed.hasMatchedOption(HELP_ALL)) {
      return new Call(Optional.of(fullHelp()), List.of(), Options.NONE);
    }
    if (parsed.isUsageHelpRequested()) {
      return new Call(Optional.of(help()), List.of(), Options.NONE);
    }
    Map<String, String> given = new TreeMap<>();
    for (OptionSpec flag : parsed.matchedOptions()) {
      Object value = flag.getValue();
      given.put(flag.longestName().substring(2), value.toString());
    }
    List<String> operands = parsed.matchedPositionalValue(0, List.of());
    checkCount(operands);
    return new Call(Optional.empty(), operands, Options.of(given));
  }

  String help() {
    return command
        .briefHelp()
        .map(brief -> "Usage: " + synopsis() + "\n" + brief.stripTrailing())
        .orElseGet(this::fullHelp);
  }

  private String fullHelp() {
    spec.usageMessage()
        .customSynopsis(synopsis())
        .description(literal(command.summary()))
        .optionListHeading("%nOptions:%n")
        .sortOptions(false)
        .width(100)
        .longOptionsMaxWidth(24)
        .footerHeading("%n")
        .footer(command.footer().stream().map(Syntax::literal).toArray(String[]::new));
    return parser.setSeparator(" ").getUsageMessage(Help.Ansi.OFF).stripTrailing();
  }

  private String synopsis() {
    return "fuzzyseg "
        + command.name()
        + " "
        + String.join(" ", command.operands())
        + (command.options().isEmpty() ? "" : " [options]");
  }

  private void add(Option<?> option, boolean hidden) {
    String name = "--" + option.key();
    if (spec.optionsMap().containsKey(name)) {
      return;
    }
    OptionSpec.Builder flag = OptionSpec.builder(name).hidden(hidden);
    if (option.domain().kind() == Domain.Kind.FLAG) {
      flag.type(boolean.class).arity("0..1").fallbackValue("true").paramLabel("false");
    } else {
      flag.type(String.class).arity("1").paramLabel(placeholder(option.domain()));
      if (option.domain().words().contains(ON)) {
        flag.preprocessor((rest, unusedCommand, unusedFlag, unusedInfo) -> supplyOn(option, rest));
      }
    }
    spec.addOption(flag.description(literal(describe(option))).build());
  }

  /** A bare switch means on, and must not swallow the file name after it. */
  private static boolean supplyOn(Option<?> option, List<String> reversedRest) {
    String next = reversedRest.isEmpty() ? "-" : reversedRest.get(reversedRest.size() - 1);
    if (next.startsWith("-")
        || (option.domain().parser().apply(next).isEmpty() && new File(next).exists())) {
      reversedRest.add(ON);
    }
    return false;
  }

  private static String placeholder(Domain<?> domain) {
    return switch (domain.kind()) {
      case INTEGER -> "N";
      case NUMBER -> "NUMBER";
      case CHOICE -> "WORD";
      case PATH -> "PATH";
      default -> "VALUE";
    };
  }

  private static String describe(Option<?> option) {
    Domain<?> domain = option.domain();
    if (domain.kind() == Domain.Kind.FLAG) {
      return option.help();
    }
    return option.help()
        + (domain.words().isEmpty() ? "" : " It is " + domain.description() + ".")
        + (option.defaultText().isEmpty() ? "" : " Default: " + option.defaultText() + ".");
  }

  /** Picocli treats help texts as format strings. */
  private static String literal(String text) {
    return text.replace("%", "%%");
  }

  private void checkCount(List<String> operands) {
    List<String> wanted = command.operands();
    long required = wanted.stream().filter(operand -> !operand.startsWith("[")).count();
    if (operands.size() < required) {
      throw new UsageException(
          wanted.get(operands.size()).replace("...", "") + " is missing. Usage: " + synopsis());
    }
    if (operands.size() > wanted.size()
        && wanted.stream().noneMatch(operand -> operand.contains("..."))) {
      throw new UsageException(
          "'" + operands.get(wanted.size()) + "' is one argument too many. Usage: " + synopsis());
    }
  }

  private String explain(ParameterException problem) {
    if (problem instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String typed = unmatched.getUnmatched().get(0).split("=", 2)[0];
      List<String> keys =
          spec.options().stream().map(flag -> flag.longestName().substring(2)).toList();
      String suggestion = Spelling.suggestion(typed.replaceFirst("^-+", ""), keys);
      return "There is no option "
          + typed
          + "."
          + suggestion.replaceFirst("mean ", "mean --")
          + " See 'fuzzyseg "
          + command.name()
          + " "
          + (command.briefHelp().isPresent() ? HELP_ALL : "--help")
          + "'.";
    }
    if (problem instanceof OverwrittenOptionException twice
        && twice.getOverwritten() instanceof OptionSpec flag) {
      return "Option " + flag.longestName() + " is given twice. Keep one.";
    }
    if (problem instanceof MissingParameterException missing
        && missing.getMissing().get(0) instanceof OptionSpec flag) {
      return "Option " + flag.longestName() + " needs a value.";
    }
    return problem.getMessage();
  }
}
