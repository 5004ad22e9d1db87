package org.fuzzyseg.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyseg.batch.Batch;
import org.fuzzyseg.batch.Failures;
import org.fuzzyseg.option.Spelling;
import org.fuzzyseg.run.UsageException;

/** The command line. It exits with 0 when done, 1 if some input failed, and 2 for a wrong call. */
public final class Main {
  static final List<Command> COMMANDS =
      List.of(
          new SegmentCommand(Batch::run),
          new InfoCommand(),
          new ClusterCommand(),
          new ShellsCommand(),
          new ScoreCommand(),
          new MethodsCommand(),
          new InstallCommand(),
          new BioFormatsCommand());

  /** As shells report a command ended by Ctrl-C. */
  private static final int INTERRUPTED = 130;

  private static final int SECONDS_TO_TIDY_UP = 10;

  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // Picocli would load its converters for dates and databases, which no option needs.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    // The libraries of HDF5 and Bio-Formats would warn that their log goes nowhere.
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    Terminal terminal = new Terminal(writer(System.out), writer(System.err), isInteractive());
    CountDownLatch finished = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> cancelAndWait(terminal, finished)));
    int status;
    try {
      status = run(COMMANDS, List.of(arguments), terminal);
    } finally {
      finished.countDown();
    }
    System.exit(status);
  }

  /** Runs a command line in this JVM, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return run(COMMANDS, List.of(arguments), new Terminal(out, err, false));
  }

  /** Runs the arguments of {@code segment}, with the inputs left to a runner such as Spark's. */
  public static int segment(Batch.Runner runner, String... arguments) {
    Command command = new SegmentCommand(batch -> batch.run(runner));
    return run(
        List.of(command),
        Stream.concat(Stream.of(command.name()), Stream.of(arguments)).toList(),
        new Terminal(writer(System.out), writer(System.err), false));
  }

  static int run(List<Command> commands, List<String> arguments, Terminal terminal) {
    try {
      return dispatch(commands, arguments, terminal);
    } catch (CancellationException e) {
      terminal.note("fuzzyseg: Stopped. Finished results are kept.");
      return INTERRUPTED;
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      terminal.note("fuzzyseg: " + Failures.describe(e));
      return e instanceof UsageException ? Command.WRONG_CALL : Command.FAILED;
    } finally {
      terminal.draw("");
    }
  }

  private static int dispatch(List<Command> commands, List<String> arguments, Terminal terminal) {
    if (arguments.isEmpty()) {
      terminal.note(overview(commands));
      return Command.WRONG_CALL;
    }
    String verb = arguments.get(0);
    List<String> rest = arguments.subList(1, arguments.size());
    switch (verb) {
      case "help", "--help", "-h" ->
          terminal.print(
              rest.isEmpty() ? overview(commands) : new Syntax(find(commands, rest.get(0))).help());
      case "--version", "-V" ->
          terminal.print(
              "fuzzyseg "
                  + Objects.toString(
                      Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
      default -> {
        Command command = find(commands, verb);
        Syntax.Call call = new Syntax(command).parse(rest);
        if (call.help().isEmpty()) {
          return command.run(call.operands(), call.options(), terminal);
        }
        terminal.print(call.help().orElseThrow());
      }
    }
    return Command.DONE;
  }

  private static Command find(List<Command> commands, String verb) {
    List<String> names = commands.stream().map(Command::name).toList();
    if (!names.contains(verb)) {
      throw new UsageException(
          "There is no command '"
              + verb
              + "'."
              + Spelling.suggestion(verb, names)
              + " The commands are "
              + String.join(", ", names)
              + ".");
    }
    return commands.get(names.indexOf(verb));
  }

  private static String overview(List<Command> commands) {
    return "Usage: fuzzyseg COMMAND ...\nSegments images by fuzzy clustering.\n\n"
        + commands.stream()
            .map(
                command ->
                    String.format(Locale.ROOT, "  %-12s %s\n", command.name(), command.summary()))
            .collect(Collectors.joining())
        + "\nTo start:   fuzzyseg segment cells.tif --classes 3 --out results"
        + "\nFor more:   fuzzyseg COMMAND --help";
  }

  /** On Ctrl-C, holds the JVM back until the command has deleted its unfinished files. */
  private static void cancelAndWait(Terminal terminal, CountDownLatch finished) {
    terminal.cancel();
    try {
      finished.await(SECONDS_TO_TIDY_UP, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** From Java 22 there is a console even in a pipe, and only a method of that version can tell. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isInteractive() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  private static PrintWriter writer(PrintStream stream) {
    return new PrintWriter(stream, false, Charset.defaultCharset());
  }
}
