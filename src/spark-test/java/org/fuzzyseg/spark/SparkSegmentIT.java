package org.fuzzyseg.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.fuzzyseg.cli.CommandLineRun;
import org.fuzzyseg.testing.ChildJvm;
import org.fuzzyseg.testing.Disk;
import org.fuzzyseg.testing.Foam;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the built jar to two executor processes on loopback, and kills one in mid-job. */
class SparkSegmentIT {
  private static final Path BUILD = Path.of("target", "spark").toAbsolutePath();
  private static final Path HOME = BUILD.resolve("home");

  @TempDir Path folder;

  @BeforeAll
  static void markTheInstallation() throws IOException {
    assertThat(HOME.resolve("jars")).as("Run this test through .ci/spark").isDirectory();
    Files.writeString(HOME.resolve("RELEASE"), "");
  }

  @Test
  void theBlocksOfAVolumeEqualTheLocalOnes() throws Exception {
    Foam.of(320, 192, 96).writeZarr(folder.resolve("foam.ome.zarr"));
    List<String> options = List.of("--classes", "3", "--block", "64");
    Path done = folder.resolve("spark/.foam.blocks/done");
    submitAndKill("foam.ome.zarr", options, () -> Disk.names(done).size() >= 6);
    runLocally("foam.ome.zarr", options);
    assertThat(folder.resolve("spark/foam-labels.ome.zarr/1")).isDirectory();
    assertSameFiles();
  }

  @Test
  void theFilesOfAFolderShareOnePooledModel() throws Exception {
    for (int i = 0; i < 80; i++) {
      Disk.shapes(folder.resolve("plate/well" + i + ".tif"), i);
    }
    List<String> options = List.of("--classes", "3", "--mode", "pooled");
    submitAndKill("plate", options, () -> Files.exists(folder.resolve("spark/well9-labels.tif")));
    runLocally("plate", options);
    assertThat(Disk.column(folder.resolve("spark/summary.csv"), "status"))
        .hasSize(80)
        .isSubsetOf("done", "skipped");
    assertSameFiles();
  }

  private void submitAndKill(String input, List<String> options, BooleanSupplier underWay)
      throws IOException, InterruptedException {
    try (ChildJvm driver = submit(input, options)) {
      driver.await(() -> underWay.getAsBoolean() && bothExecutorsHaveWorked(driver));
      executors(driver).findFirst().orElseThrow().destroyForcibly();
      // Spark numbers a task's attempts after the dot.
      assertThat(driver.finish(0))
          .contains("Lost executor")
          .containsPattern("Finished task \\d+\\.1 ");
    }
  }

  private static boolean bothExecutorsHaveWorked(ChildJvm driver) {
    String log = driver.output();
    return log.contains("executor 0, partition") && log.contains("executor 1, partition");
  }

  /** The driver's only Java children are its executors. */
  private static Stream<ProcessHandle> executors(ChildJvm driver) {
    return driver
        .process()
        .children()
        .filter(child -> child.info().command().orElse("").endsWith("java"));
  }

  /** Paths are relative, as users give them, while each executor works in another folder. */
  private ChildJvm submit(String input, List<String> options) throws IOException {
    Stream<String> spark =
        Stream.of(
            "--master",
            "local-cluster[2,1,512]",
            "--conf",
            "spark.executor.memory=512m",
            "--conf",
            "spark.driver.host=127.0.0.1",
            "--conf",
            "spark.ui.enabled=false",
            "--conf",
            "spark.master.rest.enabled=false",
            BUILD.resolve("fuzzyseg-spark.jar").toString(),
            input,
            "--out",
            "spark");
    ProcessBuilder command =
        new ProcessBuilder(
                ChildJvm.command(
                    List.of(
                        "-Xmx1g",
                        "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                        "--add-opens=java.base/java.nio=ALL-UNNAMED"),
                    HOME.resolve("jars") + "/*",
                    "org.apache.spark.deploy.SparkSubmit",
                    Stream.concat(spark, options.stream()).toArray()))
            .directory(folder.toFile());
    command.environment().put("SPARK_HOME", HOME.toString());
    command.environment().put("SPARK_SCALA_VERSION", "2.13");
    command.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    command.environment().put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    return new ChildJvm(command);
  }

  private void runLocally(String input, List<String> options) {
    CommandLineRun run =
        CommandLineRun.of(
            Stream.concat(
                    Stream.of("segment", folder.resolve(input), "--out", folder.resolve("local")),
                    options.stream())
                .toArray());
    assertThat(run.status()).as(run.err()).isZero();
  }

  /** Every file has the same bytes, but for the summary, which holds paths. */
  private void assertSameFiles() throws IOException {
    List<Path> names = filesIn(folder.resolve("local"));
    assertThat(filesIn(folder.resolve("spark"))).isNotEmpty().isEqualTo(names);
    for (Path name : names) {
      assertThat(folder.resolve("spark").resolve(name))
          .hasSameBinaryContentAs(folder.resolve("local").resolve(name));
    }
  }

  private static List<Path> filesIn(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(file -> Files.isRegularFile(file) && !file.endsWith("summary.csv"))
          .map(root::relativize)
          .sorted()
          .toList();
    }
  }
}
