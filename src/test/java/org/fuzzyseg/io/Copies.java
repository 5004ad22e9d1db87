package org.fuzzyseg.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Copies that a test may damage. */
final class Copies {
  private Copies() {}

  /** A writable copy of a file or folder, under the same name in another folder. */
  static Path of(Path source, Path folder) throws IOException {
    Path copy = folder.resolve(source.getFileName());
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = copy.resolve(source.relativize(file));
        Files.createDirectories(target.getParent());
        Files.write(target, Files.readAllBytes(file));
      }
    }
    return copy;
  }
}
