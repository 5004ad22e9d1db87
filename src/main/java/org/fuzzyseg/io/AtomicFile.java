package org.fuzzyseg.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file that appears whole or not at all. It is written under a hidden name beside its target and
 * then renamed, so a kill or a full disk leaves whatever was there before.
 *
 * <pre>{@code
 * try (AtomicFile file = AtomicFile.create(target)) {
 *   fill(file.temporary());
 *   file.commit();
 * } catch (IOException e) {
 *   throw FileErrors.cannotWrite(target, e);
 * }
 * }</pre>
 */
public final class AtomicFile implements AutoCloseable {
  private static final Pattern TEMPORARY = Pattern.compile("\\.(.+)\\.[0-9a-f]{8}\\.part");

  /** Leaves room for the suffix within the 255 bytes that most file systems allow a name. */
  private static final int LONGEST_NAME = 220;

  private final Path target;
  private final Path temporary;

  /** Writes the bytes of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile(Path target, Path temporary) {
    this.target = target;
    this.temporary = temporary;
  }

  /** Starts an empty file, making its folder if need be. */
  public static AtomicFile create(Path target) {
    String name = target.getFileName().toString();
    while (name.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME) {
      name = name.substring(0, name.offsetByCodePoints(name.length(), -1));
    }
    String unique = Integer.toHexString(ThreadLocalRandom.current().nextInt() | Integer.MIN_VALUE);
    try {
      Path folder = target.toAbsolutePath().getParent();
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      // Files.createTempFile would make a result that only its owner can read.
      return new AtomicFile(
          target, Files.createFile(folder.resolve("." + name + "." + unique + ".part")));
    } catch (IOException e) {
      throw FileErrors.cannotWrite(target, e);
    }
  }

  /** Writes a whole file, replacing any that is there. */
  public static void write(Path target, Content content) {
    try (AtomicFile file = create(target)) {
      file.fill(content);
      file.commit();
    }
  }

  /** Writes a whole file in UTF-8. */
  public static void writeText(Path target, String text) {
    write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /**
   * Deletes what killed runs left in a folder, for the targets whose names pass the test. Other
   * temporary files stay, since another run may be writing them.
   */
  public static void removeLeftovers(Path folder, Predicate<String> targetName) {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".*.part")) {
      for (Path file : files) {
        Matcher name = TEMPORARY.matcher(file.getFileName().toString());
        if (name.matches() && targetName.test(name.group(1))) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(folder, e);
    }
  }

  public Path target() {
    return target;
  }

  /** Where to write. Close it before {@link #commit}. */
  public Path temporary() {
    return temporary;
  }

  /** Writes the content without publishing it yet. */
  public void fill(Content content) {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(temporary), 1 << 16)) {
      content.writeTo(out);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(target, e);
    }
  }

  /** Gives the file its real name, replacing any file of that name. */
  public void commit() {
    try {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(target, e);
    }
  }

  /** Discards the file unless it was committed. */
  @Override
  public void close() {
    try {
      Files.deleteIfExists(temporary);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(target, e);
    }
  }
}
