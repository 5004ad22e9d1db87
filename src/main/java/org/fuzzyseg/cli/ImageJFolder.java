package org.fuzzyseg.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyseg.io.FileErrors;
import org.fuzzyseg.run.UsageException;

/** The folder of an ImageJ or a Fiji, and where each of them looks for things. */
record ImageJFolder(Path root, boolean isFiji) {
  /** Recognises the folder. An empty one is taken for a plain ImageJ that is still to come. */
  static ImageJFolder at(Path root) {
    if (!Files.isDirectory(root)) {
      throw new UsageException(
          "There is no folder " + root + ". Give the one that holds ImageJ's plugins folder.");
    }
    ImageJFolder plain = new ImageJFolder(root, false);
    if (Files.exists(root.resolve("ij.jar"))) {
      return plain;
    }
    if (Files.isDirectory(root.resolve("jars"))) {
      return new ImageJFolder(root, true);
    }
    if (Files.isDirectory(plain.plugins()) || files(root, 1).size() == 1) {
      return plain;
    }
    throw new UsageException(
        root + " is neither Fiji nor ImageJ. Give the folder that holds their plugins folder.");
  }

  String product() {
    return isFiji ? "Fiji" : "ImageJ";
  }

  Path plugins() {
    return root.resolve("plugins");
  }

  Path libraries() {
    return isFiji ? root.resolve("jars") : plugins().resolve("jars");
  }

  Path examples() {
    return root.resolve(isFiji ? "scripts/Plugins/Fuzzy_Segmentation/Examples" : "macros/fuzzyseg");
  }

  /** The jars on the class path. Plain ImageJ looks only one folder deep. */
  List<Path> jars() {
    int depth = isFiji ? Integer.MAX_VALUE : 2;
    List<Path> found = new ArrayList<>(jarsIn(plugins(), depth));
    found.addAll(jarsIn(root.resolve("jars"), isFiji ? depth : 0));
    return found;
  }

  static List<Path> jarsIn(Path folder, int depth) {
    return files(folder, depth).stream()
        .filter(file -> file.toString().endsWith(".jar") && Files.isRegularFile(file))
        .toList();
  }

  /** The folder itself and what it holds, or nothing if it is absent. */
  private static List<Path> files(Path folder, int depth) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw FileErrors.cannotRead(folder, e);
    } catch (UncheckedIOException e) {
      throw FileErrors.cannotRead(folder, e.getCause());
    }
  }
}
