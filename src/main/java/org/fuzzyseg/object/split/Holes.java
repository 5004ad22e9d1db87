package org.fuzzyseg.object.split;

import java.util.Arrays;
import org.fuzzyseg.object.measurement.Inertia;
import org.fuzzyseg.object.split.Lattice.Touch;

/**
 * The background that objects enclose. A hole that does not look like the background is a flaw of
 * the mask. One that does is real: if round it is taken for the bore of one object, and if not for
 * the gap between several, which tells where they part.
 */
final class Holes {
  /** In pixels; so few say nothing about what they are. */
  private static final int LARGEST_SPECK = 4;

  /** As a share of its object. */
  private static final double LARGEST_PINHOLE = 0.05;

  private static final double HIGHEST_BACKGROUND = 0.3;
  private static final double LEAST_ROUND = 0.9;

  private enum Kind {
    GAP,
    BORE,
    FLAW
  }

  private final Foreground foreground;
  private final int[] labels;
  private final Kind[] kinds;
  private final int[] sizes;

  Holes(Foreground foreground) {
    this.foreground = foreground;
    Lattice lattice = foreground.lattice();
    boolean[] outside = new boolean[lattice.pixels()];
    for (int pixel = 0; pixel < outside.length; pixel++) {
      outside[pixel] = !foreground.inside()[pixel];
    }
    Labelled parts = lattice.components(outside, Touch.SIDES);
    labels = parts.labels();
    Inertia[] shapes = new Inertia[parts.count() + 1];
    Arrays.setAll(shapes, part -> new Inertia());
    double[] signals = new double[shapes.length];
    boolean[] open = new boolean[shapes.length];
    open[0] = true;
    lattice.forEachLabelled(
        labels,
        (pixel, x, y, z) -> {
          int part = labels[pixel];
          if (!open[part]) {
            open[part] = lattice.isOnBorder(x, y, z);
            shapes[part].addRun(x, x + 1, y, z);
            signals[part] += foreground.signal()[pixel];
          }
        });
    kinds = new Kind[shapes.length];
    Arrays.setAll(kinds, part -> open[part] ? Kind.GAP : judge(shapes[part], signals[part]));
    sizes = Arrays.stream(shapes).mapToInt(shape -> (int) shape.pixels()).toArray();
  }

  /** The mask with flaws and bores closed, as it is best split. */
  boolean[] plugged() {
    boolean[] solid = foreground.inside().clone();
    for (int pixel = 0; pixel < solid.length; pixel++) {
      solid[pixel] |= kinds[labels[pixel]] != Kind.GAP;
    }
    return solid;
  }

  /** Takes from objects their bores, but for pinholes, and the pixels that have no class. */
  void reopen(Labelled objects) {
    int[] owners = objects.labels();
    int[] pixels = new int[objects.count() + 1];
    for (int owner : owners) {
      pixels[owner]++;
    }
    for (int pixel = 0; pixel < owners.length; pixel++) {
      int hole = labels[pixel];
      if (!foreground.known()[pixel]
          || (kinds[hole] == Kind.BORE && sizes[hole] > LARGEST_PINHOLE * pixels[owners[pixel]])) {
        owners[pixel] = 0;
      }
    }
  }

  private Kind judge(Inertia shape, double signal) {
    if (shape.pixels() <= LARGEST_SPECK || signal > HIGHEST_BACKGROUND * shape.pixels()) {
      return Kind.FLAW;
    }
    return shape.fullness(foreground.lattice().dimensions()) > LEAST_ROUND ? Kind.BORE : Kind.GAP;
  }
}
