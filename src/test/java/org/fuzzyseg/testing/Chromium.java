package org.fuzzyseg.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Opens a page in headless Chromium. The calling test is skipped where there is none. */
public final class Chromium {
  private static final List<String> FLAGS =
      List.of(
          "--headless",
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--window-size=1300,1000");

  private Chromium() {}

  /** Returns the document as the browser parsed it, and saves a picture of it. */
  public static String open(Path page, Path screenshot) throws IOException, InterruptedException {
    Optional<Path> program =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(program.isPresent(), "Needs chromium on the PATH.");
    List<String> command = new ArrayList<>(List.of(program.get().toString()));
    command.addAll(FLAGS);
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // it refuses to start otherwise
    }
    Path scratch = Files.createTempDirectory(screenshot.getParent(), "chromium");
    command.addAll(
        List.of(
            "--user-data-dir=" + scratch.resolve("profile"),
            "--screenshot=" + screenshot,
            "--dump-dom",
            page.toUri().toString()));
    Path document = scratch.resolve("document");
    Path errors = scratch.resolve("errors");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(document.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      assertThat(browser.waitFor(3, TimeUnit.MINUTES) && browser.exitValue() == 0)
          .as(Files.readString(errors))
          .isTrue();
    } finally {
      browser.destroy();
    }
    return Files.readString(document);
  }
}
