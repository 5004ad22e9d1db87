package org.fuzzyseg.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Runs macros in a separate ImageJ, into whose empty folder the built jars have been installed.
 * Only for tests named *IT, which run after packaging.
 */
public enum ImageJProcess {
  /** Plain ImageJ with {@code -batch}. It shows no window, but needs a display. */
  BATCH,
  /** No display, under ij1-patcher. */
  HEADLESS;

  private static final Path TARGET = Path.of("target").toAbsolutePath();
  private static final int PATIENCE_MINUTES = 15;
  private static Path home;

  /** The folder of the ImageJ, which is made once. */
  public static synchronized Path home() {
    if (home == null) {
      try {
        Path folder = Files.createTempDirectory(TARGET, "ImageJ ");
        assertThat(commandLine("install", folder.toString())).contains("Installed");
        Files.copy(jarOf("ij.IJ"), folder.resolve("ij.jar"));
        // ImageJ comes with this, and opens its Log for each ROI in a group if it is missing.
        Files.write(
            Files.createDirectory(folder.resolve("luts")).resolve("glasbey.lut"), new byte[768]);
        home = folder;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return home;
  }

  /** The one built file whose name matches. */
  public static Path built(String glob) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(TARGET, glob)) {
      List<Path> found = StreamSupport.stream(files.spliterator(), false).toList();
      assertThat(found).as(glob + " in target").hasSize(1);
      return found.get(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs the built command line, and returns what it printed. */
  public static String commandLine(String... arguments) {
    String classPath =
        built("Fuzzy_Segmentation-*.jar")
            + File.pathSeparator
            + TARGET.resolve("lib")
            + File.separator
            + "*";
    return java(List.of("-cp", classPath, "org.fuzzyseg.cli.Main"), arguments);
  }

  /** A path as it is written between the quotes of a macro. */
  public static String inMacro(Path path) {
    return path.toAbsolutePath().toString().replace('\\', '/');
  }

  /** Runs the text of a macro, and returns what it printed. */
  public String run(String macro, String... jvmOptions) {
    try {
      Path file = Files.createTempFile(home(), "test", ".ijm");
      return runFile(Files.writeString(file, macro), "", jvmOptions);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a macro file with an argument, and returns what it printed. */
  public String runFile(Path macro, String argument, String... jvmOptions) {
    List<String> start = new ArrayList<>(List.of(jvmOptions));
    start.add("-Duser.home=" + home());
    start.add("-Dplugins.dir=" + home());
    String classPath = home().resolve("ij.jar").toString();
    if (this == HEADLESS) {
      start.addAll(
          List.of("-Djava.awt.headless=true", "--add-opens=java.base/java.lang=ALL-UNNAMED"));
      classPath +=
          Stream.of(
                  "net.imagej.patcher.LegacyInjector",
                  "javassist.CtClass",
                  "io.github.classgraph.ClassGraph",
                  HeadlessImageJ.class.getName())
              .map(name -> File.pathSeparator + jarOf(name))
              .collect(Collectors.joining());
    }
    start.addAll(
        List.of("-cp", classPath, this == HEADLESS ? HeadlessImageJ.class.getName() : "ij.ImageJ"));
    return java(start, "-batch", macro.toAbsolutePath().toString(), argument);
  }

  /** Runs a JVM, which must end with the status 0, and returns what it printed. */
  public static String java(List<String> start, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // The runs are short, and start sooner without the optimising compiler.
    command.addAll(List.of("-Dfile.encoding=UTF-8", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(start);
    command.addAll(List.of(arguments));
    try {
      Path log = Files.createTempFile(TARGET, "java", ".log");
      Process process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
      process.destroyForcibly();
      String printed = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      Files.delete(log);
      assertThat(ended && process.exitValue() == 0)
          .as("ended well, having printed:%n%s", printed)
          .isTrue();
      return printed;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Path jarOf(String className) {
    try {
      Class<?> type = Class.forName(className, false, ImageJProcess.class.getClassLoader());
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (ClassNotFoundException | URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
