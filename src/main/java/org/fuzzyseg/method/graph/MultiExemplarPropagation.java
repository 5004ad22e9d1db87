package org.fuzzyseg.method.graph;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.method.graph.Exemplars.Exemplar;
import org.fuzzyseg.method.relational.MedoidSwaps;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;
import org.fuzzyseg.run.Job;

/**
 * Multi-exemplar affinity propagation: each point chooses an exemplar, and each exemplar a
 * super-exemplar, which defines its class.
 *
 * <p>C.-D. Wang and J.-H. Lai, "Nonlinear Clustering: Methods and Applications", eqs. 43 to 71.
 *
 * <p>The chapter names no linkage; here exemplars are linked along paths through the data. Messages
 * are damped by 0.9. With a given class count, the super-exemplars are the weighted medoids of the
 * exemplars.
 */
final class MultiExemplarPropagation extends ExemplarMethod {
  /** The distance between an exemplar and its super-exemplar, which the chapter leaves open. */
  enum Linkage {
    PATH,
    DIRECT
  }

  private static final Option<Linkage> LINKAGE =
      new Option<>(
          "linkage",
          "Linkage",
          Domain.choice(Linkage.class),
          "path",
          "Exemplars are linked along paths through the data, which follow any shape, or directly.");
  private static final Option<Double> EXEMPLAR_PRICE =
      new Option<>(
          "exemplar-price",
          "Price of an exemplar",
          Domain.number(Range.between(1e-6, 1e6)),
          "1",
          "Minus the preference, in median squared distances; higher gives fewer exemplars.");
  private static final Option<Double> CLASS_PRICE =
      new Option<>(
          "class-price",
          "Price of a class",
          Domain.number(Range.between(1e-6, 1e6)),
          "1",
          "What a super-exemplar costs, in median squared linkages; higher gives fewer classes.");

  private static final int PATH_NEIGHBOURS = 10;

  /** How many times its length a step between nodes that are not neighbours counts. */
  private static final double LEAP = 10;

  MultiExemplarPropagation() {
    super(
        "meap",
        "Classes with several appearances each; finds their number.",
        EXEMPLAR_PRICE,
        CLASS_PRICE,
        LINKAGE,
        FitOptions.ITERATIONS.withDefault("500"));
  }

  @Override
  Found search(Problem problem, Nodes nodes) {
    SplittableRandom random = problem.random(0);
    double median = nodes.medianDistance();
    double[][] similarities =
        Messages.similarities(
            nodes::distances,
            nodes.samples().weights(),
            problem.get(EXEMPLAR_PRICE) * median,
            random);
    IntFunction<double[]> links = nodes::distances;
    if (problem.get(LINKAGE) == Linkage.PATH) {
      double[][] paths = squaredPaths(nodes, problem.job());
      links = node -> paths[node];
    }
    double[][] linkages =
        Messages.similarities(
            links,
            Vectors.filled(nodes.size(), 1.0 / nodes.size()),
            problem.get(CLASS_PRICE) * median / nodes.size(),
            random);
    ExemplarHierarchy found =
        ExemplarHierarchy.of(
            similarities, linkages, problem.get(FitOptions.ITERATIONS), problem.job());

    int[] chosen =
        problem.classes() == Problem.UNKNOWN
            ? found.superExemplars()
            : superExemplars(found.exemplars(), links, nodes, problem);
    List<Integer> heads = IntStream.of(chosen).distinct().boxed().toList();
    List<Exemplar> exemplars =
        IntStream.range(0, chosen.length)
            .mapToObj(
                e -> new Exemplar(nodes.point(found.exemplars()[e]), heads.indexOf(chosen[e])))
            .toList();
    return new Found(new Exemplars(exemplars), found.convergence(), Options.NONE, Parameters.NONE);
  }

  /**
   * Each exemplar's choice when the class count is given: the super-exemplars are the medoids under
   * the linkage, with each exemplar as heavy as the nodes that it stands for.
   */
  private static int[] superExemplars(
      int[] exemplars, IntFunction<double[]> links, Nodes nodes, Problem problem) {
    double[] masses = new double[exemplars.length];
    int[] nearest = nodes.nearest(nodes.select(exemplars).points());
    for (int node = 0; node < nearest.length; node++) {
      masses[nearest[node]] += nodes.mass(node);
    }
    IntFunction<double[]> between =
        e ->
            IntStream.of(exemplars)
                .mapToDouble(other -> links.apply(exemplars[e])[other])
                .toArray();
    int[] heads =
        MedoidSwaps.best(
            masses, between, Math.min(problem.classes(), exemplars.length), problem.job());
    return IntStream.range(0, exemplars.length)
        .mapToObj(between)
        .mapToInt(
            row ->
                heads[Vectors.lowest(IntStream.of(heads).mapToDouble(head -> row[head]).toArray())])
        .toArray();
  }

  /** The squared lengths of the shortest paths, by Floyd and Warshall. */
  private static double[][] squaredPaths(Nodes nodes, Job job) {
    double[][] paths = new double[nodes.size()][];
    Arrays.setAll(
        paths,
        i -> Arrays.stream(nodes.distances(i)).map(squared -> LEAP * Math.sqrt(squared)).toArray());
    NeighbourGraph graph = new NeighbourGraph(nodes, PATH_NEIGHBOURS);
    for (NeighbourGraph.Edge edge : graph.edges()) {
      paths[edge.from()][edge.to()] = Math.sqrt(graph.squaredLength(edge));
      paths[edge.to()][edge.from()] = paths[edge.from()][edge.to()];
    }
    for (int via = 0; via < paths.length; via++) {
      job.checkCancelled();
      for (double[] row : paths) {
        shorten(row, row[via], paths[via]);
      }
    }
    Stream.of(paths).forEach(row -> Vectors.raise(row, 2));
    return paths;
  }

  private static void shorten(double[] paths, double firstLeg, double[] secondLegs) {
    for (int j = 0; j < paths.length; j++) {
      paths[j] = Math.min(paths[j], firstLeg + secondLegs[j]);
    }
  }
}
