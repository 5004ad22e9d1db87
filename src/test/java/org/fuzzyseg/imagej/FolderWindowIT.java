package org.fuzzyseg.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyseg.imagej.Desktop.await;
import static org.fuzzyseg.imagej.Desktop.control;

import ij.ImagePlus;
import ij.Prefs;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.Dialog;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JButton;
import javax.swing.JComboBox;
import org.fuzzyseg.Settings;
import org.fuzzyseg.testing.NeedsDisplay;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the window of Fuzzy Segment Folder with the real mouse and keys. */
@NeedsDisplay
class FolderWindowIT {
  private static final String FOLDER = "Fuzzy Segment Folder...";

  @TempDir Path folder;
  private Hands hands;

  @BeforeEach
  void start() {
    Desktop.start();
    hands = new Hands();
  }

  @AfterEach
  void tidy() {
    hands.close();
    Desktop.clear();
  }

  @Test
  void aRunTakesTheLastImagesSettingsOpensItsSummaryNamesFailuresAndReplays() throws IOException {
    Path out = folder.resolve("out [1]");
    ImagePlus image = Specimens.shapes("cells.tif", 96, 80, 1);
    Specimens.save(image, folder.resolve("in"));
    Files.writeString(folder.resolve("in/broken.tif"), "not an image");
    Prefs.set("fuzzyseg.fuzzy-segment", "classes=3 sensitivity=1 outputs=masks");
    Recorder recorder = Desktop.record();
    Dialog window = Desktop.open(FOLDER);
    assertThat(new Rectangle(1366, 768).contains(window.getBounds())).isTrue();
    assertThat(control(window, "OK", JButton.class).isEnabled()).isFalse();

    hands.type(window, "input", folder.resolve("in").toString());
    hands.type(window, "out", out.toString());
    hands.click(window, "As for the last image");
    hands.choose(window, "mode", "Apply a saved model");
    assertThat(control(window, "classes", JComboBox.class).isEnabled()).isFalse();
    assertThat(Desktop.text(window)).contains("needs a model file");
    hands.choose(window, "mode", "Fit each");
    hands.click(window, "objects");
    hands.click(window, "Results...");
    Dialog results = Desktop.dialog("Results");
    hands.click(results, "rois");
    Desktop.photograph("folder-choices");
    hands.click(results, "OK");
    await("the results to close", () -> !results.isShowing());
    Desktop.photograph("folder");
    // Off, so that no browser starts.
    hands.click(window, "report");
    hands.click(window, "OK");

    await("the summary", () -> ResultsTable.getResultsTable("summary.csv") != null);
    Dialog failure = Desktop.dialog("Fuzzy Segment Folder");
    Desktop.photograph("folder-results");
    assertThat(ResultsTable.getResultsTable("summary.csv").getColumnAsStrings("status"))
        .contains("done", "failed");
    assertThat(ResultsTable.getResultsTable("summary.csv").getColumnAsStrings("file"))
        .containsExactly("broken.tif", "cells.tif");
    assertThat(ResultsTable.getResultsTable("objects.csv").getColumnAsStrings("file"))
        .containsOnly("cells.tif");
    Desktop.click(failure, "OK");
    Desktop.awaitIdle();
    assertThat(out)
        .isDirectoryContaining("glob:**cells-rois.zip")
        .isDirectoryContaining("glob:**/objects.csv")
        .isDirectoryContaining("glob:**cells-mask-3.tif");
    assertThat(Specimens.bytes(out.resolve("cells-labels.tif")))
        .isEqualTo(
            Specimens.labels(image, Settings.defaults().withClasses(3).with("sensitivity", 1)));

    Path first = Files.move(out, folder.resolve("first"));
    Desktop.replay(recorder.getText());
    assertThat(out.resolve("cells-labels.tif"))
        .hasSameBinaryContentAs(first.resolve("cells-labels.tif"));
  }
}
