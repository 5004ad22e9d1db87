package org.fuzzyseg.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyseg.imagej.Desktop.await;
import static org.fuzzyseg.imagej.Desktop.control;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.gui.TextRoi;
import ij.measure.ResultsTable;
import ij.plugin.frame.RoiManager;
import ij.process.ImageProcessor;
import java.awt.Dialog;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.swing.JLabel;
import org.fuzzyseg.imagej.window.DrawnStrokes;
import org.fuzzyseg.testing.NeedsDisplay;
import org.fuzzyseg.testing.Nuclei;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.Test;

/** Three common tasks from start to end in the window, and the replay of each. */
@NeedsDisplay
class WindowTasksIT extends SegmentWindowFixture {
  @Test
  void countedAndMeasuredNucleiTakeTwoClicks() {
    Dialog window = trySample("Try It on Nuclei", "nuclei.png");
    ImagePlus image = Desktop.image("nuclei.png");

    hands.click(window, "objects");
    awaitStatus(window, "found");
    Desktop.photograph("nuclei");
    assertThat(status(window))
        .startsWith("Bright objects")
        .endsWith("; " + Nuclei.COUNT + " found.");
    assertThat(image.getOverlay().toArray())
        .filteredOn(TextRoi.class::isInstance)
        .hasSize(Nuclei.COUNT);
    accept(window, "nuclei-labels");
    Desktop.photograph("nuclei-results");

    assertThat(hands.clicks()).isEqualTo(2);
    Roi[] rois = RoiManager.getInstance().getRoisAsArray();
    assertThat(rois).hasSize(Nuclei.COUNT);
    for (Nuclei.Nucleus nucleus : Nuclei.all()) {
      assertThat(rois).filteredOn(roi -> roi.containsPoint(nucleus.x(), nucleus.y())).hasSize(1);
    }
    double[] means = ResultsTable.getResultsTable().getColumn("mean_1");
    ImageProcessor pixels = image.getProcessor().duplicate();
    pixels.setRoi(rois[0]);
    assertThat(means[0]).isCloseTo(pixels.getStats().mean, within(1e-3));
    assertThat(WindowManager.getNonImageWindows())
        .filteredOn(frame -> !frame.equals(recorder))
        .noneMatch(frame -> frame.getBounds().intersects(image.getWindow().getBounds()));

    Desktop.replay(recorder.getText());
    assertThat(ResultsTable.getResultsTable().getColumn("mean_1"))
        .hasSize(Nuclei.COUNT)
        .isEqualTo(means);
  }

  @Test
  void aStainsShareOfASelectionTakesThreeClicks() {
    Dialog window = trySample("Try It on Stained Tissue", "ihc.png");
    ImagePlus image = Desktop.image("ihc.png");
    assertThat(new Rectangle(1366, 768).contains(window.getBounds())).isTrue();
    assertThat(window.getBounds().intersects(image.getWindow().getBounds())).isFalse();

    hands.drag(image, 150, 200, 450, 480);
    hands.click(window, "selection");
    await("the preview", () -> tint(image).length > 0 && tint(image)[0] == 0);
    awaitStatus(window, "");
    Desktop.photograph("stain");
    String share = control(window, "share 1", JLabel.class).getText();
    byte[] previewed = tint(image);
    byte[] labels = accept(window, "ihc-labels");
    Desktop.photograph("stain-results");

    assertThat(hands.clicks()).as("the drag, the tick and OK").isEqualTo(3);
    assertThat(labels).isEqualTo(previewed);
    ResultsTable table = ResultsTable.getResultsTable("ihc-classes");
    assertThat(DoubleStream.of(table.getColumn("pixels")).sum()).isEqualTo(300 * 280);
    assertThat(100 * table.getValue("fraction", 0))
        .isCloseTo(Double.parseDouble(share.replace("%", "")), within(0.051));
    assertThat(IJ.getImage()).isSameAs(image);
    assertThat(
            Desktop.image("ihc-labels")
                .getWindow()
                .getBounds()
                .intersects(image.getWindow().getBounds()))
        .isFalse();
    assertReplays("ihc-labels", labels);
  }

  @Test
  void strokesMendAWrongResultWithADragAndAKeyEach() throws IOException {
    ImagePlus image = open(Specimens.shapes("cells.tif", 256, 256, 1));
    byte[] truth = Phantom.shapes(256, 256).truth();
    Dialog window = Desktop.open(SEGMENT);
    hands.choose(window, "classes", "2");
    await(
        "two classes",
        () -> IntStream.range(0, tint(image).length).map(i -> tint(image)[i]).max().orElse(0) == 2);

    hands.drag(image, 170, 170, 190, 180);
    hands.press(KeyEvent.VK_3);
    hands.click(window, "Draw");
    hands.drag(image, 40, 70, 90, 110);
    hands.press(KeyEvent.VK_2);
    hands.drag(image, 40, 130, 90, 120);
    hands.press(KeyEvent.VK_1);
    hands.press(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
    hands.drag(image, 150, 15, 235, 50);
    hands.press(KeyEvent.VK_1);
    await("the mended overlay", () -> agreement(tint(image), truth) > 0.97);
    awaitStatus(window, "");
    byte[] previewed = tint(image);
    hands.click(window, "Where next?");
    awaitStatus(window, "ring");
    Desktop.photograph("strokes");
    assertThat(DrawnStrokes.of(image).rois()).extracting(Roi::getGroup).containsExactly(3, 2, 1);
    byte[] labels = accept(window, "cells-labels");
    assertThat(labels).isEqualTo(previewed);

    String recording = recorder.getText();
    Specimens.shapes("next.tif", 64, 64, 2).show();
    Dialog next = Desktop.open(SEGMENT);
    assertThat(control(next, "strokes 1", JLabel.class).getText())
        .as("the last image's strokes")
        .isEmpty();
    Desktop.replay(recording);
    assertThat(Specimens.bytes(Desktop.image("cells-labels"))).isEqualTo(labels);
  }

  private static double agreement(byte[] labels, byte[] truth) {
    return IntStream.range(0, labels.length).filter(i -> labels[i] == truth[i]).count()
        / (double) truth.length;
  }

  private static Dialog trySample(String command, String title) {
    IJ.doCommand(command);
    Dialog window = Desktop.dialog("Fuzzy Segment: " + title);
    awaitStatus(window, "");
    return window;
  }
}
