package org.fuzzyseg.object;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.object.measurement.Ruler;
import org.fuzzyseg.object.split.Foreground;
import org.fuzzyseg.object.split.Labelled;
import org.fuzzyseg.object.split.Lattice;
import org.fuzzyseg.object.split.Splitter;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.UsageException;

/**
 * Finds, splits and measures objects. It reads the image in panes that depend on the image alone,
 * so the result is the same for any heap, block size and number of threads.
 */
public final class ObjectFinder {
  private static final int PANE_PIXELS = 3 << 19;

  /** A volume's panes lose more to their margins. */
  private static final int PANE_VOXELS = 5 << 19;

  private static final int WORKING_BYTES_PER_PIXEL = 32;
  private static final int MOST_PANES_AT_ONCE = 64;

  /**
   * A pane sees this many typical radii beyond its core, and so the whole of most objects in it.
   */
  private static final double MARGIN_IN_RADII = 4;

  private static final int WIDEST_CLAIM = 4;

  private final Options options;
  private final ToIntFunction<Extent> paneSize;
  private final double strength;

  /** Throws a {@link UsageException} if one of the {@link ObjectOptions} is wrong. */
  public ObjectFinder(Options options) {
    this(options, ObjectFinder::usualPaneSize);
  }

  ObjectFinder(Options options, ToIntFunction<Extent> paneSize) {
    this.options = options;
    this.paneSize = paneSize;
    ObjectOptions.check(options);
    Amount split = options.get(ObjectOptions.SPLIT);
    strength = split.orElse(() -> split.is(ObjectOptions.OFF) ? 0 : 1);
  }

  /** The class that surrounds the others, counted from 1. */
  public static int backgroundOf(ClassifiedImage image, Job job) {
    return new ClassCensus(
            image, Pane.covering(image.extent(), usualPaneSize(image.extent()), 0, 0, 0), job)
        .background();
  }

  public FoundObjects find(ClassifiedImage image, Job job) {
    List<Pane> tiles = Pane.covering(image.extent(), paneSize.applyAsInt(image.extent()), 0, 0, 0);
    ClassCensus census = new ClassCensus(image, tiles, job);
    ForegroundReader reader = new ForegroundReader(image, classesOf(image, census));
    Ruler ruler = Ruler.of(image.source());
    Candidates candidates = candidates(reader, census, job);
    Sieve sieve = new Sieve(candidates.pieces().values(), options, ruler);
    ObjectImage objects = candidates.keep(sieve);
    int dropped = candidates.pieces().size() - objects.count();
    return new FoundObjects(
        objects,
        new ObjectTable(objects, reader, tiles, job),
        reader.classes(),
        sieve.leastSize(),
        dropped,
        ruler.sizeUnit());
  }

  private List<Integer> classesOf(ClassifiedImage image, ClassCensus census) {
    List<Integer> given =
        options.get(ObjectOptions.CLASS).stream()
            .flatMapToDouble(label -> label.number().stream())
            .mapToObj(label -> (int) label)
            .distinct()
            .sorted()
            .toList();
    if (given.isEmpty()) {
      return image.sought().isPresent()
          ? List.of(image.sought().getAsInt())
          : census.objectClasses();
    }
    if (given.get(given.size() - 1) > image.classes()) {
      throw new FuzzySegException(
          "Option object-class names class %d, but the last class is %d. Name one of the image's classes, or ask for more."
              .formatted(given.get(given.size() - 1), image.classes()));
    }
    return given;
  }

  private Candidates candidates(ForegroundReader reader, ClassCensus census, Job job) {
    if (strength == 0 && options.get(ObjectOptions.MIN_SIZE).orElse(() -> 1) == 0) {
      return sewn(
          reader,
          0,
          foreground -> Splitter.components(foreground.lattice(), foreground.inside()),
          job);
    }
    double[] radii =
        census.samplesOf(reader.classes()).stream()
            .mapToDouble(pane -> Splitter.typicalRadius(reader.read(pane)))
            .sorted()
            .toArray();
    double radius = radii.length == 0 ? 1 : radii[radii.length / 2];
    return sewn(reader, MARGIN_IN_RADII * radius, new Splitter(radius, strength)::objectsOf, job);
  }

  private Candidates sewn(
      ForegroundReader reader, double margin, Function<Foreground, Labelled> labeller, Job job) {
    Extent extent = reader.image().extent();
    Lattice lattice = new Lattice(extent, reader.image().source().spacing());
    int[] margins =
        IntStream.range(0, 3).map(axis -> 1 + (int) (margin / lattice.step(axis))).toArray();
    long[] band = Arrays.stream(margins).mapToLong(side -> Math.min(side, WIDEST_CLAIM)).toArray();
    List<Pane> panes = Pane.covering(extent, paneSize.applyAsInt(extent), margins);
    Patchwork patchwork = new Patchwork(extent);
    int atOnce = panesAtOnce(panes.get(0));
    for (int first = 0; first < panes.size(); first += atOnce) {
      job.report("Finding objects", (double) first / panes.size());
      List<Pane> some = panes.subList(first, Math.min(panes.size(), first + atOnce));
      job.map(
              some.size(),
              index -> {
                Pane pane = some.get(index);
                Foreground foreground = reader.read(pane);
                return new PanePieces(pane, labeller.apply(foreground), foreground, band, extent);
              })
          .forEach(patchwork::add);
    }
    return patchwork.sew(strength > 0);
  }

  private static int usualPaneSize(Extent image) {
    return image.depth() > 1 ? PANE_VOXELS : PANE_PIXELS;
  }

  private static int panesAtOnce(Pane pane) {
    long fitting =
        Runtime.getRuntime().maxMemory() / 4 / (WORKING_BYTES_PER_PIXEL * pane.size().pixels());
    return (int) Math.max(1, Math.min(MOST_PANES_AT_ONCE, fitting));
  }
}
