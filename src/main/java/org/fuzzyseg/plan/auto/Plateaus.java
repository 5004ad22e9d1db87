package org.fuzzyseg.plan.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.DensityPeaks;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.judge.Judge;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.prepare.PlainFit;
import org.fuzzyseg.prepare.Sorted;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.PixelSample;

/**
 * Tells which classes are kinds of region, from the calmer half of the pixels. A region has calm
 * pixels, which a rim, a halo or the bright specks in an object lack; and they lie apart from those
 * of every other class, which the parts of one heap of values do not.
 */
final class Plateaus {
  /**
   * Two classes are apart from this gap between their means, over the sum of their deviations. The
   * halves of a normal heap reach 1.3, and those of an even slope 1.7.
   */
  static final double APART = 1.95;

  static final double SHARPLY_APART = 2 * APART;

  /** The least share of a region's pixels that are calm. */
  private static final double LEAST_CALM = 0.08;

  private static final double BACKGROUND = 2 / 3.0;
  private static final int PIXELS = 1 << 13;
  private static final int FITTED = 1 << 10;
  private static final int MOST_CLASSES = 16;

  /**
   * How the classes of one fit stand.
   *
   * @param gap that of the two nearest, as in {@link #APART}
   * @param calm the lowest share of calm pixels in a class
   * @param hasBackground whether one class holds most of the pixels
   */
  record Standing(double gap, double calm, boolean hasBackground) {
    boolean areAllRegions() {
      return calm >= LEAST_CALM;
    }
  }

  private final Samples all;
  private final boolean[] calm;

  private final double noise;

  private Plateaus(Samples all, boolean[] calm, double noise) {
    this.noise = noise;
    this.all = all;
    this.calm = calm;
  }

  /** The tiles are the first of those that the judge saw, in the features to be clustered. */
  static Plateaus of(FeatureStack tiles, Judge judge) {
    List<PixelSample.Pixel> pixels = PixelSample.of(List.of(tiles), PIXELS, 0);
    double[] slopes =
        pixels.stream().mapToDouble(p -> judge.steepness(p.plane(), p.index())).toArray();
    double median = Sorted.of(slopes).median();
    boolean[] calm = new boolean[slopes.length];
    for (int i = 0; i < calm.length; i++) {
      calm[i] = slopes[i] <= median;
    }
    return new Plateaus(
        Samples.of(
            pixels.stream().map(p -> tiles.point(p.plane(), p.index())).toArray(double[][]::new)),
        calm,
        0);
  }

  /**
   * The same for pixels that are all taken as calm.
   *
   * @param noise no class counts as narrower than this, or each grey level could pass for one
   */
  static Plateaus of(Samples pixels, double noise) {
    boolean[] calm = new boolean[pixels.size()];
    Arrays.fill(calm, true);
    return new Plateaus(pixels, calm, noise);
  }

  /** The most classes that are all regions and apart, and at least two. */
  int count() {
    int classes = Math.max(3, peaks());
    while (classes > 2 && !holds(classes)) {
      classes--;
    }
    return classes;
  }

  /** Colours that fill a picture are kinds even if light and shade make them overlap. */
  int countOfColours() {
    return standing(2).hasBackground ? count() : Math.max(count(), peaks());
  }

  /** How many peaks the density of the calm pixels has. */
  int peaks() {
    double[][] points =
        IntStream.range(0, calm.length)
            .filter(i -> calm[i])
            .mapToObj(all::point)
            .toArray(double[][]::new);
    return Math.min(MOST_CLASSES, DensityPeaks.of(Samples.of(points)).size());
  }

  /**
   * A few objects of different brightness stand apart by chance, and the likelier the more classes
   * they may fill.
   */
  private boolean holds(int classes) {
    Standing standing = standing(classes);
    double needed = classes == 3 && !standing.hasBackground ? APART : SHARPLY_APART;
    return standing.areAllRegions() && standing.gap >= needed;
  }

  Standing standing(int classes) {
    Samples fitted = all.thinned(FITTED);
    if (fitted.distinct(classes) < classes) {
      return new Standing(0, 0, false);
    }
    float[][] memberships = PlainFit.robust(fitted, classes, 2).membershipsOf(all);
    int[] labels = IntStream.range(0, calm.length).map(i -> Rows.largest(memberships, i)).toArray();
    List<Samples> members = new ArrayList<>();
    double leastCalm = 1;
    int largest = 0;
    for (int k = 0; k < classes; k++) {
      int label = k;
      int[] own = IntStream.range(0, labels.length).filter(i -> labels[i] == label).toArray();
      if (own.length == 0) {
        return new Standing(0, 0, false);
      }
      int[] even = IntStream.of(own).filter(i -> calm[i]).toArray();
      double share = (double) even.length / own.length;
      leastCalm = Math.min(leastCalm, share);
      largest = Math.max(largest, own.length);
      members.add(
          Samples.of(
              IntStream.of(share < LEAST_CALM ? own : even)
                  .mapToObj(all::point)
                  .toArray(double[][]::new)));
    }
    double leastGap = Double.POSITIVE_INFINITY;
    for (int k = 1; k < classes; k++) {
      for (Samples other : members.subList(0, k)) {
        leastGap = Math.min(leastGap, gap(members.get(k), other));
      }
    }
    return new Standing(leastGap, leastCalm, largest > BACKGROUND * labels.length);
  }

  /** Along the line from one mean to the other. */
  private double gap(Samples one, Samples other) {
    double[] axis = one.mean();
    Vectors.addScaled(axis, other.mean(), -1);
    return Vectors.dot(axis, axis) / (deviation(one, axis) + deviation(other, axis));
  }

  private double deviation(Samples samples, double[] axis) {
    double mean = Vectors.dot(samples.mean(), axis);
    double sum = 0;
    for (double[] point : samples.points()) {
      double offset = Vectors.dot(point, axis) - mean;
      sum += offset * offset;
    }
    return Math.sqrt(Math.max(sum / samples.size(), noise * noise * Vectors.dot(axis, axis)));
  }
}
