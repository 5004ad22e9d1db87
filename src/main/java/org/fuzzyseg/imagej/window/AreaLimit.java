package org.fuzzyseg.imagej.window;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.Optional;

/**
 * The area to which the work is limited. While it is on it follows the image's selection, but gives
 * back a selection that turns out to be a stroke, and outlasts one that is dropped to draw inside.
 */
@SuppressWarnings("ReferenceEquality") // any two ROIs of one size are equal
final class AreaLimit {
  private final ImagePlus image;
  private Optional<Roi> area = Optional.empty();
  private Optional<Roi> before = Optional.empty();
  private Roi followed;

  /** It starts on if an area is selected. */
  AreaLimit(ImagePlus image) {
    this.image = image;
    turn(true);
  }

  Optional<Roi> area() {
    return area;
  }

  boolean isPossible() {
    return area.isPresent() || selectedArea().isPresent();
  }

  void turn(boolean on) {
    before = Optional.empty();
    followed = on ? selectedArea().orElse(null) : null;
    area = Optional.ofNullable(followed).map(roi -> (Roi) roi.clone());
  }

  /** Takes over the selected area, if it is on. Tells whether that has changed anything. */
  boolean follow() {
    Roi selection = selectedArea().orElse(null);
    if (area.isEmpty() || selection == null || isSame(selection, area.orElseThrow())) {
      return false;
    }
    before = selection == followed ? before : area;
    followed = selection;
    area = Optional.of((Roi) selection.clone());
    return true;
  }

  /** Goes back to the earlier area, if this selection has taken its place. */
  void release(Roi stroke) {
    if (stroke == followed) {
      area = before;
      followed = null;
    }
  }

  /** Makes the image's selection say what this does. Tells whether it had to be changed. */
  boolean impose() {
    Optional<Roi> selection = selectedArea();
    if (area.isPresent() && selection.filter(roi -> isSame(roi, area.orElseThrow())).isEmpty()) {
      image.setRoi((Roi) area.orElseThrow().clone());
      return true;
    }
    if (area.isEmpty() && selection.isPresent()) {
      image.deleteRoi();
      return true;
    }
    return false;
  }

  private Optional<Roi> selectedArea() {
    return Optional.ofNullable(image.getRoi())
        .filter(
            roi ->
                roi.isArea() && roi.getState() != Roi.CONSTRUCTING && !roi.getBounds().isEmpty());
  }

  private static boolean isSame(Roi first, Roi second) {
    return first.getType() == second.getType()
        && first.getBounds().equals(second.getBounds())
        && first.getLength() == second.getLength();
  }
}
