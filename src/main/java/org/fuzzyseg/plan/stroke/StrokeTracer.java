package org.fuzzyseg.plan.stroke;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import org.fuzzyseg.block.Boxes;
import org.fuzzyseg.engine.Guide;
import org.fuzzyseg.feature.bank.Tile;
import org.fuzzyseg.image.PixelPair.Place;

/** Finds the connected marks of one image, tile by tile, and joins those that cross a border. */
final class StrokeTracer {
  private static final int PIECES_PER_CLASS = 64;
  private static final int POINTS_PER_CLASS = 512;

  /**
   * A connected mark within one plane.
   *
   * @param label its class, counted from 0
   * @param points the features of some of its pixels
   */
  record Mark(int label, Place start, int pixels, List<double[]> points) {
    private Mark plus(Mark other) {
      List<double[]> both = new ArrayList<>(points);
      both.addAll(other.points);
      return new Mark(label, start, pixels + other.pixels, both);
    }
  }

  private record Region(int label, int[] pixels) {}

  private final List<Mark> pieces = new ArrayList<>();

  /** For each piece, an earlier one of the same mark, or itself. */
  private final List<Integer> joinedTo = new ArrayList<>();

  private final Map<Place, Integer> piecesAtBorders = new HashMap<>();

  /** Adds the marks of a tile, whose labels are used up. Masked pixels are no part of a mark. */
  void add(float[] labels, Interval box, Tile tile) {
    int width = (int) box.dimension(0);
    for (int i = 0; i < labels.length; i++) {
      labels[i] = tile.isValid(i) && Math.abs(labels[i]) > 0 ? labels[i] : 0;
    }
    Map<Integer, List<Region>> byClass = new LinkedHashMap<>();
    int[] queue = new int[labels.length];
    for (int i = 0; i < labels.length; i++) {
      if (labels[i] != 0) {
        Region region = new Region(Guide.classOf(labels[i]), flood(labels, width, i, queue));
        byClass.computeIfAbsent(region.label, k -> new ArrayList<>()).add(region);
      }
    }
    for (List<Region> regions : byClass.values()) {
      int count = Math.min(regions.size(), PIECES_PER_CLASS);
      regions.stream()
          .sorted(Comparator.comparingInt(region -> -region.pixels.length))
          .limit(count)
          .forEach(region -> add(region, POINTS_PER_CLASS / count, box, tile));
    }
  }

  /** The marks so far. */
  List<Mark> marks() {
    return List.copyOf(
        IntStream.range(0, pieces.size())
            .boxed()
            .collect(Collectors.toMap(this::first, pieces::get, Mark::plus, LinkedHashMap::new))
            .values());
  }

  private void add(Region region, int most, Interval box, Tile tile) {
    int[] pixels = region.pixels;
    int count = Math.min(most, pixels.length);
    List<double[]> points =
        IntStream.range(0, count)
            .mapToObj(i -> tile.point(pixels[(int) ((i + 0.5) * pixels.length / count)]))
            .toList();
    int piece = pieces.size();
    pieces.add(new Mark(region.label, place(pixels[0], box), pixels.length, points));
    joinedTo.add(piece);
    for (int pixel : pixels) {
      Place place = place(pixel, box);
      if (place.x() == box.min(0)
          || place.x() == box.max(0)
          || place.y() == box.min(1)
          || place.y() == box.max(1)) {
        joinAt(place, piece);
      }
    }
  }

  private void joinAt(Place place, int piece) {
    piecesAtBorders.put(place, piece);
    for (int i = 0; i < 9; i++) {
      Integer other =
          piecesAtBorders.get(
              new Place(
                  place.x() + i % 3 - 1, place.y() + i / 3 - 1, place.slice(), place.frame()));
      if (other != null && pieces.get(other).label == pieces.get(piece).label) {
        int a = first(piece);
        int b = first(other);
        joinedTo.set(Math.max(a, b), Math.min(a, b));
      }
    }
  }

  private int first(int piece) {
    int earlier = joinedTo.get(piece);
    return earlier == piece ? piece : first(earlier);
  }

  private static Place place(int pixel, Interval box) {
    Place corner = Boxes.corner(box);
    int width = (int) box.dimension(0);
    return new Place(
        corner.x() + pixel % width, corner.y() + pixel / width, corner.slice(), corner.frame());
  }

  /** The pixels that touch a seed through its own label, in order; their labels are cleared. */
  private static int[] flood(float[] labels, int width, int seed, int[] queue) {
    float label = labels[seed];
    labels[seed] = 0;
    queue[0] = seed;
    int end = 1;
    for (int next = 0; next < end; next++) {
      for (int i = 0; i < 9; i++) {
        int x = queue[next] % width + i % 3 - 1;
        int pixel = (queue[next] / width + i / 3 - 1) * width + x;
        if (x >= 0 && x < width && pixel >= 0 && pixel < labels.length && labels[pixel] == label) {
          labels[pixel] = 0;
          queue[end++] = pixel;
        }
      }
    }
    Arrays.sort(queue, 0, end);
    return Arrays.copyOf(queue, end);
  }
}
