package org.fuzzyseg.method.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Convergence;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.method.graph.Exemplars.Exemplar;
import org.fuzzyseg.method.kernel.Frame;
import org.fuzzyseg.numeric.Quantiles;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;

/**
 * Graph-based multi-prototype competitive learning: the dense parts of a graph of mutual neighbours
 * are the classes, affinity propagation gives each its prototypes, and these compete for all nodes.
 *
 * <p>C.-D. Wang and J.-H. Lai, "Nonlinear Clustering: Methods and Applications", eqs. 72 to 84.
 *
 * <p>Unlike in the chapter, the affinity is scaled by the mean distance between neighbours, a node
 * is linked to at most a quarter of the others, and 15 core shares are tried. A core's node that
 * another class would win becomes a prototype. A part with under 1% of the samples is no class.
 */
final class MultiPrototypeLearning extends ExemplarMethod {
  /** How prototypes are held. The results are the same. */
  enum Form {
    COORDINATES,
    INNER_PRODUCTS
  }

  private static final Option<Integer> NEIGHBOURS = NeighbourGraph.COUNT.withDefault("21");
  private static final Option<Amount> CORE_SHARE =
      new Option<>(
          "core-share",
          "Core share",
          Domain.autoOr(Range.above(0).upTo(1)),
          Amount.AUTO,
          "The densest share of the data, whose connected parts are the classes (rho).");
  private static final Option<Double> TOLERANCE = FitOptions.TOLERANCE.withDefault("1e-4");

  /** The automatic core shares are so many steps from 0 to 1, but for the lowest few. */
  private static final int STEPS = 20;

  private static final int FIRST_STEP = 6;

  /** Among few nodes, the full count of neighbours would link everything. */
  private static final int NODES_PER_NEIGHBOUR = 4;

  private static final int MESSAGE_ITERATIONS = 300;
  private static final double FIRST_RATE = 0.5;

  private final Form form;

  MultiPrototypeLearning(String id, String summary, Form form) {
    super(id, summary, NEIGHBOURS, CORE_SHARE, FitOptions.ITERATIONS.withDefault("300"), TOLERANCE);
    this.form = form;
  }

  @Override
  Found search(Problem problem, Nodes nodes) {
    int neighbours = Math.min(problem.get(NEIGHBOURS), nodes.size() / NODES_PER_NEIGHBOUR);
    OptionalDouble given = problem.get(CORE_SHARE).number();
    DoubleStream shares =
        given.isPresent()
            ? given.stream()
            : IntStream.rangeClosed(FIRST_STEP, STEPS).mapToDouble(step -> (double) step / STEPS);
    Cores cores = Cores.choose(sweep(nodes, neighbours, shares), problem.classes());

    List<int[]> prototypes =
        problem
            .job()
            .map(cores.count(), k -> representatives(nodes, cores.members().get(k), problem));
    int[] start = prototypes.stream().flatMapToInt(IntStream::of).toArray();
    Competitors competitors =
        form == Form.COORDINATES
            ? new Competitors.InPlace(nodes.samples().points(), nodes.select(start).points())
            : new Competitors.ByProducts(nodes.samples(), start);
    Convergence convergence = compete(competitors, nodes, problem);

    double[][] places = competitors.places();
    List<Exemplar> exemplars = new ArrayList<>();
    for (int k = 0; k < prototypes.size(); k++) {
      for (int p = 0; p < prototypes.get(k).length; p++) {
        exemplars.add(new Exemplar(places[exemplars.size()], k));
      }
    }
    return new Found(
        keepingCores(exemplars, cores, nodes),
        convergence,
        Options.NONE.with(CORE_SHARE, cores.setting()),
        Parameters.NONE);
  }

  /**
   * The cores at each share. A node's energy (eq. 73) rises with its degree, so that ranks them.
   */
  static List<Cores> sweep(Nodes nodes, int neighbours, DoubleStream shares) {
    NeighbourGraph graph = new NeighbourGraph(nodes, neighbours);
    List<NeighbourGraph.Edge> edges = graph.mutualEdges();
    double bandwidth = edges.stream().mapToDouble(graph::squaredLength).average().orElse(1);
    double[] degrees = IntStream.range(0, nodes.size()).mapToDouble(nodes::surplus).toArray();
    for (NeighbourGraph.Edge edge : edges) {
      degrees[edge.from()] +=
          nodes.mass(edge.to()) * Math.exp(-graph.squaredLength(edge) / bandwidth); // eq. 72
    }
    return shares
        .mapToObj(
            share -> {
              double least = Quantiles.of(degrees, nodes.samples().weights(), 1 - share);
              IntPredicate dense = node -> degrees[node] >= least;
              Components components = new Components(nodes.size());
              edges.stream()
                  .filter(edge -> dense.test(edge.from()) && dense.test(edge.to()))
                  .forEach(components::join);
              return Cores.of(share, nodes, components, dense);
            })
        .toList();
  }

  /**
   * A long, thin core with few prototypes would lose the nodes between them to another class. Such
   * nodes become prototypes too (Hart's condensing rule).
   */
  private static Exemplars keepingCores(List<Exemplar> won, Cores cores, Nodes nodes) {
    List<Exemplar> all = new ArrayList<>(won);
    for (int k = 0; k < cores.count(); k++) {
      for (int node : cores.members().get(k)) {
        double[] point = nodes.point(node);
        Exemplar nearest =
            Collections.min(
                all,
                Comparator.comparingDouble(each -> Samples.squaredDistance(each.point(), point)));
        if (nearest.classIndex() != k) {
          all.add(new Exemplar(point, k));
        }
      }
    }
    return new Exemplars(all);
  }

  /** Eq. 74. */
  private static int[] representatives(Nodes all, int[] members, Problem problem) {
    Nodes core = new Nodes(all.select(members));
    double[][] similarities =
        Messages.similarities(
            core::distances, core.samples().weights(), core.medianDistance(), problem.random(0));
    return IntStream.of(Messages.representatives(similarities, MESSAGE_ITERATIONS, problem.job()))
        .map(i -> members[i])
        .toArray();
  }

  private static Convergence compete(Competitors competitors, Nodes nodes, Problem problem) {
    SplittableRandom random = problem.random(1);
    double spread = Frame.usable(nodes.samples().spread());
    PrimitiveIterator.OfInt epochs = IntStream.iterate(1, epoch -> epoch + 1).iterator();
    return Convergence.iterate(
        "Fitting",
        problem.get(FitOptions.ITERATIONS),
        problem.get(TOLERANCE),
        problem.job(),
        () ->
            competitors.epoch(
                    nodes.samples().weights(),
                    FIRST_RATE / epochs.nextInt(),
                    random,
                    node -> Vectors.lowest(competitors.distances(node)))
                / spread);
  }
}
