package org.fuzzyseg.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** What a command line printed and returned, when run inside the test's JVM. */
public record CommandLineRun(int status, String out, String err) {
  /** Runs the real command; paths and numbers may be given as they are. */
  public static CommandLineRun of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new CommandLineRun(status, out.toString(), err.toString());
  }
}
