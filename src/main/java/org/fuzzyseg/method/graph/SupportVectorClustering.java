package org.fuzzyseg.method.graph;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.Convergence;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.method.graph.Exemplars.Exemplar;
import org.fuzzyseg.method.kernel.KernelOptions;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Options;

/**
 * Position-regularised support vector clustering: the classes are the separate regions that a
 * {@link SupportSphere} encloses. Only the lines between near neighbours are tested.
 *
 * <p>C.-D. Wang and J.-H. Lai, "Nonlinear Clustering: Methods and Applications", eqs. 85 to 99.
 *
 * <p>Unlike in the chapter, eight widths are tried, and the sphere is widened by a hair. Where the
 * bounds of eq. 93 add up to less than 2, they are dropped. A part with under 1% of the samples is
 * no class.
 */
final class SupportVectorClustering extends ExemplarMethod {
  private static final int NEIGHBOURS = 10;

  /** The automatic widths start at the median distance, and each halves the squared one before. */
  private static final int WIDTHS = 8;

  SupportVectorClustering() {
    super(
        "psvc",
        "Classes of any outline with gaps between them; finds their number.",
        KernelOptions.WIDTH);
  }

  @Override
  Found search(Problem problem, Nodes nodes) {
    NeighbourGraph graph = new NeighbourGraph(nodes, NEIGHBOURS);
    List<NeighbourGraph.Edge> edges =
        Stream.concat(graph.edges().stream(), graph.bridges().stream())
            .sorted(Comparator.comparingDouble(graph::squaredLength))
            .toList();
    double[] widths = widths(problem, nodes);
    List<SupportSphere> spheres =
        problem.job().map(widths.length, w -> new SupportSphere(nodes, widths[w], problem.job()));
    List<Cores> sweep =
        problem
            .job()
            .map(
                widths.length,
                w -> {
                  SupportSphere sphere = spheres.get(w);
                  Components components = new Components(nodes.size());
                  for (NeighbourGraph.Edge edge : edges) {
                    if (!components.joins(edge) && sphere.holds(edge)) {
                      components.join(edge);
                    }
                  }
                  return Cores.of(widths[w], nodes, components, sphere::holds);
                });
    Cores cores = Cores.choose(sweep, problem.classes());
    List<Exemplar> exemplars =
        IntStream.range(0, cores.count())
            .boxed()
            .flatMap(
                k ->
                    IntStream.of(cores.members().get(k))
                        .mapToObj(node -> new Exemplar(nodes.point(node), k)))
            .toList();
    return new Found(
        new Exemplars(exemplars),
        Convergence.DIRECT,
        Options.NONE.with(KernelOptions.WIDTH, cores.setting()),
        spheres.get(sweep.indexOf(cores)).parameters());
  }

  @Override
  public ComposedModel restore(Parameters parameters, Options options, int classes, int features) {
    return super.restore(parameters, options, classes, features)
        .withMap(SupportSphere.novelty(parameters, features));
  }

  private static double[] widths(Problem problem, Nodes nodes) {
    OptionalDouble given = problem.get(KernelOptions.WIDTH).number();
    return given.isPresent()
        ? given.stream().toArray()
        : DoubleStream.iterate(nodes.medianDistance(), squared -> squared / 2)
            .limit(WIDTHS)
            .map(squared -> Numbers.round(Math.max(Math.sqrt(squared), 1e-12), 3))
            .toArray();
  }
}
