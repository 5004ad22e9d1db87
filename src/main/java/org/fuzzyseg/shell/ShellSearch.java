package org.fuzzyseg.shell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.shell.EdgeSupport.Evidence;

/**
 * Finds the starting curves, and so their count, since shell clustering only converges from nearby.
 * Curves through a few neighbouring edge points are pulled onto the edges; the best supported take
 * their points, and the search goes on among the rest.
 */
final class ShellSearch {
  private record Candidate(Conic curve, Evidence evidence) {}

  private static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingDouble(candidate -> -candidate.evidence().score());
  private static final int TRIALS_PER_BLOCK = 256;
  private static final int POINTS_PER_BLOCK = 2048;
  private static final int LEAST_BLOCKS = 8;
  private static final int FEWEST_POINTS = 8;
  private static final int GLANCE_PLACES = 32;
  private static final int PULL_PLACES = 96;
  private static final int PULLS = 5;

  /** With a given count, curves down to this coverage make up the number. */
  private static final double LAST_RESORT = 0.15;

  /** A curve left with less than this share of the coverage asked for is redundant. */
  private static final double REDUNDANT = 0.6;

  private final EdgePoints edges;
  private final EdgeSupport support;
  private final double band;
  private final Shape shape;
  private final SizeLimits limits;
  private final Options options;
  private final Job job;
  private final SplittableRandom random;
  private final List<Conic> found = new ArrayList<>();

  ShellSearch(EdgePoints edges, double band, Options options, Job job) {
    this.edges = edges;
    this.support = new EdgeSupport(edges, band);
    this.band = band;
    this.shape = options.get(ShellOptions.SHAPE);
    this.limits = SizeLimits.of(options, edges);
    this.options = options;
    this.job = job;
    this.random = new SplittableRandom(options.get(FitOptions.SEED));
  }

  List<Conic> find() {
    double coverage = options.get(ShellOptions.COVERAGE);
    Amount count = options.get(ShellOptions.COUNT);
    int wanted = (int) count.orElse(() -> Integer.MAX_VALUE);
    collect(coverage, wanted);
    if (dropRedundant(REDUNDANT * coverage)) {
      collect(coverage, wanted);
    }
    if (!count.isAuto()) {
      collect(Math.min(coverage, LAST_RESORT), wanted);
    }
    return List.copyOf(found);
  }

  private void collect(double coverage, int wanted) {
    int before = -1;
    while (found.size() > before && found.size() < wanted) {
      before = found.size();
      PriorityQueue<Candidate> queue = new PriorityQueue<>(BEST_FIRST);
      queue.addAll(propose(coverage));
      while (!queue.isEmpty() && found.size() < wanted) {
        job.checkCancelled();
        // Claims only lower scores, so a candidate that still leads when weighed anew is the best.
        Candidate best = weigh(queue.remove().curve());
        if (best.evidence().coverage() < coverage) {
          continue;
        }
        if (!queue.isEmpty() && BEST_FIRST.compare(best, queue.element()) > 0) {
          queue.add(best);
        } else {
          found.add(centred(best.curve()));
          support.claim(found.get(found.size() - 1));
        }
      }
    }
  }

  /**
   * Drops early finds that joined arcs which later finds explain, and tells whether there were any.
   */
  private boolean dropRedundant(double coverage) {
    int before = found.size();
    for (Conic curve : List.copyOf(found)) {
      support.release(curve);
      if (support.weigh(curve).coverage() < coverage) {
        found.remove(curve);
      } else {
        support.claim(curve);
      }
    }
    return found.size() < before;
  }

  private List<Candidate> propose(double coverage) {
    EdgePoints rest = edges.only(support.unclaimed());
    if (rest.points().size() < FEWEST_POINTS) {
      return List.of();
    }
    job.report("Looking for shapes", 1 - (double) rest.points().size() / edges.points().size());
    long[] seeds = random.longs(LEAST_BLOCKS + rest.points().size() / POINTS_PER_BLOCK).toArray();
    return job
        .map(seeds.length, block -> trials(rest, coverage, new SplittableRandom(seeds[block])))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Candidate> trials(EdgePoints rest, double coverage, SplittableRandom draws) {
    List<Candidate> candidates = new ArrayList<>();
    for (int trial = 0; trial < TRIALS_PER_BLOCK; trial++) {
      // Three points are likelier than five to share a curve, and a circle is often start enough.
      Shape guess = trial % 2 == 0 ? Shape.CIRCLE : shape;
      Point first = rest.points().get(draws.nextInt(rest.points().size()));
      double window =
          2 * limits.least() * Math.pow(limits.most() / limits.least(), draws.nextDouble());
      List<Point> points = rest.drawAround(first, window, guess == Shape.CIRCLE ? 2 : 4, draws);
      points.add(first);
      AlgebraicFit.of(points, guess)
          .filter(limits::allow)
          .filter(curve -> glance(curve) >= 0.8 * coverage)
          .map(this::improved)
          .filter(candidate -> candidate.evidence().coverage() >= coverage)
          .ifPresent(candidates::add);
    }
    return candidates;
  }

  /** In a clump the neighbours' edges pull too, so a guess may be better as it is. */
  private Candidate improved(Conic guess) {
    return BinaryOperator.minBy(BEST_FIRST).apply(weigh(pulled(guess)), weigh(guess));
  }

  private double glance(Conic curve) {
    List<Point> places = support.placesOn(curve, GLANCE_PLACES);
    return (double) support.beside(places).size() / Math.max(FEWEST_POINTS, places.size());
  }

  /** Refits a curve to the edge points beside it, a few times over. */
  private Conic pulled(Conic start) {
    Conic curve = start;
    for (int pull = 0; pull < PULLS; pull++) {
      curve = refitted(curve, support.beside(support.placesOn(curve, PULL_PLACES)));
    }
    return curve;
  }

  /** Moves a curve to the middle of a thick edge, all of which it should claim. */
  private Conic centred(Conic curve) {
    return edges.objects().isPresent()
        ? curve
        : refitted(curve, edges.select(edges.near(curve, 2 * band)));
  }

  private Conic refitted(Conic curve, List<Point> points) {
    return points.size() < FEWEST_POINTS
        ? curve
        : AlgebraicFit.of(points, shape).filter(limits::allow).orElse(curve);
  }

  private Candidate weigh(Conic curve) {
    return new Candidate(curve, support.weigh(curve));
  }
}
