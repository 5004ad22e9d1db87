package org.fuzzyseg.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.fuzzyseg.cli.CommandLineRun;
import org.fuzzyseg.internal.Bridge;
import org.fuzzyseg.io.ModelFile;
import org.fuzzyseg.testing.Disk;
import org.fuzzyseg.testing.StoredModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
  @Test
  void aMistypedNameIsRefusedBeforeTheImageIsOpened(@TempDir Path folder) {
    CommandLineRun run =
        CommandLineRun.of(
            "segment",
            folder.resolve("absent.tif"),
            "--outputs",
            "labels,membership",
            "--out",
            folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Did you mean memberships?").doesNotContain("absent.tif");
  }

  @Test
  void theMapsOfEveryMethodCanBeAskedForByName() {
    Path folder = StoredModels.folder(1);
    assertThat(
            Disk.names(folder).stream()
                .map(name -> Bridge.get().unwrap(ModelFile.read(folder.resolve(name))))
                .flatMap(model -> model.mapLayers().keySet().stream()))
        .contains("shading", "typicality")
        .allMatch(name -> OutputOptions.OUTPUTS.parse(name).has(name));
  }
}
