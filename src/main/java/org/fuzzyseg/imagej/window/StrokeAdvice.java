package org.fuzzyseg.imagej.window;

import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.process.FloatProcessor;
import java.awt.Point;
import java.util.List;

/** Finds the places of a plane at which a further stroke would settle the most doubt. */
final class StrokeAdvice {
  /** A stroke is about this part of the plane's side. */
  private static final double STROKE_SHARE = 1 / 24.0;

  private final FloatProcessor doubt;
  private final double reach;

  /**
   * Doubt counts by its sum over a stroke's surroundings, so thin borders lose to whole patches.
   */
  StrokeAdvice(float[] uncertainty, int width, List<Roi> strokes) {
    doubt = new FloatProcessor(width, uncertainty.length / width, uncertainty.clone());
    reach = Math.max(2, Math.sqrt(uncertainty.length) * STROKE_SHARE);
    doubt.blurGaussian(reach / 4);
    for (Roi stroke : strokes) {
      for (Point point : stroke.getContainedPoints()) {
        doubt.putPixelValue(point.x, point.y, 0);
      }
    }
  }

  /** The most doubtful place that is not next to an earlier answer. */
  Point next() {
    float[] values = (float[]) doubt.getPixels();
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = values[i] > values[best] ? i : best;
    }
    Point place = new Point(best % doubt.getWidth(), best / doubt.getWidth());
    doubt.setValue(-1);
    doubt.fill(new OvalRoi(place.x - 2 * reach, place.y - 2 * reach, 4 * reach, 4 * reach));
    return place;
  }
}
