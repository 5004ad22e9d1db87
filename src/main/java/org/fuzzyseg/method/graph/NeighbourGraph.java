package org.fuzzyseg.method.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;

/** Each node's nearest others, and the bridges that would join the graph's separate parts. */
final class NeighbourGraph {
  static final Option<Integer> COUNT =
      new Option<>(
          "graph-neighbours",
          "Neighbours in the graph",
          Domain.integer(1, 1000),
          "10",
          "To how many similar points each is linked (k); fewer follow thinner shapes.");

  /** A link between two nodes. */
  record Edge(int from, int to) {}

  private final Nodes nodes;
  private final int[][] nearest;

  NeighbourGraph(Nodes nodes, int count) {
    this.nodes = nodes;
    nearest = new int[nodes.size()][];
    Arrays.setAll(nearest, node -> nearestTo(node, Math.min(count, nodes.size() - 1)));
  }

  /** The neighbours of a node, nearest first. The array is shared and must not be changed. */
  int[] of(int node) {
    return nearest[node];
  }

  /** From each node to each of its neighbours. */
  List<Edge> edges() {
    return IntStream.range(0, nearest.length)
        .boxed()
        .flatMap(from -> IntStream.of(nearest[from]).mapToObj(to -> new Edge(from, to)))
        .toList();
  }

  /** The edges whose reverse is an edge too. */
  List<Edge> mutualEdges() {
    boolean[][] linked = new boolean[nearest.length][nearest.length];
    List<Edge> edges = edges();
    edges.forEach(edge -> linked[edge.from][edge.to] = true);
    return edges.stream().filter(edge -> linked[edge.to][edge.from]).toList();
  }

  /** The edges of the shortest spanning tree (Prim's) that join separate parts of the graph. */
  List<Edge> bridges() {
    Components parts = new Components(nodes.size());
    edges().forEach(parts::join);
    List<Edge> bridges = new ArrayList<>();
    double[] gaps = Vectors.filled(nodes.size(), Double.MAX_VALUE);
    int[] from = new int[nodes.size()];
    for (int added = 0; added < gaps.length; added++) {
      int next = Vectors.lowest(gaps);
      Edge edge = new Edge(from[next], next);
      if (!parts.joins(edge)) {
        parts.join(edge);
        bridges.add(edge);
      }
      gaps[next] = Double.POSITIVE_INFINITY; // in the tree
      double[] distances = nodes.distances(next);
      for (int node = 0; node < gaps.length; node++) {
        if (Double.isFinite(gaps[node]) && distances[node] < gaps[node]) {
          gaps[node] = distances[node];
          from[node] = next;
        }
      }
    }
    return bridges;
  }

  double squaredLength(Edge edge) {
    return nodes.distances(edge.from)[edge.to];
  }

  /** An insertion sort that keeps the first few. */
  private int[] nearestTo(int node, int count) {
    double[] distances = nodes.distances(node);
    int[] kept = new int[count + 1];
    int filled = 0;
    for (int other = 0; other < distances.length; other++) {
      if (other != node) {
        int place = filled;
        for (; place > 0 && distances[other] < distances[kept[place - 1]]; place--) {
          kept[place] = kept[place - 1];
        }
        kept[place] = other;
        filled = Math.min(filled + 1, count);
      }
    }
    return Arrays.copyOf(kept, count);
  }
}
