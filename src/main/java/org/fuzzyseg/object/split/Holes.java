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
  private static final double MOST_IN_PINHOLES = 0.05;

  private static final double HIGHEST_BACKGROUND = 0.3;
  private static final double LEAST_ROUND = 0.9;

  private enum Kind {
    OPEN,
    GAP,
    BORE,
    FLAW
  }

  private final Foreground foreground;
  private final int[] labels;
  private final Kind[] kinds;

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
    Arrays.setAll(kinds, part -> open[part] ? Kind.OPEN : judge(shapes[part], signals[part]));
  }

  /** The mask with flaws and bores closed, as it is best split. */
  boolean[] plugged() {
    boolean[] solid = foreground.inside().clone();
    for (int pixel = 0; pixel < solid.length; pixel++) {
      solid[pixel] |= kinds[labels[pixel]] == Kind.BORE || kinds[labels[pixel]] == Kind.FLAW;
    }
    return solid;
  }

  /** The foreground with a copy of its signal, in which a bore is no seam. */
  Foreground patched() {
    float[] signal = foreground.signal().clone();
    for (int pixel = 0; pixel < signal.length; pixel++) {
      signal[pixel] = kinds[labels[pixel]] == Kind.BORE ? 1 : signal[pixel];
    }
    return new Foreground(foreground.lattice(), foreground.inside(), foreground.known(), signal);
  }

  /**
   * Leaves an object its real holes, unless all together are mere pinholes. No data stays empty.
   */
  void settle(Labelled objects) {
    int[] owners = objects.labels();
    int[] encloser = enclosers(owners);
    int[] pixels = new int[objects.count() + 1];
    int[] hollow = new int[pixels.length];
    for (int pixel = 0; pixel < owners.length; pixel++) {
      owners[pixel] = Math.max(owners[pixel], encloser[labels[pixel]]);
      pixels[owners[pixel]]++;
      hollow[owners[pixel]] += isReal(pixel) ? 1 : 0;
    }
    for (int pixel = 0; pixel < owners.length; pixel++) {
      int owner = owners[pixel];
      if (!foreground.known()[pixel]
          || (isReal(pixel) && hollow[owner] > MOST_IN_PINHOLES * pixels[owner])) {
        owners[pixel] = 0;
      }
    }
  }

  private boolean isReal(int pixel) {
    return kinds[labels[pixel]] == Kind.BORE || kinds[labels[pixel]] == Kind.GAP;
  }

  /** For each gap, the object that alone surrounds it; 0 or less if there is none. */
  private int[] enclosers(int[] owners) {
    int[] encloser = new int[kinds.length];
    foreground
        .lattice()
        .forEachPair(
            foreground.known(),
            Touch.SIDES,
            (first, second, distance) -> {
              int hole = Math.max(labels[first], labels[second]);
              if (labels[first] != labels[second] && kinds[hole] == Kind.GAP) {
                int owner = Math.max(owners[first], owners[second]);
                encloser[hole] = encloser[hole] == 0 || encloser[hole] == owner ? owner : -1;
              }
            });
    return encloser;
  }

  private Kind judge(Inertia shape, double signal) {
    if (shape.pixels() <= LARGEST_SPECK || signal > HIGHEST_BACKGROUND * shape.pixels()) {
      return Kind.FLAW;
    }
    return shape.fullness(foreground.lattice().dimensions()) > LEAST_ROUND ? Kind.BORE : Kind.GAP;
  }
}
