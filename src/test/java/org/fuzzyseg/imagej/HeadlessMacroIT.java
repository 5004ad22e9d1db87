package org.fuzzyseg.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fuzzyseg.render.ClassRois;
import org.fuzzyseg.testing.ImageJProcess;
import org.junit.jupiter.api.Test;

class HeadlessMacroIT extends MacroChecks {
  HeadlessMacroIT() {
    super(ImageJProcess.HEADLESS);
  }

  @Test
  void theExampleMacroSegmentsAFolder() throws IOException {
    Specimens.save(Specimens.shapes("a.tif", 48, 40, 1), folder.resolve("in/sub"));

    imageJ.runFile(
        installedExample("Segment_Folder_Headless.ijm"),
        folder.resolve("in") + "|" + folder.resolve("out"));

    assertThat(Specimens.bytes(folder.resolve("out/sub/a-labels.tif"))).containsOnly(1, 2, 3);
    assertThat(folder.resolve("out/summary.csv")).content().contains("done");
  }

  @Test
  void savedRoisServeAsExamplesAndTheTableIsPrinted() throws IOException {
    Specimens.save(Specimens.shapes("a.tif", 64, 64, 1), folder);
    try (OutputStream out = Files.newOutputStream(folder.resolve("examples.zip"))) {
      ClassRois.writeZip(List.of(Specimens.example(42, 40, 1), Specimens.example(50, 2, 2)), out);
    }

    String printed =
        run(
            """
            open(dir + "a.tif");
            run("Fuzzy Segment...", "examples=[" + dir + "examples.zip]");
            print("disc", getPixel(46, 44), "ground", getPixel(60, 2));
            """);

    assertThat(printed).contains("disc 1 ground 2", "a-classes", "mm^2");
  }

  @Test
  void heapAndThreadsStayFlatOverFiveHundredImages() throws IOException {
    Path first = Specimens.save(Specimens.shapes("0.tif", 64, 64, 1), folder.resolve("few"));
    Files.createDirectory(folder.resolve("many"));
    for (int i = 0; i < 500; i++) {
      Files.copy(first, folder.resolve("many/" + i + ".tif"));
    }

    String printed =
        run(
            """
            setBatchMode(true);
            segment("few");
            segment("many");

            function segment(name) {
              run("Fuzzy Segment Folder...", "classes=3 method=fcm input=[" + dir + name + "] out=[" + dir + name + "-out]");
              files = getFileList(dir + name);
              for (i = 0; i < files.length; i++) {
                open(dir + name + "/" + files[i]);
                run("Fuzzy Segment...", "classes=3 method=fcm outputs=labels,memberships,overlay");
                close("*");
              }
              call("java.lang.System.gc");
              print("used", call("java.lang.Thread.activeCount"), IJ.currentMemory());
            }
            """,
            "-XX:SoftRefLRUPolicyMSPerMB=0");

    List<MatchResult> used =
        Pattern.compile("used (\\d+) (\\d+)").matcher(printed).results().toList();
    assertThat(used).as(printed).hasSize(2);
    assertThat(folder.resolve("many-out/499-labels.tif")).exists();
    // AWT's two threads come and go by themselves.
    assertThat(Integer.parseInt(used.get(1).group(1)))
        .as("threads")
        .isLessThanOrEqualTo(Integer.parseInt(used.get(0).group(1)) + 2);
    // Even the labels alone, the smallest result, would add up to 2 MB.
    assertThat(Long.parseLong(used.get(1).group(2)) - Long.parseLong(used.get(0).group(2)))
        .isLessThan(1_500_000);
  }
}
