package org.fuzzyseg.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cli.CommandLineRun;
import org.fuzzyseg.cli.Main;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.output.Measurements;
import org.fuzzyseg.run.Note;
import org.fuzzyseg.testing.ChildJvm;
import org.fuzzyseg.testing.Disk;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes that are killed, stopped, short of disk, or in another locale. */
class NothingLostTest {
  private static final List<String> QUICK_START =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
  private static final int FILES = 40;

  @TempDir static Path inputs;
  @TempDir Path out;

  @BeforeAll
  static void writeImages() {
    IntStream.range(0, FILES).forEach(i -> Disk.shapes(inputs.resolve("well" + i + ".tif"), i));
  }

  private static Object[] call(Path input, Path out, String... options) {
    return Stream.concat(
            Stream.of("segment", input, "--out", out, "--classes", 3, "--method", "pmfcm"),
            Stream.of(options))
        .toArray();
  }

  @Test
  void aRerunFinishesABatchThatWasKilled(@TempDir Path undisturbed) throws Exception {
    try (ChildJvm run = ChildJvm.start(QUICK_START, Main.class, call(inputs, out))) {
      run.await(
          () ->
              Files.exists(out.resolve("well2-labels.tif"))
                  && Disk.names(out).get(0).endsWith(".draft"));
    }
    assertThat(CommandLineRun.of(call(inputs, out, "--resume")).status()).isZero();
    assertThat(Disk.column(out.resolve("summary.csv"), "status"))
        .startsWith("skipped")
        .endsWith("done");
    CommandLineRun.of(call(inputs, undisturbed));
    assertThat(Disk.names(out)).isEqualTo(Disk.names(undisturbed));
    Disk.names(out).stream()
        .filter(name -> name.startsWith("well"))
        .forEach(
            name ->
                assertThat(out.resolve(name)).hasSameBinaryContentAs(undisturbed.resolve(name)));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aStoppedBatchTidiesUpAndSaysHowFarItGot() throws Exception {
    try (ChildJvm run = ChildJvm.start(QUICK_START, Main.class, call(inputs, out))) {
      run.await(() -> Files.exists(out.resolve("well1-labels.tif")));
      run.process().toHandle().destroy();
      run.process().waitFor();
      assertThat(run.output()).contains("Stopped").doesNotContain("Exception");
    }
    assertThat(Disk.names(out)).noneMatch(name -> name.startsWith("."));
    assertThat(Disk.column(out.resolve("summary.csv"), "status"))
        .startsWith("done")
        .endsWith("stopped");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aWriteThatFailsHalfWayLeavesTheEarlierResults() throws Exception {
    Path image = inputs.resolve("well0.tif");
    CommandLineRun.of(call(image, out, "--smoothness", "0"));
    List<String> names = Disk.names(out);
    float[] memberships = Disk.values(out.resolve("well0-memberships.tif"));
    // A limit on file size fails a write as a full disk does. Only the memberships pass it.
    List<String> command =
        new ArrayList<>(List.of("sh", "-c", "ulimit -f 16 && exec \"$@\"", "sh"));
    command.addAll(
        ChildJvm.command(
            List.of("-XX:-UsePerfData"),
            System.getProperty("java.class.path"),
            Main.class.getName(),
            call(image, out, "--overwrite")));
    try (ChildJvm run = new ChildJvm(new ProcessBuilder(command))) {
      assertThat(run.finish(1)).contains("Cannot write", "well0-memberships.tif", "free space");
    }
    assertThat(Disk.names(out)).isEqualTo(names);
    assertThat(Disk.values(out.resolve("well0-memberships.tif"))).isEqualTo(memberships);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de", "tr"})
  void everyFileIsTheSameInAnotherLocale(String language, @TempDir Path usual) throws Exception {
    Path image =
        Disk.write(
            usual.resolve("IMAGE.TIF"),
            Phantom.shapes(48, 40)
                .withGaussianNoise(9, 1)
                .image()
                .withSpacing(Spacing.of(0.25, 0.25, 1, "mm")));
    String[] options = {
      "--fuzziness", "1.5", "--filter", "MEDIAN", "--outputs", "MEMBERSHIPS,classes,model"
    };
    CommandLineRun.of(call(image, usual, options));
    List<String> flags =
        Stream.concat(QUICK_START.stream(), Stream.of("-Duser.language=" + language)).toList();
    try (ChildJvm run = ChildJvm.start(flags, Main.class, call(image, out, options))) {
      run.finish(0);
    }
    assertThat(Disk.names(out))
        .hasSize(3)
        .allSatisfy(
            name -> assertThat(out.resolve(name)).hasSameBinaryContentAs(usual.resolve(name)));
  }

  @Test
  void aFileNamedLikeAFormulaStaysTextInTheSummary() throws IOException {
    Outcome outcome =
        new Outcome(
            "=cmd|x, \"y\".tif",
            "-r",
            Outcome.Status.FAILED,
            List.of(new Note(Note.Kind.WARNING, "@note")),
            Measurements.NONE);
    Path summary = out.resolve("summary.csv");
    SummaryFile.write(
        summary,
        BatchRequest.of(List.of(), Options.of(Map.of("out", out.toString()))),
        List.of(outcome));
    assertThat(Files.readAllLines(summary).get(1))
        .isEqualTo("\"'=cmd|x, \"\"y\"\".tif\",failed,'-r,,,'@note,'@note");
  }
}
