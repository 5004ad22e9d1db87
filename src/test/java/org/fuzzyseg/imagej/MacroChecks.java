package org.fuzzyseg.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyseg.testing.ImageJProcess.inMacro;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fuzzyseg.Settings;
import org.fuzzyseg.testing.DiscField;
import org.fuzzyseg.testing.Disk;
import org.fuzzyseg.testing.ImageJProcess;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What macros must do in the installed plugin, with a display or without. */
abstract class MacroChecks {
  private static final Settings THREE = Settings.defaults().withClasses(3);

  final ImageJProcess imageJ;
  Path folder;

  MacroChecks(ImageJProcess imageJ) {
    this.imageJ = imageJ;
  }

  @BeforeEach
  void makeFolder(@TempDir Path temporary) throws IOException {
    folder = Files.createDirectory(temporary.resolve(Specimens.awkwardName()));
  }

  /** Runs a macro in which {@code dir} is the folder. ImageJ reads macro files as Latin-1. */
  String run(String macro, String... jvmOptions) throws IOException {
    Path file = Files.writeString(folder.resolve("test.ijm"), "dir = getArgument();\n" + macro);
    return imageJ.runFile(file, inMacro(folder) + "/", jvmOptions);
  }

  @Test
  void aHyperstackGetsTheSamePixelsFromEveryFrontEnd() throws IOException {
    ImagePlus image = Specimens.hyperstack("cells.tif");
    Path file = Specimens.save(image, folder);

    String printed =
        run(
            """
            setBatchMode(true);
            open(dir + "cells.tif");
            run("Fuzzy Segment...", "classes=3 channels=2 outputs=all out=[" + dir + "saved]");
            saveAs("Tiff", dir + "shown.tif");
            print(String.join(getList("image.titles"), ";"));
            selectImage("cells.tif");
            print("overlay " + Overlay.size);
            run("Apply Fuzzy Model...", "model=[" + dir + "saved/cells-model.json] outputs=labels");
            saveAs("Tiff", dir + "applied.tif");
            """);
    ImageJProcess.commandLine(
        "segment",
        file.toString(),
        "--out",
        folder.resolve("cli").toString(),
        "--classes",
        "3",
        "--channels",
        "2");

    assertThat(printed)
        .contains(
            "cells-memberships",
            "cells-uncertainty",
            "cells-mask-3",
            "cells-histogram",
            "cells-convergence",
            "overlay 6");
    byte[] expected = Specimens.labels(image, THREE.with("channels", 2));
    for (String labels :
        List.of("shown.tif", "applied.tif", "saved/cells-labels.tif", "cli/cells-labels.tif")) {
      assertThat(Specimens.bytes(folder.resolve(labels))).as(labels).isEqualTo(expected);
    }
    assertThat(folder.resolve("saved/cells-rois.zip")).isNotEmptyFile();
    assertThat(folder.resolve("saved/cells-classes.csv"))
        .hasSameTextualContentAs(folder.resolve("cli/cells-classes.csv"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Fuzzy Segment...|clases=3|Did you mean classes?",
        "Fuzzy Segment...|method=pmfcn|Did you mean pmfcm?",
        "Fuzzy Segment Folder...|input=. out=x mode=poled|Did you mean pooled?"
      })
  void aMistakeStopsTheMacroAndSuggestsTheNearest(String command, String options, String suggestion)
      throws IOException {
    String printed =
        run(
            "newImage('a', '8-bit ramp', 32, 32, 1); run('%s', '%s'); print('went on');"
                .formatted(command, options));

    assertThat(printed).contains(suggestion).doesNotContain("went on").doesNotContain("Exception");
  }

  @Test
  void aFolderIsSegmentedInEachModeDespiteABadFile() throws IOException {
    ImagePlus first = Specimens.shapes("a_dapi.tif", 48, 40, 1);
    Specimens.save(first, folder.resolve("in"));
    Specimens.save(Specimens.shapes("b_dapi.tif", 48, 40, 2), folder.resolve("in/sub"));
    Specimens.save(Specimens.shapes("c_other.tif", 48, 40, 3), folder.resolve("in"));
    Files.writeString(folder.resolve("in/0_broken_dapi.tif"), "not an image");

    String printed =
        run(
            """
            common = "input=[" + dir + "in] names=*_dapi.tif subfolders out=[" + dir;
            run("Fuzzy Segment Folder...", common + "each] classes=3");
            run("Fuzzy Segment Folder...", common + "pooled] classes=3 mode=pooled");
            run("Fuzzy Segment Folder...", common + "model] model=[" + dir + "pooled/a_dapi-model.json]");
            run("Fuzzy Segment Folder...", common + "each] classes=3 resume");
            print("went on");
            """);

    assertThat(printed)
        .contains("0_broken_dapi.tif: failed", "a_dapi.tif: skipped", "went on")
        .doesNotContain("c_other");
    assertThat(Specimens.bytes(folder.resolve("each/a_dapi-labels.tif")))
        .isEqualTo(Specimens.labels(first, THREE));
    assertThat(Specimens.bytes(folder.resolve("model/sub/b_dapi-labels.tif")))
        .isEqualTo(Specimens.bytes(folder.resolve("pooled/sub/b_dapi-labels.tif")));
    assertThat(folder.resolve("pooled/summary.csv")).content().contains("failed", "done");
  }

  @Test
  void theExampleMacroCountsObjects() throws IOException {
    Disk.write(folder.resolve("=1+1.tif"), DiscField.grey(3));
    Disk.write(folder.resolve("a.tif"), DiscField.grey(7));
    Path out = folder.resolve("out");

    String printed =
        imageJ.runFile(installedExample("Segment_And_Count_Folder.ijm"), folder + "|" + out);

    assertThat(printed).contains("2 done");
    assertThat(out.resolve("counts.csv"))
        .content()
        .isEqualToIgnoringNewLines("image,objects\"'=1+1.tif\",6\"a.tif\",14");
    assertThat(Disk.names(out)).contains("a-labels.tif", "objects.csv", "report.html");
  }

  @Test
  void aMacroReadsItsObjectsFromTheResultsTable() throws IOException {
    Disk.write(folder.resolve("a.tif"), DiscField.grey(4));

    String printed =
        run(
            """
            open(dir + "a.tif");
            setResult("earlier", 0, 7);
            run("Fuzzy Segment...", "classes=2 outputs=objects");
            getStatistics(area, mean, min, max);
            print(getTitle(), max, "rows", nResults, getResult("earlier", 0));
            print(getResultLabel(8), getResult("object", 8), round(getResult("mean_1", 8) / 10));
            selectImage("a.tif");
            run("Fuzzy Segment...", "classes=2 outputs=objects split=off");
            print("then", nResults);
            """);

    assertThat(printed).contains("a-objects 8 rows 9 7", "a.tif 8 15", "then 13");
  }

  static Path installedExample(String name) {
    return ImageJProcess.home().resolve("macros/fuzzyseg").resolve(name);
  }
}
