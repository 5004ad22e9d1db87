package org.fuzzyseg.batch;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.engine.ModelJson;
import org.fuzzyseg.internal.Bridge;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.io.FileErrors;
import org.fuzzyseg.measure.ClassSums;
import org.fuzzyseg.measure.Validity;
import org.fuzzyseg.output.Folders;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Note;

/**
 * The hidden folder of a block-wise run. It holds the model, the growing results, and a record for
 * each finished block: all that another process needs to join the run, or to resume it.
 */
final class BlockFolder {
  private static final Gson GSON = new GsonBuilder().serializeSpecialFloatingPointValues().create();

  /** What a run has settled before its first block. */
  private record Start(
      String fingerprint, String model, List<Note> notes, List<Validity> countScores) {}

  private final Path folder;

  BlockFolder(Path folder) {
    this.folder = folder;
  }

  Path path() {
    return folder;
  }

  Path results() {
    return folder.resolve("results");
  }

  /** The right to run here. Closing it deletes the folder, unless there is work to resume. */
  final class Claim implements Closeable {
    private final FileChannel lock;

    private Claim(FileChannel lock) {
      this.lock = lock;
    }

    /** The folder of the growing results. */
    Path results() {
      return BlockFolder.this.results();
    }

    @Override
    public void close() throws IOException {
      lock.close();
      if (!Files.exists(startFile())) {
        Folders.delete(folder);
      }
    }
  }

  /** Keeps other runs out until the claim is closed, or this process ends. */
  Claim claim() throws IOException {
    Folders.create(folder);
    FileChannel channel =
        FileChannel.open(
            folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (isTaken(channel)) {
      channel.close();
      throw new FuzzySegException(
          "Another run is at work in "
              + folder
              + ". Wait for it, or choose another output folder.");
    }
    return new Claim(channel);
  }

  /** Whether an earlier run with this fingerprint left its work here. */
  boolean isResumable(Supplier<String> fingerprint) {
    return start().filter(start -> fingerprint.get().equals(start.fingerprint)).isPresent();
  }

  /** Discards any earlier work, and records what the new run will go by. */
  void begin(String fingerprint, SegmentationModel model, Runnable createResults) {
    List.of(startFile(), results(), folder.resolve("done")).forEach(Folders::delete);
    Folders.create(results());
    createResults.run();
    AtomicFile.writeText(
        startFile(),
        GSON.toJson(
            new Start(
                fingerprint, model.toJson(), model.typedNotes(), Bridge.get().countScores(model))));
  }

  SegmentationModel model() {
    Start start = begun();
    return Bridge.get().wrap(ModelJson.read(start.model), start.notes, start.countScores);
  }

  /** Call it only when all of the block's pixels are written. */
  void markDone(int block, ClassSums sums) {
    AtomicFile.writeText(record(block), GSON.toJson(sums));
  }

  /** The sums of a block, if it is finished. */
  Optional<ClassSums> sums(int block) {
    return read(record(block), ClassSums.class);
  }

  /** The sums of all blocks, which must be finished. */
  ClassSums total(int blocks) {
    return IntStream.range(0, blocks)
        .mapToObj(
            block ->
                sums(block)
                    .orElseThrow(
                        () ->
                            new FuzzySegException(
                                "Block "
                                    + (block + 1)
                                    + " is missing from "
                                    + folder
                                    + ". Run the command again to complete it.")))
        .reduce(ClassSums::plus)
        .orElseThrow();
  }

  /** From now on the run cannot be resumed. */
  void end() {
    Folders.delete(startFile());
  }

  private Start begun() {
    return start()
        .orElseThrow(
            () ->
                new FuzzySegException(
                    "There is no run in "
                        + folder
                        + ". Check that all machines see the same output folder."));
  }

  private Optional<Start> start() {
    return read(startFile(), Start.class);
  }

  private Path startFile() {
    return folder.resolve("run.json");
  }

  private Path record(int block) {
    return folder.resolve("done").resolve(block + ".json");
  }

  /** A record that a power cut has damaged counts as missing, so its work is done again. */
  private static <T> Optional<T> read(Path file, Class<T> type) {
    try {
      return Files.exists(file)
          ? Optional.ofNullable(GSON.fromJson(Files.readString(file), type))
          : Optional.empty();
    } catch (JsonParseException | CharacterCodingException damaged) {
      return Optional.empty();
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  /** Takes the lock of a file, unless someone else has it. */
  static boolean isTaken(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException inThisProcess) {
      return true;
    } catch (IOException fileSystemHasNoLocks) {
      return false;
    }
  }
}
