package org.fuzzyseg.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;

/**
 * Fits circles, ellipses or conics to each plane of a mask.
 *
 * <pre>{@code
 * List<Shell> cells = new ShellFinder(Options.NONE).find(mask, Job.serial());
 * }</pre>
 */
public final class ShellFinder {
  private static final double FIRST_BAND = 2;
  private static final double WIDEST_BAND = 8;

  /**
   * The outline of a filled object has no noise, but strays from an ellipse in step with its size.
   */
  private static final double BAND_PER_RADIUS = 0.09;

  /** An automatic band is widened if the scatter calls for this much more. */
  private static final double WORTH_WIDENING = 1.25;

  private final Options options;

  /** Throws a {@link UsageException} if one of the {@link ShellOptions} is wrong. */
  public ShellFinder(Options options) {
    ShellOptions.check(options);
    this.options = options;
  }

  /** The curves in the first channel, by plane and then best supported first. */
  public List<Shell> find(SourceImage mask, Job job) {
    List<Shell> shells = new ArrayList<>();
    for (int frame = 0; frame < mask.extent().frames(); frame++) {
      for (int slice = 0; slice < mask.extent().depth(); slice++) {
        EdgePoints edges =
            new EdgeMask(mask, slice, frame).edges(options.get(ShellOptions.MARKS), job);
        shells.addAll(find(edges, slice, frame, job));
      }
    }
    double asked = options.get(ShellOptions.COUNT).orElse(() -> 0) * mask.extent().planes();
    if (shells.isEmpty()) {
      job.note("No shape was found. Check the mask and the radii, or lower the coverage.");
    } else if (shells.size() < asked) {
      job.note(
          "The edges support only "
              + shells.size()
              + " of the "
              + (long) asked
              + " shapes asked for.");
    }
    return shells;
  }

  private List<Shell> find(EdgePoints edges, int slice, int frame, Job job) {
    Amount given = options.get(ShellOptions.BAND);
    if (edges.objects().isPresent()) {
      double band =
          given.orElse(() -> Math.max(1, BAND_PER_RADIUS * edges.objects().get().typicalRadius()));
      return fit(edges, band, slice, frame, job);
    }
    double band = given.orElse(() -> FIRST_BAND);
    while (true) {
      List<Shell> shells = fit(edges, band, slice, frame, job);
      double needed = Math.min(WIDEST_BAND, 2 * medianScatter(shells));
      if (!given.isAuto() || needed < WORTH_WIDENING * band) {
        return shells;
      }
      band = needed;
    }
  }

  private List<Shell> fit(EdgePoints edges, double band, int slice, int frame, Job job) {
    ShellClustering clustering =
        settled(edges, new ShellSearch(edges, band, options, job).find(), band, job);
    EdgeSupport support = new EdgeSupport(edges, band);
    return job.map(
        clustering.curves().size(),
        k -> {
          Conic curve = clustering.curves().get(k);
          List<Point> points = clustering.pointsOf(k);
          double scatter =
              Math.sqrt(points.stream().mapToDouble(curve::squaredDistanceTo).average().orElse(0));
          return new Shell(
              curve, slice, frame, points.size(), support.weigh(curve).coverage(), scatter);
        });
  }

  private ShellClustering settled(EdgePoints edges, List<Conic> starts, double band, Job job) {
    ShellClustering clustering = new ShellClustering(edges, starts, 2 * band, options, job);
    clustering.run();
    boolean prune = edges.objects().isPresent() && options.get(ShellOptions.COUNT).isAuto();
    List<Conic> kept = prune ? outermost(clustering.curves()) : starts;
    return kept.size() < starts.size() ? settled(edges, kept, band, job) : clustering;
  }

  /**
   * Among filled objects, an ellipse centred in a larger one only follows a bulge of its outline.
   */
  private static List<Conic> outermost(List<Conic> curves) {
    double[] areas =
        curves.stream().mapToDouble(c -> c.ellipse().map(Ellipse::area).orElse(0.0)).toArray();
    Predicate<Ellipse> isInner =
        e ->
            IntStream.range(0, areas.length)
                .anyMatch(
                    k -> areas[k] > e.area() && curves.get(k).valueAt(new Point(e.x(), e.y())) < 0);
    return curves.stream().filter(curve -> curve.ellipse().filter(isInner).isEmpty()).toList();
  }

  private static double medianScatter(List<Shell> shells) {
    return shells.stream()
        .mapToDouble(Shell::scatter)
        .sorted()
        .skip(shells.size() / 2)
        .findFirst()
        .orElse(0);
  }
}
