package org.fuzzyseg.output;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyseg.io.FileErrors;
import org.fuzzyseg.io.ImageFiles;

/** Listing and deleting folders, with errors in the user's words. */
public final class Folders {
  private Folders() {}

  /** What a folder holds, in natural order; nothing if it is not there. */
  public static List<Path> entries(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .sorted(
              Comparator.comparing(path -> path.getFileName().toString(), ImageFiles.NATURAL_ORDER))
          .toList();
    } catch (IOException e) {
      throw FileErrors.cannotRead(folder, e);
    }
  }

  /** A path that is equal for all ways of naming one file. */
  public static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException notThere) {
      return path.toAbsolutePath().normalize();
    }
  }

  public static void create(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(folder, e);
    }
  }

  /** Deletes a file, or a folder with its contents. Links are not followed. */
  public static void delete(Path path) {
    try {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
          entries.forEach(Folders::delete);
        }
      }
      Files.deleteIfExists(path);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(path, e);
    }
  }
}
