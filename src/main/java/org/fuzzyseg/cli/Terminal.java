package org.fuzzyseg.cli;

import java.io.PrintWriter;
import org.fuzzyseg.run.Progress;

/**
 * Where a command talks to the user: results on standard output; notes, errors and a progress line
 * on standard error. It is also the {@link Progress} that Ctrl-C cancels.
 */
final class Terminal implements Progress {
  private static final long REDRAW_NANOS = 100_000_000;
  private static final int WIDTH = 79;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private volatile boolean cancelled;
  private long lastDrawn = System.nanoTime();
  private int drawnLength;

  /** Progress is drawn only if {@code interactive}, so that logs stay clean. */
  Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  /** Prints a line of the result. */
  void print(String line) {
    draw("");
    out.println(line);
    out.flush();
  }

  /** Prints a note, a warning or an error. */
  void note(String line) {
    draw("");
    err.println(line);
    err.flush();
  }

  void cancel() {
    cancelled = true;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public void report(String stage, double fraction) {
    if (interactive && System.nanoTime() - lastDrawn >= REDRAW_NANOS) {
      lastDrawn = System.nanoTime();
      String line = stage + " " + Math.round(100 * fraction) + "%";
      // A line that wrapped could not be erased.
      draw(line.substring(Math.max(0, line.length() - WIDTH)));
    }
  }

  /** Replaces the progress line. */
  void draw(String line) {
    if (drawnLength > 0 || !line.isEmpty()) {
      err.print("\r" + " ".repeat(drawnLength) + "\r" + line);
      err.flush();
      drawnLength = line.length();
    }
  }
}
