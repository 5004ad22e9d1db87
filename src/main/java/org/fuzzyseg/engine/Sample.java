package org.fuzzyseg.engine;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.imglib2.Interval;
import net.imglib2.type.numeric.IntegerType;
import org.fuzzyseg.block.BoxCopy;
import org.fuzzyseg.block.Grid;
import org.fuzzyseg.block.Heap;
import org.fuzzyseg.block.StagedImage;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.feature.Channels;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.Find;
import org.fuzzyseg.prepare.PreparedSample;
import org.fuzzyseg.run.Job;

/**
 * The pixels that a model is fitted on: an image itself or, if it is large, patches from all over
 * it. They depend on the image, the settings and the seed, and never on the heap or the threads.
 */
public final class Sample {
  /** An image is its own sample while it can be prepared in so much memory. */
  private static final long WHOLE_BYTES = 120L << 20;

  private static final long MOST_WHOLE_PIXELS = 1 << 23;
  private static final long SAMPLE_BYTES = 80L << 20;
  private static final long MOST_PIXELS = 1 << 22;

  /** Patches shrink, down to a limit, until an image gives so many. */
  private static final int ENOUGH_PATCHES = 128;

  private static final int WIDE_PATCHES = 12;
  private static final int WIDE_PATCH_DEPTH = 24;

  private static final int FEW_IMAGES = 4;
  private static final int PATCHES_PER_EXAMPLE_CLASS = 8;
  private static final double GOLDEN_SECTION = 0.6180339887498949;

  private Sample() {}

  /** Whether an image is taken whole into a sample to which so many images contribute. */
  static boolean isWhole(SourceImage image, Options given, int images) {
    long most =
        images > 1
            ? budget(image, given)
            : Math.min(
                MOST_WHOLE_PIXELS, WHOLE_BYTES / Footprint.toPrepare(given, image.channels()));
    // The two ends of a pair may lie anywhere.
    return image.extent().pixels() <= most / images || !image.pairs().isEmpty();
  }

  /** One sample from several images, which are read one at a time. */
  public static List<SourceImage> of(List<SourceImage> images, Options given, Job job) {
    Path scratch = Path.of(System.getProperty("java.io.tmpdir"));
    List<SourceImage> sample = new ArrayList<>();
    images.forEach(image -> sample.addAll(share(image, given, images.size(), scratch, job)));
    return images.isEmpty() ? sample : requireSome(sample);
  }

  /** An image's share of a sample to which so many contribute; none if it has no valid pixel. */
  public static List<SourceImage> share(
      SourceImage image, Options given, int images, Path scratch, Job job) {
    Heap.checkLimit(image.extent());
    if (isWhole(image, given, images)) {
      return List.of(image);
    }
    try (StagedImage staged = new StagedImage(image, scratch, job)) {
      // A few patches are read sooner than the whole image is copied.
      return patches(images > FEW_IMAGES ? image : staged.get(), given, images, job);
    }
  }

  /** Throws if a sample is empty. */
  public static List<SourceImage> requireSome(List<SourceImage> sample) {
    if (sample.isEmpty()) {
      throw PreparedSample.nothingToSegment();
    }
    return sample;
  }

  static List<SourceImage> patches(SourceImage image, Options given, int images, Job job) {
    long pixels = budget(image, given) / images;
    Extent extent = image.extent();
    Extent patch =
        given.get(Find.OPTION).seeksOneThing() ? widePatch(extent, pixels) : patch(extent, pixels);
    return patches(image, pixels, patch, given.get(FitOptions.SEED), job);
  }

  /** How many pixels a sample may have that is made of copies. */
  private static long budget(SourceImage image, Options given) {
    int copies = Float.BYTES * (image.channels() + 1);
    return Math.min(
        MOST_PIXELS, SAMPLE_BYTES / (Footprint.toPrepare(given, image.channels()) + copies));
  }

  /** Copies of about so many pixels; none if every pixel is masked or not finite. */
  static List<SourceImage> patches(SourceImage image, long pixels, int seed, Job job) {
    return patches(image, pixels, patch(image.extent(), pixels), seed, job);
  }

  private static List<SourceImage> patches(
      SourceImage image, long pixels, Extent size, int seed, Job job) {
    Grid grid = new Grid(image.extent(), size);

    List<SourceImage> patches = new ArrayList<>();
    Set<Long> marked =
        image.examples().map(examples -> marked(examples, grid, job)).orElse(Set.of());
    marked.forEach(index -> patches.add(BoxCopy.of(image, grid.box(index), job)));
    long stride = stride(grid.count());
    long first = new SplittableRandom(seed).nextLong(grid.count());
    PrimitiveIterator.OfLong order =
        LongStream.iterate(first, index -> (index + stride) % grid.count())
            .skip(1)
            .limit(grid.count())
            .filter(index -> !marked.contains(index))
            .iterator();
    for (long taken = 0; taken < pixels && order.hasNext(); ) {
      job.report("Sampling", (double) taken / pixels);
      List<Interval> boxes = new ArrayList<>();
      // No more are copied at once than can all be needed.
      for (long hoped = taken; hoped < pixels && order.hasNext(); hoped += size.pixels()) {
        boxes.add(grid.box(order.nextLong()));
      }
      for (Optional<SourceImage> patch :
          job.map(boxes.size(), i -> copy(image, boxes.get(i), job))) {
        patch.ifPresent(patches::add);
        taken += patch.map(copy -> copy.extent().pixels()).orElse(0L);
      }
    }
    return patches;
  }

  /** None if the box holds nothing to segment. */
  private static Optional<SourceImage> copy(SourceImage image, Interval box, Job job) {
    boolean areAllValid = image.mask().isEmpty() && image.pixels().getType() instanceof IntegerType;
    return Optional.of(box)
        .filter(any -> image.mask().map(mask -> hasInside(mask, box, job)).orElse(true))
        .map(any -> BoxCopy.of(image, box, job))
        .filter(
            patch ->
                areAllValid
                    || IntStream.range(0, patch.channels())
                        .anyMatch(channel -> Channels.holdsValues(patch, channel, job)));
  }

  private static boolean hasInside(SourceImage mask, Interval box, Job job) {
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

  /** A look measures whole structures, so it takes fewer and wider patches. */
  private static Extent widePatch(Extent image, long pixels) {
    int depth = Math.min(image.depth(), WIDE_PATCH_DEPTH);
    int side = (int) Math.sqrt((double) pixels / WIDE_PATCHES / depth);
    Extent wide = new Grid(image, new Extent(side + 1, side + 1, depth, 1)).cell();
    Extent usual = patch(image, pixels);
    return wide.area() > usual.area() ? wide : usual;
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
