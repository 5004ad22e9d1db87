package org.fuzzyseg.method.kernel;

import org.fuzzyseg.cluster.Parameters;

/** A way into a kernel's feature space that takes time linear in the number of samples. */
public interface FeatureMap {
  /** One kernel's part of a model's costs. It is shared by all threads. */
  @FunctionalInterface
  interface Term {
    /** Adds to the costs, from the coordinates in the kernel's frame and two rows of scratch. */
    void addTo(float[][] costs, float[][] local, int length, float[][] scratch);
  }

  Frame frame();

  Embedding embedding();

  /**
   * What a model needs to measure the squared distance from each class's centre.
   *
   * @param suffix ends each name, to tell the kernels of one model apart
   * @param centres indexed by class, then dimension of the embedding
   */
  Parameters parameters(String suffix, double[][] centres);
}
