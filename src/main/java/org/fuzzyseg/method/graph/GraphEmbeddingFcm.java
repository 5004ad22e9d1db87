package org.fuzzyseg.method.graph;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Guidance;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;

/**
 * {@link AdaptiveFcm} on a spectral embedding of the nearest-neighbour graph. The paper has no rule
 * for new points; here a pixel takes after the nearest nodes.
 *
 * <p>Q. Chen, W. Yu, F. Nie and X. Li, "Adaptive Fuzzy C-Means with Graph Embedding", algorithm 1
 * and its second ablation.
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>The fit starts from fuzzy c-means on the graph's own eigenvectors.
 *   <li>Sigma is twice the widest range of a feature. The neighbours (10) and lambda (1000) come
 *       from no grid search.
 *   <li>The graph is made symmetric, weighs each node by its samples, and joins its separate parts
 *       by weak links.
 *   <li>A node has at most half as many neighbours as a class has nodes on average.
 * </ul>
 */
final class GraphEmbeddingFcm extends AlternatingMethod {
  /** Whether the embedding follows the classes. */
  enum Coordinates {
    FIXED,
    LEARNED
  }

  private static final Option<Double> GRAPH_WEIGHT =
      new Option<>(
          "graph-weight",
          "Graph weight",
          Domain.number(Range.between(1e-3, 1e9)),
          "1000",
          "How firmly the embedding keeps to the graph rather than to the classes (lambda).");
  private static final Option<Integer> RESTARTS = FitOptions.RESTARTS.withDefault("3");

  private final Coordinates coordinates;

  GraphEmbeddingFcm(String id, String summary, Coordinates coordinates) {
    super(
        new MethodInfo(id, summary, AdaptiveFcm.PAPER),
        coordinates == Coordinates.LEARNED
            ? List.of(NeighbourGraph.COUNT, GRAPH_WEIGHT, Nodes.LIMIT)
            : List.of(
                NeighbourGraph.COUNT,
                Nodes.LIMIT,
                RESTARTS,
                FitOptions.ITERATIONS.withDefault("300")));
    this.coordinates = coordinates;
  }

  @Override
  public int sampleLimit() {
    return Nodes.SAMPLE_LIMIT;
  }

  @Override
  protected IntFunction<Alternation> starts(Problem whole) {
    GraphEmbedding.Spectrum spectrum = GraphEmbedding.Spectrum.of(whole);
    Problem problem =
        new Problem(
            spectrum.embed(spectrum.vectors()),
            whole.classes(),
            whole.options(),
            examplesAmong(spectrum.nodes(), whole),
            whole.job());
    OptionalDouble graphWeight =
        coordinates == Coordinates.LEARNED
            ? OptionalDouble.of(problem.get(GRAPH_WEIGHT))
            : OptionalDouble.empty();
    return start -> {
      AdaptiveCentres centres =
          AdaptiveCentres.fromFuzzyCMeans(problem, start, GraphEmbedding.LEAST_VARIANCE);
      return new Alternation(
          problem,
          new GraphEmbedding(spectrum, centres, graphWeight, problem),
          PartitionRule.entropy(1));
    };
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    double temperature = parameters.positiveVector(GraphEmbedding.TEMPERATURE, 1)[0];
    return Exemplars.model(parameters, classes, features, new MembershipRule.Softmax(temperature));
  }

  /** The user's examples, each as the node nearest to it. */
  private static Guidance examplesAmong(Nodes nodes, Problem whole) {
    Competitors places =
        new Competitors.InPlace(whole.samples().points(), nodes.samples().points());
    return new Guidance(
        whole.guidance().examples().stream()
            .map(
                members ->
                    IntStream.of(members).map(i -> Vectors.lowest(places.distances(i))).toArray())
            .toList(),
        List.of());
  }
}
