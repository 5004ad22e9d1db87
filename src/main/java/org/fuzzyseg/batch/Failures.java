package org.fuzzyseg.batch;

import java.nio.file.InvalidPathException;
import java.util.stream.Stream;
import org.fuzzyseg.run.FuzzySegException;

/** Turns whatever went wrong into a sentence for the user, never a stack trace. */
public final class Failures {
  private Failures() {}

  public static String describe(Throwable failure) {
    if (failure instanceof FuzzySegException) {
      return failure.getMessage();
    }
    if (failure instanceof OutOfMemoryError) {
      return "Java's "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB of memory were not enough. Allow more: JAVA_OPTS=-Xmx8g on the command line, or"
          + " Edit > Options > Memory & Threads in ImageJ.";
    }
    if (failure instanceof InvalidPathException path) {
      return "The name '"
          + path.getInput()
          + "' is not valid on this system. If it has accents,"
          + " use a UTF-8 locale, such as LC_ALL=C.UTF-8.";
    }
    String place =
        Stream.of(failure.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.fuzzyseg."))
            .findFirst()
            .map(frame -> " in " + frame.getFileName() + ", line " + frame.getLineNumber())
            .orElse("");
    return "Unexpected failure" + place + " (" + failure + "). Please report it.";
  }
}
