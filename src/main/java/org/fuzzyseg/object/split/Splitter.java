package org.fuzzyseg.object.split;

import org.fuzzyseg.object.split.Lattice.Touch;

/**
 * Finds the objects of a foreground. It cuts the mask wherever its shape or its signal has a
 * valley, and then undoes each cut that the {@link Evidence} does not bear out.
 *
 * @param radius that of a typical object
 * @param strength 1 as a rule, more to split more readily, and 0 never to split
 */
public record Splitter(double radius, double strength) {
  private static final double BLUR_IN_RADII = 0.08;
  private static final double LEAST_BLUR = 0.7;
  private static final double LIFT_IN_RADII = 0.5;

  /** The connected parts of the mask, just as it is. */
  public static Labelled components(Lattice lattice, boolean[] mask) {
    return lattice.components(mask, Touch.SIDES_OR_CORNERS);
  }

  /** The radius of the balls that would have the same median depth as the foreground's objects. */
  public static double typicalRadius(Foreground foreground) {
    int binsPerPixel = 4;
    Lattice lattice = foreground.lattice();
    int[] histogram = new int[binsPerPixel * Math.max(lattice.size(0), lattice.size(1))];
    int pixels = 0;
    for (float depth : DepthMap.of(new Holes(foreground).plugged(), lattice)) {
      if (depth > 0) {
        histogram[Math.min(histogram.length - 1, (int) (depth * binsPerPixel))]++;
        pixels++;
      }
    }
    int median = 0;
    for (int below = histogram[0]; 2 * below < pixels; below += histogram[median]) {
      median++;
    }
    // Depths are taken to the centres of the pixels outside, which lie beyond the outline.
    double depth = Math.max(0.5, (double) median / binsPerPixel - 0.25);
    return depth / (1 - Math.pow(0.5, 1.0 / lattice.dimensions()));
  }

  public Labelled objectsOf(Foreground foreground) {
    Holes holes = new Holes(foreground);
    boolean[] solid = holes.plugged();
    Labelled objects =
        strength > 0 ? split(holes.patched(), solid) : components(foreground.lattice(), solid);
    holes.settle(objects);
    return objects;
  }

  /** Smooths the signal in place. */
  private Labelled split(Foreground foreground, boolean[] solid) {
    Lattice lattice = foreground.lattice();
    float[] depths = DepthMap.of(solid, lattice);
    Labelled basins = Basins.of(relief(foreground, depths), solid, lattice);
    DisjointSets objects = new LobeGraph(basins, solid, depths, foreground, 1 / strength).join();
    int[] labels = basins.labels();
    for (int pixel = 0; pixel < labels.length; pixel++) {
      labels[pixel] = objects.find(labels[pixel]);
    }
    return basins;
  }

  /** The depth, lifted where the signal is high, so that valleys follow both necks and seams. */
  private float[] relief(Foreground foreground, float[] depths) {
    float[] signal = foreground.signal();
    double sigma = Math.max(LEAST_BLUR, BLUR_IN_RADII * radius);
    RecursiveBlur.inPlace(signal, foreground.lattice(), sigma);
    float[] relief = depths.clone();
    RecursiveBlur.inPlace(relief, foreground.lattice(), sigma);
    for (int pixel = 0; pixel < relief.length; pixel++) {
      relief[pixel] += (float) (LIFT_IN_RADII * radius) * signal[pixel];
    }
    return relief;
  }
}
