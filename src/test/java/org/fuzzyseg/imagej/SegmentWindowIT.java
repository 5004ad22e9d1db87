package org.fuzzyseg.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyseg.imagej.Desktop.await;
import static org.fuzzyseg.imagej.Desktop.control;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageRoi;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.awt.Dialog;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.JTree;
import org.fuzzyseg.Settings;
import org.fuzzyseg.method.Standing;
import org.fuzzyseg.testing.NeedsDisplay;
import org.junit.jupiter.api.Test;

/** The controls of the window of Fuzzy Segment. */
@NeedsDisplay
class SegmentWindowIT extends SegmentWindowFixture {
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
    Desktop.focus(window);
    ImagePlus other = open(Specimens.shapes("other.tif", 20, 20, 2));
    Desktop.focus(other.getWindow());
    Desktop.focus(window);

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
