package org.fuzzyseg.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.run.FuzzySegException;

/** Adds the name of the file to what went wrong in reading it. */
final class ImageErrors {
  /** A step of reading. */
  @FunctionalInterface
  interface Step<R> {
    R run() throws IOException;
  }

  private ImageErrors() {}

  static <R> R reading(Path path, Step<R> step) {
    try {
      return step.run();
    } catch (IOException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("Cancelled.");
      }
      throw e instanceof FormatException
          ? new FuzzySegException(path + ": " + e.getMessage(), e)
          : FileErrors.cannotRead(path, e);
    }
  }
}
