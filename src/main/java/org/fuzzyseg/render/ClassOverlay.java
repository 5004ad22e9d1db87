package org.fuzzyseg.render;

import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.TextRoi;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;

/** Shows the classes over an ImageJ image, beside whatever overlay its user has there. */
public final class ClassOverlay {
  /** Unlike any class's colour. */
  public static final Color MARKER_COLOUR = new Color(0xFF2060);

  private static final int MARKER_RADIUS = 9;

  /** Marks the overlay's elements as ours, also in a saved file. */
  private static final String NAME = "fuzzyseg-";

  /** A plane with more outline pixels would take seconds to trace, and again at each repaint. */
  private static final int LONGEST_TRACED_OUTLINE = 150_000;

  /** How the classes are drawn. */
  public enum Style {
    TINT,
    OUTLINES
  }

  public static final Option<Style> STYLE =
      new Option<>(
          "style",
          "Overlay style",
          Domain.choice(Style.class),
          "tint",
          "Colour each class, or only draw its outline.");

  private ClassOverlay() {}

  /** The elements that draw one plane of labels on an image of this extent and channel count. */
  public static List<Roi> draw(
      Style style,
      ClassColours colours,
      byte[] labels,
      Extent extent,
      int channels,
      int slice,
      int frame) {
    List<Roi> rois =
        style == Style.TINT
            ? List.of(raster(labels, colours, extent, OverlayPicture.TINT))
            : outlines(labels, colours, extent);
    for (Roi roi : rois) {
      claimed(roi, Objects.toString(roi.getName(), "classes"));
      ClassRois.place(roi, extent, channels, slice, frame);
    }
    return rois;
  }

  /** A lettered ring around a pixel, of the same size on the screen at any magnification. */
  public static List<Roi> marker(String letter, int x, int y, double magnification) {
    double radius = MARKER_RADIUS / magnification;
    Roi ring = new OvalRoi(x + 0.5 - radius, y + 0.5 - radius, 2 * radius, 2 * radius);
    ring.setStrokeWidth(2.5 / magnification);
    Font font = new Font(Font.SANS_SERIF, Font.BOLD, 1).deriveFont((float) (2 * radius));
    List<Roi> parts = List.of(ring, new TextRoi(x + 1.3 * radius, y - 2 * radius, letter, font));
    for (Roi part : parts) {
      part.setName(NAME + letter);
      part.setStrokeColor(MARKER_COLOUR);
    }
    return parts;
  }

  /** A selection as a line with a dark edge, which shows on any image and on its own tint. */
  public static List<Roi> stroke(Roi selection, Color colour, double magnification) {
    List<Roi> parts = List.of((Roi) selection.clone(), (Roi) selection.clone());
    for (int i = 0; i < parts.size(); i++) {
      Roi part = parts.get(i);
      part.setName(NAME + "stroke");
      part.setPosition(0);
      part.setGroup(0);
      part.setFillColor(null);
      part.setStrokeColor(i == 0 ? Color.BLACK : colour);
      part.setStrokeWidth(
          Math.max(selection.isLine() ? selection.getStrokeWidth() : 0, 3 / magnification)
              + (i == 0 ? 2 / magnification : 0));
    }
    return parts;
  }

  /** Puts these elements in the place of our earlier ones, and returns those. */
  public static List<Roi> replace(ImagePlus image, List<Roi> elements) {
    Overlay old = image.getOverlay();
    // A new overlay, because the old one may be being painted.
    Overlay overlay = old == null ? new Overlay() : old.create();
    elements.forEach(overlay::add);
    List<Roi> removed = new ArrayList<>();
    for (Roi roi : old == null ? new Roi[0] : old.toArray()) {
      if (isOurs(roi)) {
        removed.add(roi);
      } else {
        overlay.add(roi);
      }
    }
    image.setOverlay(overlay.size() == 0 ? null : overlay);
    return removed;
  }

  /** Names an element so that {@link #replace} knows it. */
  static Roi claimed(Roi element, String name) {
    element.setName(NAME + name);
    return element;
  }

  public static boolean isOurs(Roi roi) {
    return roi.getName() != null && roi.getName().startsWith(NAME);
  }

  private static List<Roi> outlines(byte[] labels, ClassColours colours, Extent extent) {
    byte[] outlines = Outlines.of(colours.shown(labels), extent.width());
    int length = 0;
    int highest = 0;
    for (byte label : outlines) {
      length += label == 0 ? 0 : 1;
      highest = Math.max(highest, label & 0xFF);
    }
    if (length > LONGEST_TRACED_OUTLINE) {
      return List.of(raster(outlines, colours, extent, 1));
    }
    ImageProcessor pixels = new ByteProcessor(extent.width(), extent.height(), labels);
    List<Roi> rois = new ArrayList<>();
    for (int label = 1; label <= Math.max(1, highest); label++) {
      if (colours.isShown(label)) {
        Color colour = new Color(colours.rgb(label));
        ClassRois.trace(pixels, label, colour).ifPresent(rois::add);
      }
    }
    return rois;
  }

  /** Shares the bytes of the labels, so that a whole stack's overlay takes no memory. */
  private static Roi raster(byte[] labels, ClassColours colours, Extent extent, double opacity) {
    ImageRoi roi =
        new ImageRoi(
            0,
            0,
            new ByteProcessor(extent.width(), extent.height(), labels, colours.overlayModel()));
    roi.setOpacity(opacity);
    return roi;
  }
}
