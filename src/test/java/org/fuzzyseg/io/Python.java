package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs Debian's Python, whose libraries are the independent readers and writers of our formats. */
public final class Python {
  private static final String PYTHON = "/usr/bin/python3";

  private Python() {}

  /** Skips the calling test unless the modules and programs are there. */
  public static void require(String modules, String... programs) {
    boolean found = Files.isExecutable(Path.of(PYTHON));
    for (String program : programs) {
      found &= Files.isExecutable(Path.of("/usr/bin", program));
    }
    String probe =
        "import sys, importlib.util as u; print(all(map(u.find_spec, sys.argv[1].split())))";
    assumeTrue(
        found && run("-c", probe, modules).equals("True"),
        "Needs Python with " + modules + ", and the programs " + List.of(programs) + ".");
  }

  /** Runs a script from this package's resources, and returns what it prints. */
  static String script(String name, Path folder) {
    try {
      return run(
          "-B", Path.of(Python.class.getResource(name).toURI()).toString(), folder.toString());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** What Python prints; the test fails if Python does. */
  public static String run(String... arguments) {
    List<String> command = new ArrayList<>(List.of(PYTHON));
    command.addAll(List.of(arguments));
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(process.onExit().join().exitValue()).as(output).isZero();
      return output.strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
