package org.fuzzyseg.shell;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Convergence;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;

/**
 * Alternates fuzzy memberships (14.26) with a weighted fit of each curve. Unlike in the book, a
 * curve competes only for the points within reach of it: clutter then pulls at nothing, and the
 * time does not grow with the product of curves and points.
 *
 * <p>{@code afcs} and {@code fces} take Levenberg-Marquardt steps, within limits on the size.
 */
final class ShellClustering {
  private static final int FEWEST_POINTS = 6;
  private static final double TINY = 1e-30;

  /** The points within reach of one curve, with their dissimilarities and then memberships. */
  private record Members(int[] indices, double[] dissimilarities, double[] memberships) {}

  private final EdgePoints edges;
  private final double reach;
  private final Options options;
  private final ShellMethod method;
  private final double fuzziness;
  private final Job job;
  private final List<Conic> starts;
  private List<Conic> curves;
  private List<Members> members;

  ShellClustering(EdgePoints edges, List<Conic> starts, double reach, Options options, Job job) {
    this.edges = edges;
    this.reach = reach;
    this.options = options;
    this.method = options.get(ShellOptions.METHOD);
    this.fuzziness = options.get(FitOptions.FUZZINESS);
    this.job = job;
    this.starts = starts;
    this.curves = starts;
    this.members = assign();
  }

  Convergence run() {
    return Convergence.iterate(
        "Fitting shapes",
        options.get(FitOptions.ITERATIONS),
        options.get(ShellOptions.TOLERANCE),
        job,
        this::step);
  }

  /** Refits the curves and returns the largest mean movement of one, in pixels. */
  double step() {
    List<Conic> before = curves;
    curves = job.map(before.size(), this::refit);
    members = assign();
    return IntStream.range(0, curves.size())
        .mapToDouble(k -> movement(before.get(k), curves.get(k), members.get(k)))
        .max()
        .orElse(0);
  }

  List<Conic> curves() {
    return curves;
  }

  /** The sum of u^m D (14.19). */
  double objective() {
    double sum = 0;
    for (Members own : members) {
      for (int i = 0; i < own.indices.length; i++) {
        sum += Math.pow(own.memberships[i], fuzziness) * own.dissimilarities[i];
      }
    }
    return sum;
  }

  /** The points that belong to a curve more than to all the others together. */
  List<Point> pointsOf(int curve) {
    Members own = members.get(curve);
    return edges.select(
        IntStream.range(0, own.indices.length)
            .filter(i -> own.memberships[i] > 0.5)
            .map(i -> own.indices[i])
            .toArray());
  }

  private Conic refit(int k) {
    Members own = members.get(k);
    if (own.indices.length < FEWEST_POINTS) {
      return curves.get(k);
    }
    double[] weights = Arrays.stream(own.memberships).map(u -> Math.pow(u, fuzziness)).toArray();
    return method
        .refit(curves.get(k), edges.select(own.indices), weights, options.get(ShellOptions.SHAPE))
        .filter(SizeLimits.of(options, edges)::allow)
        .filter(curve -> method != ShellMethod.AFCS || staysNear(starts.get(k), curve))
        .orElse(curves.get(k));
  }

  /** Keeps afcs from its degenerate optimum: a huge ellipse, near to which all points lie. */
  private boolean staysNear(Conic start, Conic curve) {
    Ellipse from = start.ellipse().orElseThrow();
    Ellipse to = curve.ellipse().orElseThrow();
    return Math.hypot(to.x() - from.x(), to.y() - from.y()) + Math.abs(to.major() - from.major())
        <= reach;
  }

  private List<Members> assign() {
    List<Members> all = job.map(curves.size(), k -> measure(curves.get(k)));
    double[] least = new double[edges.points().size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (Members own : all) {
      for (int i = 0; i < own.indices.length; i++) {
        least[own.indices[i]] = Math.min(least[own.indices[i]], own.dissimilarities[i]);
      }
    }
    double[] sums = new double[least.length];
    for (Members own : all) {
      for (int i = 0; i < own.indices.length; i++) {
        double ratio = (least[own.indices[i]] + TINY) / (own.dissimilarities[i] + TINY);
        own.memberships[i] = Math.pow(ratio, 1 / (fuzziness - 1));
        sums[own.indices[i]] += own.memberships[i];
      }
    }
    for (Members own : all) {
      Arrays.setAll(own.memberships, i -> own.memberships[i] / sums[own.indices[i]]);
    }
    return all;
  }

  private Members measure(Conic curve) {
    int[] indices = edges.near(curve, reach);
    double[] dissimilarities =
        edges.select(indices).stream().mapToDouble(method.dissimilarityFrom(curve)).toArray();
    return new Members(indices, dissimilarities, new double[indices.length]);
  }

  private double movement(Conic before, Conic after, Members own) {
    return edges.select(own.indices).stream()
        .mapToDouble(p -> Math.abs(before.roughDistanceTo(p) - after.roughDistanceTo(p)))
        .average()
        .orElse(0);
  }
}
