package org.fuzzyseg.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Starts a Java process on the tests' class path, for what needs a heap or a life of its own. */
public final class ChildJvm implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Process process;
  private final Path log;

  /** Starts a prepared command, whose output and errors go to one log. */
  public ChildJvm(ProcessBuilder command) throws IOException {
    log = Files.createTempFile("fuzzyseg", ".log");
    process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  public static ChildJvm start(List<String> flags, Class<?> main, Object... arguments)
      throws IOException {
    return new ChildJvm(
        new ProcessBuilder(
            command(flags, System.getProperty("java.class.path"), main.getName(), arguments)));
  }

  /** The words of a command line; paths and numbers may be given as they are. */
  public static List<String> command(
      List<String> flags, String classPath, String main, Object... arguments) {
    return Stream.of(
            Stream.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
            flags.stream(),
            Stream.of("-cp", classPath, main),
            Stream.of(arguments).map(Object::toString))
        .flatMap(words -> words)
        .toList();
  }

  public Process process() {
    return process;
  }

  /** Waits until a condition holds, and fails if the process ends first. */
  public void await(BooleanSupplier condition) throws InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.getAsBoolean()) {
      if (!process.isAlive() || Instant.now().isAfter(deadline)) {
        throw new AssertionError("The awaited moment never came:\n" + output());
      }
      Thread.sleep(2);
    }
  }

  /** Waits for the end, and returns the output; fails unless the exit status is as expected. */
  public String finish(int status) throws InterruptedException {
    assertThat(process.waitFor()).as(output()).isEqualTo(status);
    return output();
  }

  public String output() {
    try {
      return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Kills the process, and any that it started, without warning. */
  @Override
  public void close() throws IOException {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
    Files.deleteIfExists(log);
  }
}
