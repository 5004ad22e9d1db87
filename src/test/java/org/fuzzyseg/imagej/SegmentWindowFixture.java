package org.fuzzyseg.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyseg.imagej.Desktop.await;
import static org.fuzzyseg.imagej.Desktop.control;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.Overlay;
import ij.plugin.frame.Recorder;
import java.awt.Dialog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.swing.JTextArea;
import org.fuzzyseg.Settings;
import org.fuzzyseg.testing.ImageJProcess;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Works the window of Fuzzy Segment with the real mouse and keys, while the recorder runs. */
abstract class SegmentWindowFixture {
  static final String SEGMENT = "Fuzzy Segment...";

  @TempDir Path folder;
  Hands hands;
  Recorder recorder;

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

  /** Opens a file by a line that the recording holds too. */
  ImagePlus open(ImagePlus made) throws IOException {
    String line = "open('" + ImageJProcess.inMacro(Specimens.save(made, folder)) + "');\n";
    Recorder.recordString(line);
    IJ.runMacro(line);
    return Desktop.image(made.getTitle());
  }

  static String status(Dialog window) {
    return control(window, "status", JTextArea.class).getText();
  }

  static void awaitStatus(Dialog window, String part) {
    Desktop.onEventThread(() -> {});
    await(
        "the status '" + part + "'",
        () -> status(window).contains(part) && !status(window).matches("|Working.*"));
  }

  /** The labels of the overlay's tint, or none. */
  static byte[] tint(ImagePlus image) {
    Overlay overlay = image.getOverlay();
    return overlay != null && overlay.get(0) instanceof ImageRoi roi
        ? (byte[]) roi.getProcessor().getPixels()
        : new byte[0];
  }

  static void awaitTint(Dialog window, ImagePlus image, Settings settings) {
    byte[] expected = Specimens.labels(image, settings);
    await("the preview of " + settings, () -> Arrays.equals(tint(image), expected));
    awaitStatus(window, "");
  }

  byte[] accept(Dialog window, String labels) {
    hands.click(window, "OK");
    Desktop.image(labels);
    Desktop.awaitIdle();
    return Specimens.bytes(Desktop.image(labels));
  }

  void assertReplays(String labels, byte[] expected) {
    Desktop.replay(recorder.getText());
    assertThat(Specimens.bytes(Desktop.image(labels))).isEqualTo(expected);
  }
}
