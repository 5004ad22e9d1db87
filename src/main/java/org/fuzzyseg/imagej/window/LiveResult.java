package org.fuzzyseg.imagej.window;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.imagej.preview.Afterthoughts;
import org.fuzzyseg.imagej.preview.Preview;
import org.fuzzyseg.option.Options;

/** Keeps the preview in step with the window's values, strokes and area, redoing what it must. */
final class LiveResult implements AutoCloseable {
  private final ImagePlus image;
  private final WindowHost host;
  private final Preview preview;
  private Options fitted;
  private List<Roi> strokes;
  private Optional<Roi> area;

  LiveResult(ImagePlus image, WindowHost host, Preview.Watcher watcher) {
    this.image = image;
    this.host = host;
    preview = new Preview(image, watcher);
  }

  /** Shows the result of valid options. */
  @SuppressWarnings({"ReferenceEquality", "OptionalEquality"}) // any two ROIs of one size are equal
  void show(Options options, Optional<Roi> within) {
    Options next = Afterthoughts.removedFrom(options);
    List<Roi> drawn = DrawnStrokes.of(image).rois();
    if (!next.equals(fitted) || drawn != strokes || within != area) {
      fitted = next;
      strokes = drawn;
      area = within;
      preview.propose(() -> host.propose(next, within), options);
    } else {
      preview.revise(options);
    }
  }

  void setVisible(boolean visible) {
    preview.setVisible(visible);
  }

  void mark(List<Roi> elements) {
    preview.mark(elements);
  }

  /** Takes the result away, as the values stand for none. */
  void withdraw() {
    fitted = null;
    preview.withdraw();
  }

  @Override
  public void close() {
    preview.close();
  }
}
