package org.fuzzyseg.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyseg.imagej.Desktop.await;
import static org.fuzzyseg.imagej.Desktop.control;

import ij.IJ;
import ij.plugin.frame.Recorder;
import java.awt.Dialog;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JTextArea;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.render.ImagePlusSource;
import org.fuzzyseg.testing.NeedsDisplay;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Picks from the gallery with the real mouse, and replays what was recorded. */
@NeedsDisplay
class GalleryIT {
  private Hands hands;
  private Recorder recorder;
  private Dialog window;

  @BeforeEach
  void openTheSample() {
    Desktop.start();
    hands = new Hands();
    recorder = Desktop.record();
    IJ.doCommand("Try It on Stained Tissue");
    window = Desktop.dialog("Fuzzy Segment: ihc.png");
  }

  @AfterEach
  void tidy() {
    hands.close();
    Desktop.clear();
  }

  private Dialog openGallery() {
    hands.click(window, "Gallery...");
    await("the gallery", () -> Desktop.find("Gallery: ihc.png").isPresent());
    return Desktop.find("Gallery: ihc.png").orElseThrow();
  }

  @Test
  void aClickTakesATilesOptionsAndTheRecorderWritesThem() {
    hands.choose(window, "classes", "3");
    Dialog gallery = openGallery();
    JTextArea status = control(gallery, "gallery status", JTextArea.class);
    while (!status.getText().contains("come first")) {
      String before = status.getText();
      await(
          "the next tile", () -> before.contains("come first") || !status.getText().equals(before));
    }
    Desktop.photograph("gallery");
    assertThat(new Rectangle(1366, 768).contains(gallery.getBounds())).isTrue();

    JButton dark = control(gallery, "find=dark", JButton.class);
    Desktop.onEventThread(() -> dark.scrollRectToVisible(new Rectangle(dark.getSize())));
    hands.click(gallery, "find=dark");
    await("the gallery to close", () -> !gallery.isShowing());
    assertThat(control(window, "find", JComboBox.class).getSelectedItem())
        .isEqualTo("Dark objects");
    hands.click(window, "OK");
    Desktop.image("ihc-labels");
    Desktop.awaitIdle();

    byte[] expected =
        new Segmenter(Settings.defaults().with("find", "dark"))
            .segment(ImagePlusSource.of(Desktop.image("ihc.png")))
            .labelPlane(0, 0);
    assertThat(Specimens.bytes(Desktop.image("ihc-labels"))).isEqualTo(expected);
    assertThat(recorder.getText()).contains("find=dark").doesNotContain("classes=3");
    Desktop.replay(recorder.getText());
    assertThat(Specimens.bytes(Desktop.image("ihc-labels"))).isEqualTo(expected);
  }

  @Test
  void escapeStopsTheWorkAndLeavesTheWindowAsItWas() {
    Dialog gallery = openGallery();
    await("the focus", gallery::isFocused);
    hands.press(KeyEvent.VK_ESCAPE);

    await("the work to stop", () -> !Desktop.threads().contains("fuzzyseg-gallery"));
    assertThat(gallery.isShowing()).isFalse();
    assertThat(window.isShowing()).isTrue();
    assertThat(control(window, "find", JComboBox.class).getSelectedIndex()).isZero();
  }
}
