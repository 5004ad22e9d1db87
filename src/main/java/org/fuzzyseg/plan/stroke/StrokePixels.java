package org.fuzzyseg.plan.stroke;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import org.fuzzyseg.block.BoxCopy;
import org.fuzzyseg.block.Boxes;
import org.fuzzyseg.block.Grid;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.feature.bank.FeatureBank;
import org.fuzzyseg.feature.bank.Tile;
import org.fuzzyseg.feature.bank.TileCache;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.method.stroke.Stroke;
import org.fuzzyseg.method.stroke.StrokeMethod;
import org.fuzzyseg.plan.stroke.StrokeTracer.Mark;
import org.fuzzyseg.prepare.ExposureStep;
import org.fuzzyseg.prepare.Preparation;
import org.fuzzyseg.prepare.Setup;
import org.fuzzyseg.prepare.StrokeStep;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.PixelSample;

/** The features of the strokes and of some unmarked pixels, gathered one tile at a time. */
final class StrokePixels {
  private static final int UNMARKED = 2048;
  private static final int STROKES_PER_CLASS = 128;
  private static final int POINTS_PER_CLASS = 1024;

  /** Pixels are drawn at so many times the rate needed, as a mask may take most of them. */
  private static final int SPARE = 4;

  private final FeatureBank bank;
  private final TileCache cache;
  private final int images;
  private final int seed;
  private final Job job;
  private final List<Mark> marks = new ArrayList<>();
  private final List<double[]> unmarked = new ArrayList<>();

  private Setup cleaning;

  /**
   * Reads those of the marked images that have the channels of a typical one.
   *
   * @param cleaning of the steps that come before the bank
   */
  StrokePixels(Setup cleaning, SourceImage typical, MarkedImages marked, Job job) {
    this.cleaning = cleaning;
    int channels = Preparation.upTo(StrokeStep.KIND, cleaning).features();
    bank =
        new FeatureBank(
            channels,
            typical.isRgb() && cleaning.channels().equals(List.of(0, 1, 2)) && channels == 3);
    this.cache = marked.cache();
    this.images = marked.images().size();
    this.seed = cleaning.get(FitOptions.SEED);
    this.job = job;
    for (MarkedImages.Opener opener : marked.images()) {
      opener.lendTo(
          image -> {
            if (image.channels() == typical.channels()) {
              add(image, Preparation.upTo(StrokeStep.KIND, matchedTo(image)));
            }
          });
    }
  }

  FeatureBank bank() {
    return bank;
  }

  /** What the steps before the bank have measured, the exposure included. */
  Parameters measured() {
    return cleaning.measured();
  }

  /** The first image sets the exposure, and the others follow it. */
  private Setup matchedTo(SourceImage image) {
    if (ExposureStep.isOn(cleaning)) {
      return ExposureStep.matched(cleaning, image, job);
    }
    if (cleaning.get(StrokeMethod.MATCH_EXPOSURE)) {
      cleaning =
          cleaning.withMeasured(measured().with(ExposureStep.reference(image, cleaning, job)));
    }
    return cleaning;
  }

  private void add(SourceImage image, Preparation before) {
    Grid grid = new Grid(image.extent(), bank.tileSize(image.extent()));
    MarkedTiles tiles = MarkedTiles.of(image, grid, images, job);
    StrokeTracer tracer = new StrokeTracer();
    int perTile = SPARE * UNMARKED / images / tiles.spread().size() + 1;
    int count = tiles.all().size();
    int done = 0;
    for (long index : tiles.all()) {
      job.report("Measuring the examples", (double) done++ / count);
      Interval box = grid.box(index);
      job.quietly(
          () -> {
            Tile tile = tile(image, before, box);
            if (tiles.marked().contains(index)) {
              tracer.add(BoxCopy.values(image.examples().orElseThrow(), box, job), box, tile);
            }
            if (tiles.spread().contains(index)) {
              for (long pixel : PixelSample.ranks(tile.area(), perTile, seed + index)) {
                if (tile.isValid((int) pixel)) {
                  unmarked.add(tile.point((int) pixel));
                }
              }
            }
          });
    }
    marks.addAll(tracer.marks());
  }

  /** A bounded number of strokes of each class, the largest first, each of a bounded size. */
  List<Stroke> strokes() {
    Map<Integer, List<Integer>> byClass =
        IntStream.range(0, marks.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    id -> marks.get(id).label(), TreeMap::new, Collectors.toList()));
    List<Stroke> strokes = new ArrayList<>();
    for (List<Integer> ids : byClass.values()) {
      int count = Math.min(ids.size(), STROKES_PER_CLASS);
      ids.stream()
          .sorted(Comparator.comparingInt(id -> -marks.get(id).pixels()))
          .limit(count)
          .forEach(id -> strokes.add(stroke(id, POINTS_PER_CLASS / count)));
    }
    return strokes;
  }

  /**
   * Pixels from all over the images; the marked ones, if a mask hides all others that were read.
   */
  Samples unmarked() {
    List<double[]> points =
        unmarked.isEmpty()
            ? marks.stream().flatMap(mark -> mark.points().stream()).toList()
            : unmarked;
    return Samples.of(thinned(points, UNMARKED));
  }

  /** Where a stroke begins. */
  Place start(int id) {
    return marks.get(id).start();
  }

  /** A long stroke says more than a dot, but its pixels repeat one another. */
  private Stroke stroke(int id, int most) {
    Mark mark = marks.get(id);
    return new Stroke(id, mark.label(), thinned(mark.points(), most), Math.sqrt(mark.pixels()));
  }

  private static double[][] thinned(List<double[]> points, int most) {
    return Samples.of(points.toArray(double[][]::new)).thinned(most).points();
  }

  private Tile tile(SourceImage image, Preparation before, Interval box) {
    Interval forBank = Boxes.padded(box, FeatureBank.reach(image.spacing()), image.extent());
    Interval padded = Boxes.padded(forBank, before.reach(image.spacing()), image.extent());
    FeatureStack stack = before.apply(Boxes.crop(image, padded), job);
    return cache.of(bank, stack, Boxes.corner(Boxes.within(box, padded)), Boxes.size(box), job);
  }
}
