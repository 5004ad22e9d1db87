package org.fuzzyseg.render;

import ij.gui.ImageRoi;
import ij.gui.Roi;
import ij.gui.TextRoi;
import ij.process.ColorProcessor;
import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.SegmentedObjects;

/** Draws objects over an ImageJ image, as numbered outlines. */
public final class ObjectOverlay {
  /** More would take seconds at each repaint, and their numbers could not be read. */
  private static final int MOST_TRACED = 2000;

  private static final double LETTER_OF_DIAMETER = 0.45;

  private ObjectOverlay() {}

  /** The elements for one plane, without a position in a stack. Slices and frames count from 0. */
  public static List<Roi> draw(SegmentedObjects objects, int slice, int frame, boolean numbered) {
    long inPlane =
        IntStream.rangeClosed(1, objects.count())
            .mapToObj(objects::bounds)
            .filter(box -> box.min(3) == frame && box.min(2) <= slice && slice <= box.max(2))
            .count();
    if (inPlane > MOST_TRACED) {
      return List.of(ClassOverlay.claimed(raster(objects, slice, frame), "objects"));
    }
    List<Roi> outlines = ObjectRois.inPlane(objects, slice, frame);
    double diameter =
        outlines.stream().mapToDouble(roi -> roi.getBounds().height).average().orElse(0);
    Font font =
        new Font(Font.SANS_SERIF, Font.BOLD, Math.max(4, (int) (LETTER_OF_DIAMETER * diameter)));
    List<Roi> elements = new ArrayList<>();
    for (Roi outline : outlines) {
      String number = outline.getName();
      elements.add(ClassOverlay.claimed(outline, "object-" + number));
      if (numbered) {
        elements.add(
            ClassOverlay.claimed(text(number, outline.getBounds(), font), "number-" + number));
      }
    }
    return elements;
  }

  /** On a dark ground of its own, so that it can be read on any object. */
  private static Roi text(String number, Rectangle around, Font font) {
    Roi text = new TextRoi(0, 0, number, font);
    text.setLocation(
        around.getCenterX() - text.getFloatWidth() / 2,
        around.getCenterY() - text.getFloatHeight() / 2);
    text.setStrokeColor(Color.WHITE);
    text.setFillColor(new Color(0, 0, 0, 110));
    return text;
  }

  private static Roi raster(SegmentedObjects objects, int slice, int frame) {
    int width = objects.extent().width();
    int[] labels = objects.labelPlane(slice, frame);
    ColorProcessor edges = new ColorProcessor(width, objects.extent().height());
    for (int i = width; i < labels.length; i++) {
      if (labels[i] != labels[i - width] || (i % width > 0 && labels[i] != labels[i - 1])) {
        edges.set(i, ObjectRois.COLOUR.getRGB());
      }
    }
    ImageRoi roi = new ImageRoi(0, 0, edges);
    roi.setZeroTransparent(true);
    return roi;
  }
}
