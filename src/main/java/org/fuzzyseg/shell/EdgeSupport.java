package org.fuzzyseg.shell;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Measures how much of a curve runs along edges that no other curve has claimed. */
final class EdgeSupport {
  /**
   * The evidence for a curve.
   *
   * @param coverage the share of it in the image that has an edge in the band, beyond what clutter
   *     explains
   * @param score ranks curves: the long, well covered and close ones first
   */
  record Evidence(double coverage, double score) {}

  /** Clutter is measured this many bands to either side of a curve. */
  private static final double ASIDE = 2.5;

  /** A curve claims the points within this many bands. */
  private static final double CLAIMED = 1.5;

  /** A smaller part of an ellipse does not determine the rest. */
  private static final double LEAST_VISIBLE = 0.4;

  /** The share of an ellipse that may run through the background of filled objects. */
  private static final double MOST_ASTRAY = 0.15;

  private static final double LEAST_STRAY_DENSITY = 1e-3;
  private static final int NONE = -1;

  private final EdgePoints edges;
  private final double band;
  private final int[] nearest;
  private final int[] claims;
  private final double strayDensity;

  EdgeSupport(EdgePoints edges, double band) {
    this.edges = edges;
    this.band = band;
    this.claims = new int[edges.points().size()];
    this.nearest = new int[edges.width() * edges.height()];
    Arrays.fill(nearest, NONE);
    for (int i = 0; i < claims.length; i++) {
      stamp(i);
    }
    this.strayDensity =
        Math.max(LEAST_STRAY_DENSITY, (double) edges.isolatedPoints() / nearest.length);
  }

  /** Sets aside the points of a curve, so that they support no other. */
  void claim(Conic curve) {
    Arrays.stream(edges.near(curve, CLAIMED * band)).forEach(i -> claims[i]++);
  }

  void release(Conic curve) {
    Arrays.stream(edges.near(curve, CLAIMED * band)).forEach(i -> claims[i]--);
  }

  List<Point> unclaimed() {
    return edges.select(IntStream.range(0, claims.length).filter(i -> claims[i] == 0).toArray());
  }

  /** The unclaimed edge point next to each of these places, where there is one. */
  List<Point> beside(List<Point> places) {
    return edges.select(
        places.stream()
            .mapToInt(this::nearestTo)
            .filter(i -> i != NONE && claims[i] == 0)
            .toArray());
  }

  /**
   * Places along the part of a curve in the image: one per pixel, but for an ellipse so many at
   * most.
   */
  List<Point> placesOn(Conic curve, int most) {
    Optional<Ellipse> ellipse = curve.ellipse();
    if (ellipse.isEmpty()) {
      return curve.trace(edges.width(), edges.height()).stream().flatMap(List::stream).toList();
    }
    int count = (int) Math.min(most, Math.ceil(ellipse.get().perimeter()));
    List<Point> visible = ellipse.get().outline(count).stream().filter(this::isInside).toList();
    return visible.size() < LEAST_VISIBLE * count ? List.of() : visible;
  }

  Evidence weigh(Conic curve) {
    List<Point> places = placesOn(curve, Integer.MAX_VALUE);
    boolean closed = curve.ellipse().isPresent();
    double covered = 0;
    double closeness = 0;
    int inside = 0;
    int outside = 0;
    int astray = 0;
    Set<Integer> supporters = new HashSet<>();
    for (Point place : places) {
      int index = nearestTo(place);
      if (index != NONE && claims[index] == 0) {
        double offset = place.distanceTo(edges.points().get(index)) / band;
        covered++;
        supporters.add(index);
        closeness += Math.max(0, 1 - offset * offset);
      }
      Point slope = curve.gradient(place);
      double step = ASIDE * band / slope.length();
      inside += nearestTo(place.plus(slope, -step)) == NONE ? 0 : 1;
      outside += nearestTo(place.plus(slope, step)) == NONE ? 0 : 1;
      astray += closed && isBackground(place.plus(slope, -step / 2)) ? 1 : 0;
    }
    int clutter = Math.min(inside, outside);
    double clear = Math.max(1, places.size() - clutter);
    boolean spurious =
        astray > MOST_ASTRAY * places.size() || couldBeChance(supporters.size(), places.size());
    double coverage = spurious ? 0 : Math.max(0, covered - clutter) / clear;
    // Closeness counts most, or one loose curve around two cells would beat either. In a clump of
    // filled objects, much of each outline is hidden.
    double tightness = closeness / Math.max(1, covered);
    double merit =
        edges.objects().isPresent()
            ? coverage * coverage * Math.pow(tightness, 7)
            : Math.pow(coverage * tightness, 3);
    return new Evidence(coverage, places.size() * merit);
  }

  /**
   * Whether stray pixels alone would give some curve this many points: the Chernoff bound on their
   * Poisson count, against the side^5 or so distinct conics that an image holds.
   */
  private boolean couldBeChance(int points, int length) {
    double expected = strayDensity * 2 * band * length;
    return points <= expected
        || points * Math.log(points / expected) - points + expected
            < 2.5 * Math.log(nearest.length);
  }

  private int nearestTo(Point place) {
    return isInside(place) ? nearest[place.pixel(edges.width())] : NONE;
  }

  private boolean isBackground(Point place) {
    return isInside(place)
        && edges.objects().filter(filled -> !filled.contains().test(place)).isPresent();
  }

  private boolean isInside(Point p) {
    return p.x() >= 0 && p.y() >= 0 && p.x() < edges.width() && p.y() < edges.height();
  }

  /** Records a point in the pixels of its band that have no nearer one. */
  private void stamp(int index) {
    Point point = edges.points().get(index);
    for (int y = (int) (point.y() - band); y <= point.y() + band; y++) {
      for (int x = (int) (point.x() - band); x <= point.x() + band; x++) {
        Point pixel = new Point(x + 0.5, y + 0.5);
        double distance = pixel.distanceTo(point);
        int rival = nearestTo(pixel);
        if (isInside(pixel)
            && distance <= band
            && (rival == NONE || distance < pixel.distanceTo(edges.points().get(rival)))) {
          nearest[y * edges.width() + x] = index;
        }
      }
    }
  }
}
