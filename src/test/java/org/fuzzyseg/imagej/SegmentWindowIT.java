package org.fuzzyseg.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyseg.imagej.Desktop.await;
import static org.fuzzyseg.imagej.Desktop.control;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageRoi;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.TextRoi;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import ij.process.ImageProcessor;
import java.awt.Dialog;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JTree;
import org.fuzzyseg.Settings;
import org.fuzzyseg.imagej.window.DrawnStrokes;
import org.fuzzyseg.method.Standing;
import org.fuzzyseg.testing.ImageJProcess;
import org.fuzzyseg.testing.NeedsDisplay;
import org.fuzzyseg.testing.Nuclei;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the window of Fuzzy Segment with the real mouse and keys, and replays what was recorded. */
@NeedsDisplay
class SegmentWindowIT {
  private static final String SEGMENT = "Fuzzy Segment...";

  @TempDir Path folder;
  private Hands hands;
  private Recorder recorder;

  @BeforeEach
  void start() {
    Desktop.start();
    hands = new Hands();
    IJ.setTool("rectangle");
    recorder = Desktop.record();
  }

  @AfterEach
  void tidy() {
    hands.close();
    Desktop.clear();
  }

  private static Dialog trySample(String command, String title) {
    IJ.doCommand(command);
    Dialog window = Desktop.dialog("Fuzzy Segment: " + title);
    awaitStatus(window, "");
    return window;
  }

  /** Opens a file by a line that the recording holds too. */
  private ImagePlus open(ImagePlus made) throws IOException {
    String line = "open('" + ImageJProcess.inMacro(Specimens.save(made, folder)) + "');\n";
    Recorder.recordString(line);
    IJ.runMacro(line);
    return Desktop.image(made.getTitle());
  }

  private static String status(Dialog window) {
    return control(window, "status", JTextArea.class).getText();
  }

  private static void awaitStatus(Dialog window, String part) {
    Desktop.onEventThread(() -> {});
    await(
        "the status '" + part + "'",
        () -> status(window).contains(part) && !status(window).matches("|Working.*"));
  }

  /** The labels of the overlay's tint, or none. */
  private static byte[] tint(ImagePlus image) {
    Overlay overlay = image.getOverlay();
    return overlay != null && overlay.get(0) instanceof ImageRoi roi
        ? (byte[]) roi.getProcessor().getPixels()
        : new byte[0];
  }

  private static void awaitTint(Dialog window, ImagePlus image, Settings settings) {
    byte[] expected = Specimens.labels(image, settings);
    await("the preview of " + settings, () -> Arrays.equals(tint(image), expected));
    awaitStatus(window, "");
  }

  private byte[] accept(Dialog window, String labels) {
    hands.click(window, "OK");
    Desktop.image(labels);
    Desktop.awaitIdle();
    return Specimens.bytes(Desktop.image(labels));
  }

  private void assertReplays(String labels, byte[] expected) {
    Desktop.replay(recorder.getText());
    assertThat(Specimens.bytes(Desktop.image(labels))).isEqualTo(expected);
  }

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

  @Test
  void theLegendRenamesMergesAndHidesAndTheSliderIsLive() throws IOException {
    ImagePlus image = open(Specimens.shapes("cells.tif", 200, 160, 1));
    Dialog window = Desktop.open(SEGMENT);
    hands.choose(window, "classes", "4");
    Settings four = Settings.defaults().withClasses(4);
    awaitTint(window, image, four);

    hands.pick(window, "class 2 menu", "Merge with class 3");
    awaitTint(window, image, four.with("merge", "2+3"));
    hands.type(window, "name 3", "disc");
    byte[] before = tint(image);
    JSlider slider = control(window, "sensitivity slider", JSlider.class);
    int middle = slider.getHeight() / 2;
    hands.drag(
        slider,
        new Point(slider.getWidth() / 2, middle),
        new Point(slider.getWidth() * 3 / 4, middle));
    String sensitivity = control(window, "sensitivity", JTextField.class).getText();
    awaitTint(window, image, four.with("merge", "2+3").with("sensitivity", sensitivity));
    byte[] previewed = tint(image);
    assertThat(previewed).isNotEqualTo(before);
    hands.click(window, "show 2");
    await(
        "class 2 to go",
        () ->
            ((ImageRoi) image.getOverlay().get(0)).getProcessor().getColorModel().getAlpha(2) == 0);
    Desktop.photograph("legend");

    assertThat(accept(window, "cells-labels")).isEqualTo(previewed);
    assertThat(ResultsTable.getResultsTable("cells-classes").getStringValue("name", 2))
        .isEqualTo("disc");
    assertReplays("cells-labels", previewed);
  }

