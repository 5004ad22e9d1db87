package org.fuzzyseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.testing.ImageJProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two zips that the build makes. */
class ZipsIT {
  /** Those of our libraries that a Fiji has. */
  private static final Set<String> IN_FIJI =
      Set.of(
          // ImageJ2 itself.
          "ij",
          "imglib2",
          "scijava-common",
          "parsington",
          // In the listings of Fiji's jars folder.
          "commons-math3",
          "commons-codec",
          "commons-io",
          "commons-lang3",
          "gson",
          // With N5.
          "lz4-java",
          // With Bio-Formats, which logs through the one and whose ome-codecs needs the others.
          "slf4j-api",
          "ome-jai",
          "aircompressor");

  @TempDir Path folder;

  private static String artifact(Path jar) {
    return jar.getFileName().toString().replaceFirst("-\\d.*", "");
  }

  private List<String> unpack(String glob) throws IOException {
    List<String> names = new ArrayList<>();
    try (ZipFile zip = new ZipFile(ImageJProcess.built(glob).toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory()) {
          AtomicFile.write(
              folder.resolve(entry.getName()), out -> zip.getInputStream(entry).transferTo(out));
          names.add(entry.getName());
        }
      }
    }
    return names;
  }

  @Test
  void theFijiZipIsLaidOutAsAnUpdateSiteAndHoldsJustWhatFijiLacks() throws IOException {
    List<String> names = unpack("fuzzyseg-*-fiji.zip");

    assertThat(names)
        .allMatch(
            name ->
                name.matches(
                    "plugins/Fuzzy_Segmentation-.*\\.jar|jars/[^/]*\\.jar|scripts/Plugins/.*/[^/]*_[^/]*"))
        .anyMatch(name -> name.endsWith("/Segment_Dataset.groovy"));
    List<String> needed =
        ImageJFolder.jarsIn(Path.of("target/lib"), 1).stream()
            .map(ZipsIT::artifact)
            .filter(name -> !name.equals("picocli"))
            .toList();
    assertThat(
            names.stream()
                .filter(name -> name.startsWith("jars/"))
                .map(name -> artifact(Path.of(name))))
        .contains("commons-csv")
        .containsExactlyInAnyOrderElementsOf(
            needed.stream().filter(name -> !IN_FIJI.contains(name)).toList());
    String plugin =
        names.stream().filter(name -> name.startsWith("plugins/")).findAny().orElseThrow();
    try (FileSystem jar = FileSystems.newFileSystem(folder.resolve(plugin))) {
      assertThat(Files.readString(jar.getPath("plugins.config"))).contains("\"Fuzzy Segment...\"");
      assertThat(Files.readString(jar.getPath("META-INF/json/org.scijava.plugin.Plugin")))
          .contains("DefaultFuzzySegService", "FuzzySegmentCommand");
      assertThat(jar.getPath("ij")).doesNotExist();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-Xmx64m", "-Xmx1g -XX:+UseG1GC"})
  @DisabledOnOs(OS.WINDOWS)
  void theStandaloneZipSegmentsWhereverItIsUnpacked(String javaOptions)
      throws IOException, InterruptedException {
    String script =
        unpack("fuzzyseg-*-standalone.zip").stream()
            .filter(name -> name.endsWith("/fuzzyseg"))
            .findAny()
            .orElseThrow();
    String image = Path.of("test-images/cell.png").toAbsolutePath().toString();
    ProcessBuilder command =
        new ProcessBuilder("sh", script, "segment", image, "--classes", "2", "--out", "out");
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    command.environment().put("JAVA_OPTS", javaOptions);

    Process process = command.directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(process.waitFor()).as(printed).isZero();
    assertThat(folder.resolve("out/cell-labels.tif")).isNotEmptyFile();
  }
}
