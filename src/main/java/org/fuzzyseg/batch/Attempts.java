package org.fuzzyseg.batch;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.io.Serializable;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.io.FileErrors;
import org.fuzzyseg.output.Folders;
import org.fuzzyseg.run.Progress;

/**
 * Lets several attempts at one input, as a cluster's speculation makes them, take turns. The first
 * to finish records its outcome, and the others report that one and touch nothing.
 */
public record Attempts(String folder) implements Serializable {
  private static final Gson GSON = new GsonBuilder().serializeSpecialFloatingPointValues().create();
  private static final Duration PAUSE = Duration.ofMillis(100);

  /** For one run that writes to the given folder. */
  public static Attempts in(Path out) {
    return new Attempts(out.toAbsolutePath().resolve(".attempts-" + UUID.randomUUID()).toString());
  }

  /** The outcome for the input of this number, which is worked out unless another attempt has. */
  public Outcome once(int input, Progress progress, Supplier<Outcome> work) {
    Path record = Path.of(folder, input + ".json");
    Folders.create(Path.of(folder));
    try (FileChannel lock =
        FileChannel.open(
            Path.of(folder, input + ".lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      while (BlockFolder.isTaken(lock)) {
        LockSupport.parkNanos(PAUSE.toNanos());
        if (progress.isCancelled() || Thread.currentThread().isInterrupted()) {
          throw new CancellationException("Cancelled.");
        }
      }
      if (Files.exists(record)) {
        return GSON.fromJson(Files.readString(record), Outcome.class);
      }
      Outcome outcome = work.get();
      AtomicFile.writeText(record, GSON.toJson(outcome));
      return outcome;
    } catch (IOException e) {
      throw FileErrors.cannotWrite(record, e);
    }
  }

  /** Removes the records, once the run is over. */
  public void forget() {
    Folders.delete(Path.of(folder));
  }
}
