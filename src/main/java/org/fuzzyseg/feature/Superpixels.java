package org.fuzzyseg.feature;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * A summary of images by their SLIC superpixels. Each is one sample, its mean, weighted by its
 * size; so noise is averaged out before a method sees it.
 */
public final class Superpixels {
  public static final Option<Integer> COUNT =
      new Option<>(
          "superpixels",
          "Superpixels",
          Domain.integer(0, 1_000_000),
          "0",
          "Fit to about this many SLIC superpixels, such as 2000, instead of to pixels; 0 is off.");

  private Superpixels() {}

  /**
   * At most {@code count} distinct samples, which stand for all valid pixels.
   *
   * @param categories whether values are codes, so that a typical pixel must stand in for the mean
   */
  public static Samples of(List<FeatureStack> stacks, int count, boolean categories, Job job) {
    double valid = (double) stacks.stream().mapToLong(FeatureStack::countValid).sum();
    SortedMap<double[], Double> sizes = new TreeMap<>(Arrays::compare);
    for (FeatureStack stack : stacks) {
      for (int frame = 0; frame < stack.extent().frames(); frame++) {
        for (Slic.Superpixel superpixel : new Slic(stack, frame, valid / count, job).run()) {
          sizes.merge(
              categories ? superpixel.typical() : superpixel.mean(),
              superpixel.size(),
              Double::sum);
        }
      }
    }
    return new Samples(
            sizes.keySet().toArray(double[][]::new),
            sizes.values().stream().mapToDouble(size -> size).toArray())
        .thinned(count);
  }
}
