package org.fuzzyseg.method.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Columns;

/**
 * The normalised Laplacian of the nearest-neighbour graph (Chen et al., eq. 24), as a sparse matrix
 * with eigenvalues from 0 to 2. Immutable.
 *
 * <p>Each unit of a node's mass shares its links among the neighbours by their masses. So a dense
 * region is tied as firmly as its many samples would be, and equal masses give the paper's graph.
 */
final class Laplacian {
  static final double LARGEST_EIGENVALUE = 2;

  /** The paper's sigma is 2 on features from 0 to 1. */
  private static final double WIDTH_IN_RANGES = 2;

  /** Weak bridges settle which parts go together when there are more parts than classes. */
  private static final double BRIDGE = 1e-3;

  private record Link(int from, int to, double weight) {}

  private final int[] from;
  private final int[] to;

  /** The entries of D^-1/2 W D^-1/2; each counts at its place and at the mirrored one. */
  private final double[] entries;

  Laplacian(Nodes nodes, NeighbourGraph graph) {
    List<Link> links = links(nodes, graph);
    double[] degrees = new double[nodes.size()];
    for (Link link : links) {
      degrees[link.from] += link.weight;
      degrees[link.to] += link.weight;
    }
    from = links.stream().mapToInt(Link::from).toArray();
    to = links.stream().mapToInt(Link::to).toArray();
    entries =
        links.stream()
            .mapToDouble(link -> link.weight / Math.sqrt(degrees[link.from] * degrees[link.to]))
            .toArray();
  }

  double[] times(double[] vector) {
    double[] product = vector.clone();
    for (int e = 0; e < entries.length; e++) {
      product[from[e]] -= entries[e] * vector[to[e]];
      product[to[e]] -= entries[e] * vector[from[e]];
    }
    return product;
  }

  private static List<Link> links(Nodes nodes, NeighbourGraph graph) {
    double width = WIDTH_IN_RANGES * largestRange(new Columns(nodes.samples()));
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      int[] neighbours = graph.of(i);
      double around = nodes.surplus(i) + IntStream.of(neighbours).mapToDouble(nodes::mass).sum();
      double perMass = nodes.mass(i) * neighbours.length / around;
      for (int j : neighbours) {
        links.add(
            new Link(
                i,
                j,
                perMass * nodes.mass(j) * Math.exp(-nodes.distances(i)[j] / (2 * width * width))));
      }
      if (nodes.surplus(i) > 0 && neighbours.length > 0) {
        links.add(new Link(i, i, perMass * nodes.surplus(i)));
      }
    }
    List<NeighbourGraph.Edge> bridges = graph.bridges();
    double shortest = bridges.stream().mapToDouble(graph::squaredLength).min().orElse(0);
    for (NeighbourGraph.Edge bridge : bridges) {
      links.add(
          new Link(bridge.from(), bridge.to(), BRIDGE * shortest / graph.squaredLength(bridge)));
    }
    return links;
  }

  private static double largestRange(Columns columns) {
    return IntStream.range(0, columns.features())
        .mapToObj(f -> Arrays.stream(columns.column(f)).summaryStatistics())
        .mapToDouble(values -> values.getMax() - values.getMin())
        .max()
        .orElseThrow();
  }
}
