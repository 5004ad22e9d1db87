package org.fuzzyseg.method.graph;

import java.util.List;
import org.fuzzyseg.cluster.Method;

/** The methods of this family. */
public final class GraphMethods {
  public static final List<Method> ALL =
      List.of(
          new GraphEmbeddingFcm(
              "afcm-spectral",
              "Curved or chained classes, from a graph of similar pixels.",
              GraphEmbeddingFcm.Coordinates.FIXED),
          new GraphEmbeddingFcm(
              "afcm-graph",
              "Like afcm-spectral, with an embedding that adapts to the classes.",
              GraphEmbeddingFcm.Coordinates.LEARNED),
          new AdaptiveFcm(),
          new MultiPrototypeLearning(
              "gmpcl",
              "Dense classes of any shape; finds their number.",
              MultiPrototypeLearning.Form.COORDINATES),
          new MultiPrototypeLearning(
              "fgmpcl",
              "The same as gmpcl, through inner products, for very many features; finds the number of classes.",
              MultiPrototypeLearning.Form.INNER_PRODUCTS),
          new MultiExemplarPropagation(),
          new SupportVectorClustering(),
          new ConscienceLearning());

  private GraphMethods() {}
}
