package org.fuzzyseg.cluster;

/**
 * One half of an {@link Alternation}: what stands for each class, and a sample's distance from it.
 * It belongs to one start, and changes as the fit goes on.
 */
public interface Prototypes {
  /** Fills in the cost of each sample, indexed by class and then sample. */
  void costs(double[][] costs);

  /** Fits the prototypes, and any weights that they learn, to the partition. */
  void update(Partition partition);

  /** What the objective holds beside the costs, such as the entropy of learned weights. */
  default double penalty() {
    return 0;
  }

  /** Whether a schedule of its own, such as a rising exponent, has yet to run its course. */
  default boolean hasStepsLeft() {
    return false;
  }

  /** What a model needs, and any indices that it reports on the final partition. */
  Parameters parameters(Partition partition);
}
