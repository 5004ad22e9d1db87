package org.fuzzyseg.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The edge points of one plane, sorted into square cells so that those in a box are soon found. */
final class EdgePoints {
  /** The objects that the points are the outlines of. */
  record Filled(Predicate<Point> contains, double typicalRadius) {}

  private static final int CELL = 16;
  private static final double TOUCHING = 1.5;

  private final int width;
  private final int height;
  private final int columns;
  private final List<Point> points;
  private final int[] cellStarts;
  private final Optional<Filled> objects;

  /**
   * The points must lie in the image.
   *
   * @param objects present if the points are the outlines of filled objects
   */
  EdgePoints(List<Point> points, int width, int height, Optional<Filled> objects) {
    this.objects = objects;
    this.width = width;
    this.height = height;
    this.columns = width / CELL + 1;
    this.points = points.stream().sorted(Comparator.comparingInt(this::cellOf)).toList();
    this.cellStarts = new int[columns * (height / CELL + 1) + 1];
    points.forEach(point -> cellStarts[cellOf(point) + 1]++);
    for (int cell = 1; cell < cellStarts.length; cell++) {
      cellStarts[cell] += cellStarts[cell - 1];
    }
  }

  EdgePoints only(List<Point> some) {
    return new EdgePoints(some, width, height, objects);
  }

  Optional<Filled> objects() {
    return objects;
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  List<Point> points() {
    return points;
  }

  /** The indices of the points within reach of a curve. */
  int[] near(Conic curve, double reach) {
    return curve
        .ellipse()
        .map(e -> around(new Point(e.x(), e.y()), e.major() + reach))
        .orElseGet(() -> IntStream.range(0, points.size()))
        .filter(i -> Math.abs(curve.roughDistanceTo(points.get(i))) <= reach)
        .toArray();
  }

  /** How many points touch no other. */
  long isolatedPoints() {
    return points.stream()
        .filter(
            point ->
                around(point, TOUCHING)
                        .filter(i -> points.get(i).distanceTo(point) < TOUCHING)
                        .count()
                    == 1)
        .count();
  }

  List<Point> select(int[] indices) {
    return Arrays.stream(indices).mapToObj(points::get).toList();
  }

  /** Draws points at random from the cells within a radius of one of the points. */
  List<Point> drawAround(Point centre, double radius, int count, SplittableRandom random) {
    List<int[]> runs = runsAround(centre, radius);
    int total = runs.stream().mapToInt(run -> run[1] - run[0]).sum();
    List<Point> drawn = new ArrayList<>();
    while (drawn.size() < count) {
      int rank = random.nextInt(total);
      for (int[] run : runs) {
        if (rank >= 0 && rank < run[1] - run[0]) {
          drawn.add(points.get(run[0] + rank));
        }
        rank -= run[1] - run[0];
      }
    }
    return drawn;
  }

  private IntStream around(Point centre, double radius) {
    return runsAround(centre, radius).stream().flatMapToInt(run -> IntStream.range(run[0], run[1]));
  }

  /** For each row of cells that a square touches, the first index and the one past the last. */
  private List<int[]> runsAround(Point centre, double radius) {
    int left = cell(centre.x() - radius, width);
    int right = cell(centre.x() + radius, width);
    return IntStream.rangeClosed(
            cell(centre.y() - radius, height), cell(centre.y() + radius, height))
        .mapToObj(
            row ->
                new int[] {cellStarts[row * columns + left], cellStarts[row * columns + right + 1]})
        .toList();
  }

  private int cellOf(Point point) {
    return cell(point.y(), height) * columns + cell(point.x(), width);
  }

  private static int cell(double coordinate, int side) {
    return (int) Math.max(0, Math.min(side, coordinate)) / CELL;
  }
}
