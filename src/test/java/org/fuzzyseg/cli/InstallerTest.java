package org.fuzzyseg.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fuzzyseg.io.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallerTest {
  @TempDir Path build;
  @TempDir Path home;

  private static void create(Path folder, String... names) {
    Stream.of(names)
        .forEach(name -> AtomicFile.writeText(folder.resolve(name), "was in " + folder));
  }

  private void install() throws IOException {
    create(build, "lib/ij-1.54p.jar", "lib/imglib2-8.0.0.jar", "lib/commons-math3-3.6.1.jar");
    Path plugin = build.resolve("Fuzzy_Segmentation-0.2.0.jar");
    try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(plugin))) {
      jar.putNextEntry(new ZipEntry("script_templates/Fuzzy_Segmentation/An_Example.ijm"));
    }
    new Installer(ImageJFolder.at(home), line -> {}).install(plugin, build.resolve("lib"));
  }

  private List<String> contents() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> home.relativize(file).toString().replace('\\', '/'))
          .toList();
    }
  }

  @Test
  void fijiKeepsItsLibrariesAndLosesOurOlderJars() throws IOException {
    create(
        home,
        "jars/ij-1.54p.jar",
        "jars/imglib2-7.1.5.jar",
        "jars/commons-math-2.2.jar",
        "jars/Fuzzy_Segmentation.jar",
        "plugins/old/Fuzzy_Segmentation-0.1.0.jar",
        "plugins/Fuzzy_Segmentation_Extras-1.0.jar");
    install();
    assertThat(contents())
        .containsExactlyInAnyOrder(
            "jars/ij-1.54p.jar",
            "jars/imglib2-7.1.5.jar",
            "jars/commons-math-2.2.jar",
            "jars/commons-math3-3.6.1.jar",
            "plugins/Fuzzy_Segmentation-0.2.0.jar",
            "plugins/Fuzzy_Segmentation_Extras-1.0.jar",
            "scripts/Plugins/Fuzzy_Segmentation/Examples/An_Example.ijm");
  }

  @Test
  void installingTwiceIntoImageJChangesNothingOfTheUsers() throws IOException {
    create(home, "ij.jar", "plugins/other/imglib2-8.0.0.jar", "macros/fuzzyseg/An_Example.ijm");
    install();
    install();
    assertThat(contents())
        .containsExactlyInAnyOrder(
            "ij.jar",
            "plugins/other/imglib2-8.0.0.jar",
            "plugins/jars/commons-math3-3.6.1.jar",
            "plugins/Fuzzy_Segmentation-0.2.0.jar",
            "macros/fuzzyseg/An_Example.ijm");
    assertThat(home.resolve("plugins/other/imglib2-8.0.0.jar")).hasContent("was in " + home);
    assertThat(home.resolve("macros/fuzzyseg/An_Example.ijm")).hasContent("was in " + home);
  }

  @Test
  void anOldFijiIsLeftAlone() throws IOException {
    create(home, "jars/imglib2-5.12.0.jar");
    assertThatThrownBy(this::install).hasMessageContaining("Update Fiji");
    assertThat(contents()).containsExactly("jars/imglib2-5.12.0.jar");
  }

  @Test
  void anUnrelatedFolderIsAWrongCall() {
    create(home, "thesis.pdf");
    CommandLineRun run = CommandLineRun.of("install", home);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("neither Fiji nor ImageJ");
  }
}
