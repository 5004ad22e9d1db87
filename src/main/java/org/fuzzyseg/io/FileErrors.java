package org.fuzzyseg.io;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.fuzzyseg.run.FuzzySegException;

/** Puts the file system's complaints into words for the user. */
public final class FileErrors {
  private FileErrors() {}

  /** The exception to throw when a write has failed. */
  public static RuntimeException cannotWrite(Path file, IOException cause) {
    return failure(
        "Cannot write "
            + file
            + ": "
            + reason(cause)
            + ". Check the folder's permissions and free space, or choose another.",
        cause);
  }

  /** The exception to throw when a read has failed. */
  public static RuntimeException cannotRead(Path file, IOException cause) {
    return failure("Cannot read " + file + ": " + reason(cause) + ".", cause);
  }

  private static RuntimeException failure(String message, IOException cause) {
    return cause instanceof ClosedByInterruptException
        ? new CancellationException("Cancelled.")
        : new FuzzySegException(message, cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException obstacle) {
      return obstacle.getFile() + " is in the way";
    }
    String reason =
        cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
    return reason == null ? cause.toString() : reason;
  }
}
