package org.fuzzyseg.block;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fuzzyseg.engine.Footprint;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.feature.Channels;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;

/** Patches from all over an image, on which a model is fitted in the image's place. */
public final class ImageSample {
  private static final long SAMPLE_BYTES = 80L << 20;
  private static final long MOST_PIXELS = 1 << 22;

  /** Patches shrink, down to a limit, until an image gives so many. */
  private static final int ENOUGH_PATCHES = 128;

  private static final int PATCHES_PER_EXAMPLE_CLASS = 8;
  private static final double GOLDEN_SECTION = 0.6180339887498949;

  private ImageSample() {}

  /** How many pixels a whole sample may have. It does not depend on the heap. */
  public static long budget(Options options, int channels) {
    return Math.min(
        MOST_PIXELS,
        SAMPLE_BYTES / (Footprint.bytesPerPixel(options, channels) + Float.BYTES * (channels + 1)));
  }

  /** Copies of about so many pixels; none if every pixel is masked or not finite. */
  public static List<SourceImage> of(SourceImage image, long pixels, int seed, Job job) {
    Extent extent = image.extent();
    if (!image.pairs().isEmpty()) {
      throw new FuzzySegException(
          "Pairs need one whole image in memory. Fit on a small image, then apply its model.");
    }
    boolean whole = extent.pixels() <= pixels;
    Grid grid = new Grid(extent, whole ? extent : patch(extent, pixels));

    List<SourceImage> patches = new ArrayList<>();
    Set<Long> marked =
        image.examples().map(examples -> marked(examples, grid, job)).orElse(Set.of());
    marked.forEach(index -> patches.add(BoxCopy.of(image, grid.box(index), job)));
    long stride = stride(grid.count());
    long index = new SplittableRandom(seed).nextLong(grid.count());
    long taken = 0;
    for (long tried = 0; tried < grid.count() && taken < pixels; tried++) {
      job.report("Sampling", (double) taken / pixels);
      index = (index + stride) % grid.count();
      Box box = grid.box(index);
      if (!marked.contains(index)
          && image.mask().map(mask -> hasInside(mask, box, job)).orElse(true)) {
        SourceImage patch = BoxCopy.of(image, box, job);
        if (Channels.read(patch, List.of(0), job).countValid() > 0) {
          patches.add(patch);
          taken += box.size().pixels();
        }
      }
    }
    return patches;
  }

  private static boolean hasInside(SourceImage mask, Box box, Job job) {
    for (float value : BoxCopy.values(mask, box, job)) {
      if (Math.abs(value) > 0) {
        return true;
      }
    }
    return false;
  }

  private static Extent patch(Extent image, long pixels) {
    boolean volume = image.depth() > 1;
    for (int side = volume ? 32 : 128; ; side -= side / 4) {
      Extent patch = new Grid(image, new Extent(side, side, side, 1)).cell();
      if (patch.pixels() * ENOUGH_PATCHES <= pixels || side <= (volume ? 18 : 32)) {
        return patch;
      }
    }
  }

  /** Steps of this length visit every box once, and any run of them is spread evenly. */
  private static long stride(long count) {
    long stride = Math.max(1, Math.round(count * GOLDEN_SECTION));
    while (!BigInteger.valueOf(stride).gcd(BigInteger.valueOf(count)).equals(BigInteger.ONE)) {
      stride++;
    }
    return stride;
  }

  /** A few boxes for each class that the examples show, chosen evenly among those that show it. */
  private static Set<Long> marked(SourceImage examples, Grid grid, Job job) {
    Map<Float, TreeMap<Double, Long>> byClass = new TreeMap<>();
    for (long index = 0; index < grid.count(); index++) {
      job.report("Finding the examples", (double) index / grid.count());
      float last = 0;
      for (float value : BoxCopy.values(examples, grid.box(index), job)) {
        // The fit reports values that are no class; one more than there can be will show it.
        if (value != 0 && value != last && byClass.size() <= GeneralOptions.MOST_CLASSES) {
          last = value;
          TreeMap<Double, Long> boxes = byClass.computeIfAbsent(value, k -> new TreeMap<>());
          boxes.put(index * GOLDEN_SECTION % 1, index);
          if (boxes.size() > PATCHES_PER_EXAMPLE_CLASS) {
            boxes.pollLastEntry();
          }
        }
      }
    }
    return byClass.values().stream()
        .flatMap(boxes -> boxes.values().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
