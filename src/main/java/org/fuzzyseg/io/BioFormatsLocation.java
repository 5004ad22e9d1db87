package org.fuzzyseg.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.fuzzyseg.run.FuzzySegException;

/** Where Bio-Formats is: on the class path, as in Fiji, or in a place that the user has named. */
public final class BioFormatsLocation {
  /** Names the place for one run or one machine, and outranks the one that is stored. */
  public static final String VARIABLE = "FUZZYSEG_BIO_FORMATS";

  static final String READER = "loci.formats.ImageReader";

  /** Deep enough for the jars/bio-formats of a Fiji inside the folder that its zip makes. */
  private static final int DEEPEST = 4;

  private static final Map<Path, ClassLoader> LOADERS = new ConcurrentHashMap<>();

  private BioFormatsLocation() {}

  /** The Fiji folder or jar that the user has named, if any. */
  public static Optional<Path> named() {
    String given = System.getenv().getOrDefault(VARIABLE, "");
    try {
      String text =
          given.isEmpty() && Files.isRegularFile(store())
              ? Files.readString(store()).strip()
              : given;
      return text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text));
    } catch (IOException e) {
      throw FileErrors.cannotRead(store(), e);
    }
  }

  /** Stores a place for later runs, if it holds Bio-Formats. */
  public static void remember(Path place) {
    Path whole = place.toAbsolutePath().normalize();
    if (find(READER, loader(whole)).isEmpty()) {
      throw new FuzzySegException(
          "There is no Bio-Formats in "
              + place
              + ". Name the folder of Fiji, or the file bioformats_package.jar.");
    }
    AtomicFile.writeText(store(), whole + "\n");
  }

  public static void forget() {
    try {
      Files.deleteIfExists(store());
    } catch (IOException e) {
      throw FileErrors.cannotWrite(store(), e);
    }
  }

  /** The file in which the place is stored. */
  public static Path store() {
    String settings = System.getenv().getOrDefault("XDG_CONFIG_HOME", "");
    Path folder =
        settings.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".config")
            : Path.of(settings);
    return folder.resolve("fuzzyseg").resolve("bio-formats.txt");
  }

  /** A class of Bio-Formats. Plain ImageJ gives its plugins a class loader, which is ours too. */
  static Optional<Class<?>> find(String name) {
    return find(name, BioFormatsLocation.class.getClassLoader())
        .or(() -> named().flatMap(place -> find(name, loader(place))));
  }

  static Optional<Class<?>> find(String name, ClassLoader loader) {
    try {
      return Optional.of(Class.forName(name, false, loader));
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }

  /** Our own libraries come first, so that Fiji's logging does not print over the run. */
  static ClassLoader loader(Path place) {
    return LOADERS.computeIfAbsent(
        place,
        absent -> new URLClassLoader(jars(place), BioFormatsLocation.class.getClassLoader()));
  }

  private static URL[] jars(Path place) {
    if (!Files.exists(place)) {
      return new URL[0];
    }
    Path libraries = Files.isDirectory(place.resolve("jars")) ? place.resolve("jars") : place;
    try (Stream<Path> files = Files.walk(libraries, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
      List<URL> jars = new ArrayList<>();
      for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).sorted().toList()) {
        jars.add(jar.toUri().toURL());
      }
      return jars.toArray(URL[]::new);
    } catch (IOException e) {
      throw FileErrors.cannotRead(place, e);
    } catch (UncheckedIOException e) {
      throw FileErrors.cannotRead(place, e.getCause());
    }
  }
}
