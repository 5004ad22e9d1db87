package org.fuzzyseg.method.graph;

import java.util.stream.IntStream;

/** The connected parts of a graph whose edges come one by one. */
final class Components {
  private final int[] parents;

  Components(int nodes) {
    parents = IntStream.range(0, nodes).toArray();
  }

  void join(NeighbourGraph.Edge edge) {
    parents[root(edge.from())] = root(edge.to());
  }

  /** Whether both ends lie in one part already. */
  boolean joins(NeighbourGraph.Edge edge) {
    return root(edge.from()) == root(edge.to());
  }

  /** The node that stands for this one's part. */
  int root(int node) {
    int root = node;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }
}
