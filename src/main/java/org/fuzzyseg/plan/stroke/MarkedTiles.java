package org.fuzzyseg.plan.stroke;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.fuzzyseg.block.BoxCopy;
import org.fuzzyseg.block.Grid;
import org.fuzzyseg.engine.Guide;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.Job;

/**
 * The tiles of an image that a fit reads, by their index in its grid.
 *
 * @param marked those with examples
 * @param spread a few from all over the image, which stand for its unmarked pixels
 */
record MarkedTiles(Set<Long> marked, Set<Long> spread) {
  private static final int MARKED_PER_CLASS = 48;
  private static final int FEWEST_PER_CLASS = 4;
  private static final int SPREAD = 16;
  private static final double GOLDEN_SECTION = 0.6180339887498949;

  /** An image's share of the tiles when so many images have examples. */
  static MarkedTiles of(SourceImage image, Grid grid, int images, Job job) {
    int perClass = Math.max(FEWEST_PER_CLASS, MARKED_PER_CLASS / images);
    Set<Long> marked = new TreeSet<>();
    byClass(image.examples().orElseThrow(), grid, perClass, job)
        .forEach(tiles -> marked.addAll(tiles.values()));
    int count = (int) Math.min(grid.count(), Math.max(2, SPREAD / images));
    Set<Long> spread = new TreeSet<>();
    // One from each equal stretch; even steps could keep to one column of the grid.
    LongStream.range(0, count)
        .map(i -> grid.count() == count ? i : (long) ((i + scatter(i + 1)) * grid.count() / count))
        .forEach(spread::add);
    return new MarkedTiles(marked, spread);
  }

  /** Both kinds, in the order of the grid. */
  Set<Long> all() {
    Set<Long> all = new TreeSet<>(marked);
    all.addAll(spread);
    return all;
  }

  /** For each class, at most so many of the tiles that show it, chosen evenly. */
  private static List<TreeMap<Double, Long>> byClass(
      SourceImage examples, Grid grid, int most, Job job) {
    Map<Integer, TreeMap<Double, Long>> byClass = new TreeMap<>();
    for (long index = 0; index < grid.count(); index++) {
      job.report("Finding the examples", (double) index / grid.count());
      float last = 0;
      for (float value : BoxCopy.values(examples, grid.box(index), job)) {
        if (value != last && Math.abs(value) > 0) {
          last = value;
          TreeMap<Double, Long> tiles =
              byClass.computeIfAbsent(Guide.classOf(value), k -> new TreeMap<>());
          tiles.put(scatter(index), index);
          if (tiles.size() > most) {
            tiles.pollLastEntry();
          }
        }
      }
    }
    return new ArrayList<>(byClass.values());
  }

  private static double scatter(long index) {
    return index * GOLDEN_SECTION % 1;
  }
}
