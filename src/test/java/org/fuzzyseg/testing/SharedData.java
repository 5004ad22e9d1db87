package org.fuzzyseg.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Public data sets that may not be redistributed, and so lie beside the project. */
public final class SharedData {
  private static final Path ROOT =
      Path.of(System.getenv().getOrDefault("FUZZYSEG_DATA", "../shared/data"));

  private SharedData() {}

  /** A file or folder of the data; the calling test is skipped if it is absent. */
  public static Path path(String name) {
    Path path = ROOT.resolve(name);
    assumeTrue(
        Files.exists(path),
        "Needs the data set " + name + "; set FUZZYSEG_DATA to the folder that holds it.");
    return path;
  }
}