  @Test
  void oneKeyHidesTheOverlayAndCancelLeavesTheImageAsItWas() throws IOException {
    ImagePlus image = open(Specimens.shapes("cells.tif", 96, 80, 1));
    Roi own = new OvalRoi(5, 5, 9, 9);
    image.setOverlay(new Overlay(own));
    short[] pixels = ((short[]) image.getProcessor().getPixels()).clone();
    Dialog window = Desktop.open(SEGMENT);
    hands.choose(window, "classes", "4");
    byte[] four = Specimens.labels(image, Settings.defaults().withClasses(4));
    await("the preview", () -> Arrays.equals(tint(image), four));

    hands.press(KeyEvent.VK_H);
    await("the overlay to go", () -> tint(image).length == 0);
    hands.press(KeyEvent.VK_H);
    await("the overlay to return", () -> Arrays.equals(tint(image), four));

    hands.type(window, "smoothness", "lots");
    awaitStatus(window, "must be a number");
    assertThat(control(window, "OK", JButton.class).isEnabled()).isFalse();
    hands.click(window, "Help");
    Dialog help = Desktop.dialog("Fuzzy Segment Help");
    await("the help to be in front", help::isFocused);
    hands.press(KeyEvent.VK_ESCAPE);
    await("the help to close", () -> !help.isShowing());

    hands.click(window, "Cancel");
    Desktop.awaitIdle();
    assertThat(image.getOverlay().toArray()).containsExactly(own);
    assertThat(image.getProcessor().getPixels()).isEqualTo(pixels);
    assertThat(image.changes).isFalse();
    assertThat(WindowManager.getImageTitles()).containsExactly("cells.tif");
    assertThat(recorder.getText()).doesNotContain(SEGMENT);
  }

  @Test
  void aMethodsOptionsAreRecordedAndRememberedButNotByMacros() throws IOException {
    ImagePlus image = open(Specimens.shapes("cells.tif", 96, 80, 1));
    Dialog window = Desktop.open(SEGMENT);
    hands.choose(window, "classes", "4");
    hands.click(window, "Method...");
    Dialog methods = Desktop.dialog("Method");
    JTree tree = control(methods, "method", JTree.class);
    hands.click(tree, 120, tree.getRowBounds(2).y + 5);
    hands.choose(methods, "filter", "median");
    Desktop.photograph("methods");
    assertThat(new Rectangle(1366, 768).contains(methods.getBounds())).isTrue();
    hands.click(methods, "OK");
    await("the methods to close", () -> !methods.isShowing());
    hands.click(window, "Options");
    Dialog options = Desktop.dialog("Options");
    String method = Standing.recommendations().get(0).id();
    assertThat(Desktop.text(options)).contains("filter=median method=" + method);
    Desktop.onEventThread(options::dispose);
    ImagePlus other = open(Specimens.shapes("other.tif", 20, 20, 2));
    await("the other image", () -> other.getWindow().isFocused());
    Desktop.onEventThread(window::toFront);

    byte[] labels = accept(window, "cells-labels");
    assertThat(labels)
        .isEqualTo(
            Specimens.labels(
                image,
                Settings.defaults().withClasses(4).withMethod(method).with("filter", "median")));
    String recording = recorder.getText();

    Dialog again = Desktop.open(SEGMENT);
    assertThat(control(again, "classes", JComboBox.class).getSelectedItem()).isEqualTo("4");
    hands.click(again, "Cancel");
    Desktop.awaitIdle();
    CompletableFuture.runAsync(() -> IJ.run(image, SEGMENT, "")).join();
    assertThat(Specimens.bytes(Desktop.image("cells-labels")))
        .isEqualTo(Specimens.labels(image, Settings.defaults()));
    assertThat(ResultsTable.getResultsTable("cells-classes-1").size())
        .as("the first table")
        .isEqualTo(4);

    Desktop.replay(recording);
    assertThat(Specimens.bytes(Desktop.image("cells-labels"))).isEqualTo(labels);
  }

  @Test
  void aStacksPreviewIsItsResultAndTheCommandKeepsToOneWindow() throws IOException {
    ImagePlus stack = open(Specimens.hyperstack("stack.tif"));
    Dialog window = Desktop.open(SEGMENT);
    IJ.doCommand(SEGMENT);
    await("the second call to end", () -> Collections.frequency(Desktop.threads(), SEGMENT) == 1);
    hands.click(window, "channels:1");
    stack.setPosition(1, 3, 2);
    await(
        "the preview to follow",
        () -> tint(stack).length > 0 && stack.getOverlay().get(0).getZPosition() == 3);
    awaitStatus(window, "");
    assertThat(
            Stream.of(Window.getWindows())
                .filter(open -> open instanceof Dialog && open.isShowing()))
        .containsExactly(window);
    byte[] previewed = tint(stack);
    assertThat(accept(window, "stack-labels"))
        .endsWith(previewed)
        .isEqualTo(Specimens.labels(stack, Settings.defaults().with("channels", 2)));

    IJ.selectWindow("stack-labels");
    IJ.doCommand(SEGMENT);
    Dialog again = Desktop.dialog("Fuzzy Segment: stack.tif");
    stack.close();
    await("the window to close with its image", () -> !again.isShowing());
  }
}
