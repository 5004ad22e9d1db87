package org.fuzzyseg.imagej.window;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.imagej.preview.Preview;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ClassColours;
import org.fuzzyseg.render.ClassOverlay;

/** Keeps the preview in step with the window's values, strokes and area, redoing what it must. */
final class LiveResult implements AutoCloseable {
  /** These change how a result looks, or what is done with it, and not the classes. */
  static final Set<String> AFTER_THE_FIT =
      Set.of(
          ClassOverlay.STYLE.key(),
          ClassColours.COLOURS.key(),
          ClassColours.HIDE.key(),
          ClassEdits.NAMES,
          BatchOptions.OUTPUTS.key(),
          BatchOptions.OUT.key(),
          BatchOptions.OVERWRITE.key());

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

  /** Shows the result of valid options; if it is not to be visible, it is still worked out. */
  @SuppressWarnings({"ReferenceEquality", "OptionalEquality"}) // any two ROIs of one size are equal
  void show(Options options, Optional<Roi> within, boolean visible) {
    Map<String, String> ofFit = new TreeMap<>(options.given());
    ofFit.keySet().removeAll(AFTER_THE_FIT);
    Options next = Options.of(ofFit);
    List<Roi> drawn = DrawnStrokes.of(image).rois();
    if (!next.equals(fitted) || drawn != strokes || within != area) {
      fitted = next;
      strokes = drawn;
      area = within;
      preview.propose(() -> host.propose(next, within));
    }
    preview.paintWith(
        glimpse -> visible ? glimpse.classes(options, image.getNChannels()) : List.of());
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
