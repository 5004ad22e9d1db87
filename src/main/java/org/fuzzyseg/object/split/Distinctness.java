package org.fuzzyseg.object.split;

import java.util.Arrays;
import org.fuzzyseg.object.measurement.Inertia;
import org.fuzzyseg.object.split.Lattice.Touch;

/**
 * How much a mask looks like objects. A background can be split too, but into pieces that are
 * hollowed by their neighbours, or bounded mostly by the cuts themselves.
 */
public final class Distinctness {
  /** As a share of the pixels in an ellipse; a rectangle has 0.95, and a box 0.89. */
  private static final double[] LEAST_FULLNESS = {0.92, 0.85};

  private static final double LEAST_REAL_OUTLINE = 0.6;

  private Distinctness() {}

  /** The share of the mask that lies in compact pieces with an outline of their own. */
  public static double of(Foreground foreground) {
    Lattice lattice = foreground.lattice();
    Labelled pieces = new Splitter(Splitter.typicalRadius(foreground), 1).objectsOf(foreground);
    int[] labels = pieces.labels();
    Inertia[] shapes = new Inertia[pieces.count() + 1];
    Arrays.setAll(shapes, piece -> new Inertia());
    int[] real = new int[shapes.length];
    int[] cut = new int[shapes.length];
    lattice.forEachLabelled(
        labels,
        (pixel, x, y, z) -> {
          shapes[labels[pixel]].addRun(x, x + 1, y, z);
          cut[labels[pixel]] += lattice.isOnBorder(x, y, z) ? 1 : 0;
        });
    lattice.forEachPair(
        foreground.known(),
        Touch.SIDES,
        (first, second, distance) -> {
          if (labels[first] != labels[second]) {
            int[] outline = labels[first] == 0 || labels[second] == 0 ? real : cut;
            outline[labels[first]]++;
            outline[labels[second]]++;
          }
        });
    double distinct = 0;
    for (int piece = 1; piece < shapes.length; piece++) {
      if (real[piece] > LEAST_REAL_OUTLINE * (real[piece] + cut[piece])
          && shapes[piece].fullness(lattice.dimensions())
              > LEAST_FULLNESS[lattice.dimensions() - 2]) {
        distinct += shapes[piece].pixels();
      }
    }
    return distinct / Math.max(1, Arrays.stream(shapes).mapToDouble(Inertia::pixels).sum());
  }
}
